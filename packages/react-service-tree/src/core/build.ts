/** Turns planned instances into services. Sync and async callers share this one walk. */
import type { Frame, Home } from './frame.js';
import { noop, runMount, use } from './life.js';
import { createInstance, type Instance, resolve } from './plan.js';
import { ServiceError } from './ServiceError.js';
import { shared } from './shared.js';

/** A transient template's copy for one user. */
export function copy({ binding, deps, height }: Instance, home: Home, owner?: Instance): Instance {
  const instance = createInstance(binding, deps, home, height);
  instance.owner = owner;
  if (owner) use(owner.life, instance.life);
  return instance;
}

export const argsOf = (instance: Instance): unknown[] =>
  (instance.args as Instance[]).map((arg) => arg.life.value);

/** Records a built service, and how to dispose it. */
export function finish(instance: Instance, value: unknown, args: unknown[]): void {
  const { binding, life } = instance;
  life.value = value;
  life.dispose = binding.options.dispose;
  // A value that was passed in, or is one of the arguments, belongs to someone else.
  if (!life.dispose && binding.kind !== 'value' && (binding.owns?.(value, args) ?? !args.includes(value))) {
    for (const symbol of [Symbol.asyncDispose, Symbol.dispose]) {
      const method = symbol && (value as Record<symbol, unknown> | undefined)?.[symbol];
      if (typeof method === 'function') life.dispose ??= method.bind(value);
    }
  }
  instance.ready = true;
}

/**
 * Builds an instance after its dependencies, and starts every load that it can. Returns a promise if
 * it has to wait: call again when that settles.
 */
export function build(instance: Instance, path?: string[]): Promise<void> | undefined {
  if (instance.ready || instance.pending) return instance.pending;
  const { binding, home } = instance;
  path ??= [];
  path.push(binding.key.label);
  if (process.env.NODE_ENV !== 'production' && instance.building) {
    // Planning cannot see this cycle: the factory has reached into its own scope.
    throw new ServiceError('cycle', [...path, binding.key.label]);
  }

  instance.args ??= instance.deps.map((dep) => (dep.transient ? copy(dep, home, instance) : dep));
  let waiting = binding.kind === 'async';
  for (const arg of instance.args) if (build(arg, path)) waiting = true;
  if (process.env.NODE_ENV !== 'production') instance.building = true;
  if (waiting) shared.load?.(instance);
  else {
    try {
      const args = argsOf(instance);
      finish(instance, binding.create(args, instance), args);
      instance.failure = undefined;
    } catch (cause) {
      instance.failure = { cause };
    }
  }
  if (process.env.NODE_ENV !== 'production') instance.building = false;
  shared.changed?.();
  if (instance.failure)
    throw new ServiceError('factory', path, { ...instance.failure, scopes: [home.life.label] });
  path.pop();
  return instance.pending;
}

/** The chain from a pending instance down to a load that it waits for. */
export function pendingPath(instance: Instance): Instance[] {
  const path: Instance[] = [];
  for (let next: Instance | undefined = instance; next; next = next.args?.find((arg) => arg.pending))
    path.push(next);
  return path;
}

/** Lets `onMount` run for a built instance and its dependencies, whenever they are awake. */
export function want(instance: Instance): void {
  if (instance.wanted) return;
  instance.wanted = true;
  instance.args?.forEach(want);
  instance.life.mount = instance.binding.options.onMount;
  runMount(instance.life);
}

/** Builds the frame's eager services. A load that fails keeps its error for the first reader. */
export function buildEager(frame: Frame): void {
  const start = (instance: Instance): void => {
    if (instance.transient || instance.life.closed || instance.failure) return;
    const pending = build(instance);
    if (pending) pending.then(() => start(instance)).catch(noop);
    else want(instance);
  };
  for (const { key, options } of frame.bindings)
    if (options.eager && !frame.life.closed) start(resolve(frame, key));
}
