import * as React from 'react';
import { want } from '../core/build.js';
import { hold, type Life } from '../core/life.js';
import type { Instance } from '../core/plan.js';

/**
 * Before 19.2, React skips the cleanup of an insertion effect in a tree that is deleted while suspended.
 * Those versions have no Activity either, so there the passive effect alone covers a component's life.
 */
const hasActivity = !/^(18|19\.[01])\./.test(React.version);

type Release = () => void;

function take(life: Life, awake?: boolean): Release {
  hold(life, 1, awake);
  return () => hold(life, -1, awake);
}

/** For an insertion effect, which outlasts StrictMode's replay and a hidden Activity. */
export const pin = (life: Life): Release | undefined => (hasActivity ? take(life) : undefined);

/** For a passive effect, which on deletion is cleaned up in the same task as the components' own. */
export const wake = (life: Life): Release => take(life, true);

interface Leased extends Instance {
  /** Made once for all readers. */
  lease?: readonly [pin: () => Release | undefined, wake: () => Release, deps: readonly unknown[]];
}

const createLease = (instance: Instance): NonNullable<Leased['lease']> => [
  () => pin(instance.life),
  () => {
    want(instance);
    return wake(instance.life);
  },
  [instance],
];

/** Keeps a service from being disposed while the component is mounted, even hidden, or cleaning up. */
export function useLease(instance: Leased): void {
  instance.lease ??= createLease(instance);
  const { lease } = instance;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lease carries its own list
  React.useInsertionEffect(lease[0], lease[2]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lease carries its own list
  React.useEffect(lease[1], lease[2]);
}
