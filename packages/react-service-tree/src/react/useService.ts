'use client';
import * as React from 'react';
import { build, copy } from '../core/build.js';
import type { Home } from '../core/frame.js';
import { closeWhenCollected, isAlive } from '../core/life.js';
import { type Instance, resolve } from '../core/plan.js';
import { shared } from '../core/shared.js';
import type { Claimant } from '../core/suspense/attempts.js';
import type { Query } from '../core/token.js';
import { useFrame } from './context.js';
import { useClaimant } from './useClaimant.js';
import { useDiscardWarning } from './useDiscardWarning.js';
import { useLease } from './useLease.js';

/** A hook's copies of transient services, by template: a transition may need one that is not on screen. */
interface Copies extends WeakMap<Instance, Instance>, Claimant {
  /** The hook mounted with a transient service, so it may have to claim a load from an earlier attempt. */
  claims?: boolean;
}

/**
 * The nearest service for a query. Suspends while it loads; throws if it is missing or fails to build.
 *
 * @example const producer = useService(Producer);
 */
export function useService<T>(query: Query<T>): T {
  const frame = useFrame(query);
  let instance = resolve(frame, query);

  // `undefined` during the first render, then `null` for as long as no copy is needed.
  const ref = React.useRef<Copies | null>(undefined);
  if (instance.transient && (!ref.current || ref.current.lost)) {
    ref.current = Object.assign(new WeakMap(), { claims: ref.current !== null });
  }
  ref.current ??= null;
  const copies = ref.current;
  // biome-ignore lint/correctness/useHookAtTopLevel: the first render fixes the condition; shared services skip the cost
  if (copies?.claims) useClaimant(copies);
  if (instance.transient) instance = ownCopy(copies as Copies, instance, frame.home);

  try {
    const pending = build(instance);
    if (pending) throw pending;
  } catch (thrown) {
    throw shared.attempts?.interrupt(thrown, frame, instance, copies) ?? thrown;
  }
  useLease(instance);
  if (process.env.NODE_ENV !== 'production') {
    // DevTools shows the label beside the hook that makes this call, so it cannot move into a helper.
    // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a build
    React.useDebugValue(`${query.label} from ${instance.home.life.label}`);
    // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a build
    useDiscardWarning(frame, instance);
  }
  return instance.life.value as T;
}

function ownCopy(copies: Copies, template: Instance, home: Home): Instance {
  let instance = copies.get(template);
  if (instance?.home !== home || !isAlive(instance.life)) {
    instance = shared.attempts?.claimCopy(copies, template, home) ?? copy(template, home);
    closeWhenCollected(instance, instance.life);
    copies.set(template, instance);
  }
  return instance;
}
