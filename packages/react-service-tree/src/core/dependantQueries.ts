/** Queries for dependency lists whose answer is made for the service that lists them. */
import { type Binding, type BindingOptions, standIn } from './bindings.js';
import { frameAt } from './frame.js';
import type { Instance } from './plan.js';
import { createQuery } from './queries.js';
import type { Query } from './token.js';

function perDependant<T>(
  label: string,
  create: Binding['create'],
  options?: BindingOptions<unknown>,
): Query<T, never> {
  const query = createQuery<T, never>(label, (from) => [{ binding, frame: frameAt(from, 0) }, from]);
  const binding = standIn('query', query, create, { ...options, lifetime: 'transient' });
  return query;
}

function requesterOf(_: unknown, { owner: service }: Instance): string | undefined {
  for (let asked = service; asked?.owner; asked = asked.owner) {
    const { args = [], binding } = asked.owner;
    // Aliases, decorators and `all` only hand the service on.
    if (args.indexOf(asked) >= (binding.passes ?? 0)) return binding.key.label;
  }
  return undefined;
}

/**
 * For a transient service: the label of the service that it is built for. It is `undefined` when a
 * hook or `get` asked, and for shared services, which have no one owner.
 *
 * @example
 * provideFactory(Logger, [requester], (owner) => createLogger(owner ?? 'app'), { lifetime: 'transient' })
 */
export const requester: Query<string | undefined, never> = /* @__PURE__ */ perDependant(
  'requester',
  requesterOf,
);

const controllers = /* @__PURE__ */ new WeakMap<object, AbortController>();

/**
 * An `AbortSignal` that fires when the service which lists it is no longer wanted, loaded or not.
 *
 * @example provideAsync(Catalog, [abortSignal], (signal) => loadCatalog({ signal }))
 */
export const abortSignal: Query<AbortSignal, never> = /* @__PURE__ */ perDependant(
  'abortSignal',
  () => {
    const controller = new AbortController();
    controllers.set(controller.signal, controller);
    return controller.signal;
  },
  { dispose: (signal) => controllers.get(signal as AbortSignal)?.abort() },
);
