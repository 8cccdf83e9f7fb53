import { type Binding, type BindingOptions, bind, type Deps } from './bindings.js';
import { argsOf, build, finish } from './build.js';
import { close, createLife, noop } from './life.js';
import type { Instance } from './plan.js';
import { shared } from './shared.js';
import { createAttempts } from './suspense/attempts.js';
import type { AnyKey, NeedOf, ServiceOf, ServicesOf } from './token.js';

/** Sets `pending`: a promise that resolves when it is worth building the instance again, or rejects. */
function load(instance: Instance): void {
  if (instance.failure) return;
  const waits = instance.args?.flatMap((arg) => arg.pending ?? []) ?? [];
  const { life } = instance;
  const pending = new Promise<void>((resolve, reject) => {
    // Disposal does not wait for a load, which may never end. It only lets go of those who do wait.
    life.dispose = resolve as () => void;
    const clear = (): void => {
      instance.pending = undefined;
      if (!instance.ready) life.dispose = undefined;
      shared.changed?.();
    };
    (waits.length ? Promise.all(waits) : run(instance)).then(
      () => {
        clear();
        // A load starts as soon as it can, without waiting for whoever asked to come back.
        if (instance.binding.kind !== 'async' || life.closed) return resolve();
        try {
          resolve(build(instance));
        } catch (error) {
          reject(error);
        }
      },
      (error) => {
        clear();
        reject(error);
      },
    );
  });
  pending.catch(noop);
  instance.pending = pending;
}

async function run(instance: Instance): Promise<void> {
  const { life } = instance;
  const args = argsOf(instance);
  try {
    // Inside a promise, so that a factory which throws at once fails like one that rejects.
    finish(instance, await new Promise((resolve) => resolve(instance.binding.create(args, instance))), args);
  } catch (cause) {
    const retry = (): void => {
      instance.failure = undefined;
    };
    instance.failure = { cause, retry };
    throw cause;
  }
  if (life.ended) {
    close({ ...createLife(life.label), value: life.value, dispose: life.dispose });
    life.value = life.dispose = undefined;
  }
}

/**
 * Binds a key to a function that returns a promise. Hooks suspend until it has loaded, and dependants
 * receive the loaded value. A failed load stays failed until `getAsync` or the error's `retry` is called.
 *
 * @example provideAsync(Db, [DbUrl, abortSignal], (url, signal) => connect(url, { signal }))
 */
export function provideAsync<K extends AnyKey, const D extends Deps>(
  key: K,
  deps: D,
  factory: (...deps: ServicesOf<D>) => PromiseLike<ServiceOf<K>>,
  options?: BindingOptions<ServiceOf<K>>,
): Binding<K, NeedOf<D[number]>> {
  shared.load ??= load;
  shared.attempts ??= createAttempts();
  return bind('async', key, deps, factory, (args) => factory(...(args as ServicesOf<D>)), options);
}
