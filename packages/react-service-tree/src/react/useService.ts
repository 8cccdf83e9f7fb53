'use client';
import { useDebugValue, useRef } from 'react';
import type { Claimant, HeldCopy } from '../core/attempts.js';
import { build, copy } from '../core/build.js';
import type { Frame } from '../core/frame.js';
import { closeWhenCollected, isAlive } from '../core/life.js';
import { type Instance, resolve } from '../core/plan.js';
import { shared } from '../core/shared.js';
import type { Query } from '../core/token.js';
import { useFrame } from './context.js';
import { useClaimant } from './useClaimant.js';
import { useLease } from './useLease.js';

/** A hook's copies of transient services, by template: a transition may need one that is not on screen. */
interface Copies extends WeakMap<Instance, Instance> {
  /** Set if the hook mounted with a transient service, whose load it may have to claim. */
  mounting?: { claimant: Claimant; template: Instance } | undefined;
}

/**
 * The nearest service for a query. Suspends while it loads; throws if it is missing or fails to build.
 *
 * @example const producer = useService(Producer);
 */
export function useService<T>(query: Query<T>): T {
  const frame = useFrame(query);
  let instance = resolve(frame, query);
  let held: HeldCopy | undefined;

  // `undefined` until the first render is through, then `null` for as long as no copy is needed.
  const ref = useRef<Copies | null>(undefined);
  if (instance.transient) {
    ref.current ??= createCopies(ref.current === undefined ? instance : undefined);
    if (ref.current.mounting?.claimant.lost) ref.current = createCopies(instance);
    if (ref.current.mounting?.template === instance) held = ref.current.mounting;
  }
  ref.current ??= null;
  // biome-ignore lint/correctness/useHookAtTopLevel: the first render fixes the condition; shared services skip the cost
  if (ref.current?.mounting) useClaimant(ref.current.mounting.claimant);
  if (instance.transient) instance = ownCopy(ref.current as Copies, instance, frame, held);

  if (!instance.ready) buildOrThrow(instance, frame, held);
  useLease(instance);
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a build
  if (process.env.NODE_ENV !== 'production') useDebugValue(`${query.label} from ${instance.home.life.label}`);
  return instance.life.value as T;
}

const createCopies = (template: Instance | undefined): Copies =>
  Object.assign(new WeakMap(), { mounting: template && { claimant: {}, template } });

function ownCopy(copies: Copies, template: Instance, { home }: Frame, held: HeldCopy | undefined): Instance {
  let instance = copies.get(template);
  if (instance?.home !== home || !isAlive(instance.life)) {
    instance = held && shared.attempts?.claimCopy(held, home);
    if (!instance) {
      instance = copy(template, home);
      closeWhenCollected(instance, instance.life);
    }
    copies.set(template, instance);
  }
  return instance;
}

function buildOrThrow(instance: Instance, frame: Frame, held: HeldCopy | undefined): void {
  try {
    const pending = build(instance);
    if (pending) throw pending;
  } catch (thrown) {
    throw shared.attempts?.interrupt(thrown, frame, instance, held) ?? thrown;
  }
}
