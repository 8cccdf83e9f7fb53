import * as React from 'react';
import { type Life, noop } from '../core/life.js';
import type { Claimant } from '../core/suspense/attempts.js';

const neverChanges = (): (() => void) => noop;

/** Tells `attempts.ts` where a component is rendered, and renders it again if it loses its claim. */
export function useClaimant(claimant: Claimant & { life?: Life; isStale?: () => boolean }): void {
  const seated = React.useRef(false);
  // Kept between renders: a new function would cost an effect in each of them.
  claimant.isStale ??= () => claimant.lost?.() ?? !!claimant.life?.closed;
  // React reads the snapshot again before it commits a time-sliced render, and after every commit.
  React.useSyncExternalStore(neverChanges, claimant.isStale, () => {
    seated.current = true;
    return false;
  });
  claimant.fragile = React.version < '19';
  // biome-ignore lint/correctness/useHookAtTopLevel: the first render fixes the condition; client renders skip the cost
  claimant.client = !seated.current || useSeat(claimant);
}

/** For a component that a server rendered. Returns whether this is the client, hydrating it. */
function useSeat(claimant: Claimant): boolean {
  claimant.seat = React.useId();
  // A client makes a start function for each call; a server has no transitions and hands out one stub.
  // Looking for `document` would not do: React Native has none, and some servers install one.
  const [, start] = React.useTransition();
  return start !== React.useTransition()[1];
}
