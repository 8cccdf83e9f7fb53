import { useId, useSyncExternalStore, useTransition, version } from 'react';
import type { Claimant } from '../core/attempts.js';
import { type Life, noop } from '../core/life.js';

const neverChanges = (): (() => void) => noop;

/** Tells `attempts.ts` where a component is rendered, and renders it again if it loses its claim. */
export function useClaimant(claimant: Claimant & { life?: Life }): void {
  const id = useId();
  // A client makes a start function for each call; a server has no transitions and hands out one stub.
  // Looking for `document` would not do: React Native has none, and some servers install one.
  const [, start] = useTransition();
  const [, secondStart] = useTransition();
  claimant.client = start !== secondStart;
  claimant.fragile = version < '19';
  // React reads the snapshot again before it commits a time-sliced render, and after every commit.
  useSyncExternalStore(
    neverChanges,
    () => claimant.lost?.() ?? !!claimant.life?.closed,
    () => {
      claimant.seat = id;
      return false;
    },
  );
}
