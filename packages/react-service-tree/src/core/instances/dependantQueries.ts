/** Queries for dependency lists whose answer is made for the service that lists them. */
import { createBinding, handsOn, NONE } from '../bindings/binding.js';
import type { Query } from '../keys/types.js';
import { createSearch, matchOf } from '../lookup/find.js';
import { createEntry } from '../lookup/table.js';
import { track } from './close.js';
import { type Instance, labelOf } from './instance.js';

function perDependant<T>(label: string, create: (args: never, copy: Instance) => T): Query<T, never> {
  const query = createSearch(label, (from) => matchOf(createEntry(binding, 0), from));
  const binding = createBinding('query', query, create, NONE, { lifetime: 'transient' });
  return query as Query<T, never>;
}

/**
 * For a transient service: the label of the service that it is built for. It is `undefined` when a
 * hook or `get` asked, and for shared services, which have no one dependant.
 *
 * @example
 * provideFactory(Logger, [requester], (owner) => createLogger(owner ?? 'app'), { lifetime: 'transient' })
 */
export const requester: Query<string | undefined, never> = /* @__PURE__ */ perDependant(
  'requester',
  (_, copy) => {
    for (let asked = copy.dependant; asked?.dependant; asked = asked.dependant) {
      const { args = [], binding, role } = asked.dependant;
      if (!role && !handsOn(binding, args.indexOf(asked))) return labelOf(asked.dependant);
    }
    return undefined;
  },
);

/**
 * An `AbortSignal` that fires when the service which lists it starts to close, loaded or not.
 *
 * @example provideAsync(Catalog, [abortSignal], (signal) => loadCatalog({ signal }))
 */
export const abortSignal: Query<AbortSignal, never> = /* @__PURE__ */ perDependant(
  'abortSignal',
  (_, copy) => {
    const controller = new AbortController();
    track(copy).abort = () => controller.abort();
    return controller.signal;
  },
);
