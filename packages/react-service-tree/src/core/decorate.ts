import { type Binding, type BindingOptions, bind, type Deps } from './bindings.js';
import { find, matchOf } from './lookup.js';
import { createQuery, inherited } from './queries.js';
import type { AnyKey, NeedOf, Query, ServiceOf, ServicesOf } from './token.js';

/** What a decorator wraps. Unlike `inherited(key)`, it still follows overrides of its dependencies. */
const wrapped = (key: AnyKey): Query =>
  createQuery(key.label, (from, site, accept) => {
    const entry = site.inner ?? find(inherited(key), from, site, accept)?.[0];
    return entry && matchOf(entry, from);
  });

/** Reads descriptors, so that a proxy's `get` trap cannot pass its target's method off as a new one. */
function disposerOf(value: unknown): unknown {
  for (const symbol of [Symbol.asyncDispose, Symbol.dispose]) {
    for (let object = Object(value); symbol && object; object = Object.getPrototypeOf(object)) {
      const descriptor = Object.getOwnPropertyDescriptor(object, symbol);
      if (descriptor) return descriptor.value ?? descriptor.get;
    }
  }
  return undefined;
}

/**
 * Wraps the visible service for this scope and those below. Decorators stack in the order listed.
 * A dispose method that the wrapper only copies or proxies is left to the scope that built the service.
 *
 * @example decorate(Transporter, [AuditLog], (inner, log) => new AuditedTransporter(inner, log))
 */
export function decorate<K extends AnyKey, const D extends Deps>(
  key: K,
  deps: D,
  wrap: (inner: ServiceOf<K>, ...deps: ServicesOf<D>) => ServiceOf<K>,
  options?: Omit<BindingOptions<ServiceOf<K>>, 'lifetime'>,
): Binding<K & { readonly '~decorates': true }, NeedOf<K | D[number]>> {
  const create = ([inner, ...rest]: unknown[]): unknown => wrap(inner, ...(rest as ServicesOf<D>));
  return {
    ...bind<never, never>('decorator', key as never, deps, wrap, create, options),
    deps: [wrapped(key), ...deps],
    passes: 1,
    owns: (wrapper, args) => {
      const disposer = disposerOf(wrapper);
      return !!disposer && !args.includes(wrapper) && disposer !== disposerOf(args[0]);
    },
  };
}
