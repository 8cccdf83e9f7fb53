import { type Binding, type BuildOptions, bind, createBinding, type Deps } from '../bindings/binding.js';
import { derive } from '../keys/token.js';
import type { KeyLike, KeyOf, NeedOf, Query, ServiceOf, ServicesOf } from '../keys/types.js';
import { createSearch, find, matchOf } from './find.js';
import { inherited } from './queries.js';

/** What a decorator wraps. Unlike `inherited(key)`, it still follows overrides of its dependencies. */
const wrapped = (key: Query): Query =>
  derive(key, wrapped, () =>
    createSearch(key.label, (from, site, accept) => {
      const entry = site.inner ?? find(inherited(key), from, site, accept)?.entry;
      return entry && matchOf(entry, from);
    }),
  );

/**
 * Wraps the visible service for this scope and those below. Decorators stack in the order listed.
 * A dispose method that the wrapper only copies or proxies is left to the scope that built the service.
 *
 * @example decorate(Transporter, [AuditLog], (inner, log) => new AuditedTransporter(inner, log))
 */
export function decorate<K extends KeyLike, const D extends Deps>(
  key: K,
  deps: D,
  wrap: (inner: ServiceOf<K>, ...deps: ServicesOf<D>) => ServiceOf<K>,
  options?: Omit<BuildOptions<ServiceOf<K>>, 'lifetime'>,
): Binding<KeyOf<K> & { readonly '~decorates': true }, NeedOf<K | D[number]>> {
  const given: Binding = bind('decorator', key, deps, wrap, options);
  return createBinding(
    'decorator',
    given.key,
    wrap,
    [wrapped(given.key), ...given.listed],
    given.options,
  ) as never;
}
