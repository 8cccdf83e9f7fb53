import { build, copy, pendingPath, want } from './build.js';
import { type Frame, nameOf } from './frame.js';
import { close, noop } from './life.js';
import { find } from './lookup.js';
import { assertAnswerable, type Instance, resolve } from './plan.js';
import { ServiceError } from './ServiceError.js';
import type { Query } from './token.js';

/** Read-only access to a scope. Its functions can be destructured. */
export interface Locator {
  /** The service, built if need be. Throws if it is missing, fails to build or is still loading. */
  get<T>(query: Query<T>): T;
  /**
   * The service, once it has loaded. It also tries failed loads again. To preload, call it and drop
   * the promise: a failure then goes to the next reader and is no unhandled rejection.
   */
  getAsync<T>(query: Query<T>): Promise<T>;
  /** Whether something provides it. Builds nothing, and does not look at its dependencies. */
  has(query: Query): boolean;
  /** @internal */
  frame(): Frame;
}

/** The instance for one `get`. */
function take(frame: Frame, query: Query): Instance {
  const instance = resolve(frame, query);
  return instance.transient ? copy(instance, frame.home) : instance;
}

const needsClosing = ({ life, args }: Instance): boolean =>
  !!life.dispose || !!args?.some((arg) => arg.transient && needsClosing(arg));

/** A scope keeps the transients that it hands out only if it has to dispose them. */
function release(instance: Instance): void {
  if (instance.transient && !needsClosing(instance)) close(instance.life);
}

function get(frame: Frame, query: Query): unknown {
  const known = frame.memo.get(query);
  if (known?.wanted && !frame.life.closed) return known.life.value;
  const instance = take(frame, query);
  try {
    if (build(instance)) {
      const path = pendingPath(instance).map(({ life }) => life.label);
      throw new ServiceError('loading', path, { scopes: [nameOf(frame)] });
    }
    want(instance);
    return instance.life.value;
  } finally {
    release(instance);
  }
}

function forgetFailures(root: Instance): void {
  const unbuilt = new Set([root]);
  for (const instance of unbuilt) {
    instance.failure = undefined;
    for (const dep of instance.args ?? instance.deps) if (!dep.ready) unbuilt.add(dep);
  }
}

async function getAsync(frame: () => Frame, query: Query): Promise<unknown> {
  const instance = take(frame(), query);
  try {
    forgetFailures(instance);
    for (let pending = build(instance); pending; pending = build(instance)) {
      // Building again is what throws, with the whole path.
      await pending.catch(noop);
      // Its binding was replaced, or its scope disposed, in which case this throws.
      if (instance.life.closed || frame().life.closed) return await getAsync(frame, query);
    }
    want(instance);
    return instance.life.value;
  } finally {
    release(instance);
  }
}

export const createLocator = (frame: () => Frame): Locator => ({
  frame,
  get: <T>(query: Query<T>) => get(frame(), query) as T,
  getAsync<T>(query: Query<T>) {
    const promise = getAsync(frame, query) as Promise<T>;
    promise.catch(noop);
    return promise;
  },
  has(query) {
    const site = { frame: frame() };
    assertAnswerable(site.frame, query);
    return !!find(query, site.frame, site);
  },
});
