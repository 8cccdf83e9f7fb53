import * as React from 'react';
import { want } from '../core/build.js';
import { hold, type Life, noop } from '../core/life.js';
import type { Instance } from '../core/plan.js';

/**
 * Before 19.2, React skips the cleanup of an insertion effect in a tree that is deleted while suspended.
 * Those versions have no Activity either, so there the passive effect alone covers a component's life.
 */
const hasActivity = !/^(18|19\.[01])\./.test(React.version);

/** Takes a hold, and returns how to release it. */
type Effect = () => () => void;

function holding(life: Life, awake?: boolean): Effect {
  const release = (): void => hold(life, -1, awake);
  return () => {
    hold(life, 1, awake);
    return release;
  };
}

/** For an insertion effect, which outlasts StrictMode's replay and a hidden Activity. */
export const pinning = (life: Life): React.EffectCallback => (hasActivity ? holding(life) : noop);

/** For a passive effect, which on deletion is cleaned up in the same task as the components' own. */
export const waking = (life: Life): Effect => holding(life, true);

type Lease = readonly [pin: React.EffectCallback, wake: Effect, deps: readonly unknown[]];

/** Made once for all readers of an instance, so that a reader allocates nothing. */
function createLease(instance: Instance): Lease {
  const wake = waking(instance.life);
  const wantAndWake: Effect = () => {
    want(instance);
    return wake();
  };
  return [pinning(instance.life), wantAndWake, [instance]];
}

/** Keeps a service from being disposed while the component is mounted, even hidden, or cleaning up. */
export function useLease(instance: Instance & { lease?: Lease }): void {
  instance.lease ??= createLease(instance);
  const [pin, wake, deps] = instance.lease;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lease carries its own list
  React.useInsertionEffect(pin, deps);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the lease carries its own list
  React.useEffect(wake, deps);
}
