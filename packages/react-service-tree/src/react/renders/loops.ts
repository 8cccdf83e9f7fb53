/**
 * The one guard against loops. A suspended render whose every retry throws away what the one before had built never
 * ends. Whoever sees something thrown away adds strikes, and whoever sees progress takes them back.
 */
import { DEV } from '../../core/errors/dev.js';
import { ServiceError } from '../../core/errors/ServiceError.js';
import type { Instance } from '../../core/instances/instance.js';

export interface Guard {
  strikes: number;
  /** The error, once there are too many. It stays, since React may render several times before it shows one. */
  unstable: Error | undefined;
}

/**
 * Ten lost loads in a row are a loop. A lost service is one only if a child suspends on it, which cannot be
 * seen, and a page with many loads of its own has many retries. So that takes forty.
 */
export const MAX_STRIKES = 40;
export const LOST_LOAD = 4;
export const LOST_SERVICE = 1;

/** Longer than any load. After such a pause, a render is not taken for the next round of a loop. */
export const MEMORY_MS = 60_000;

/** What differs between the retries. With `renderer` nothing does, but they cannot be recognised. */
type Cause = 'bindings' | 'ancestor' | 'query' | 'renderer';

export function strike(guard: Guard, weight: number, label: string, cause: Cause, scopes?: string[]): void {
  guard.strikes += weight;
  if (guard.strikes >= MAX_STRIKES) guard.unstable = unstable(label, cause, scopes);
}

export function forgive(guard: Guard): void {
  guard.strikes = 0;
  guard.unstable = undefined;
}

export function unstable(label: string, cause: Cause, scopes: string[] = []): ServiceError {
  // A production build has no other way to tell the cure.
  let hint =
    cause === 'renderer'
      ? 'Put <Suspense> inside its provider; let no hook read an async transient.'
      : undefined;
  if (DEV && process.env.NODE_ENV !== 'production') hint = explain(label, cause);
  return new ServiceError('unstable', [label], { scopes, hint });
}

function explain(label: string, cause: Cause): string {
  const start = `React keeps retrying a suspended render, and each retry makes ${label} anew, because`;
  const orSuspense = 'Or put <Suspense> inside the provider.';
  if (cause === 'bindings')
    return `${start} its binding, or one that it depends on, differs each time. Define bindings outside the component, pass arguments with constant(), give inline functions "inputs: [...]", and let a factory make what useState or useMemo made. ${orSuspense}`;
  if (cause === 'ancestor')
    return `${start} a key or a component above its provider differs each time. Use stable keys, and define components outside of others. ${orSuspense}`;
  if (cause === 'query')
    return `${start} the hook's query, or a key or a component above it, differs each time. Ask for the same in every render: a suspended component loses what useState or useMemo made.`;
  return `This renderer, or this build of the library, does not let a suspended component find ${label} again. Put <Suspense> inside its provider, or give the provider a "scope". If it is transient, make it a shared service. If it has an id, ask for the same in every render.`;
}

/** Whether a linked copy of a transient service loads anything for itself, which is lost with it. */
export const hasOwnLoad = ({ template, binding, args }: Instance): boolean =>
  !!template && (binding.kind === 'async' || !!args?.some(hasOwnLoad));
