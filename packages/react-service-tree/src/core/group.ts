import { standIn } from './bindings.js';
import { assertQuery } from './checks.js';
import { createQuery } from './queries.js';
import type { Query } from './token.js';

interface Groups {
  query?: Query<unknown[]>;
  readonly longer: WeakMap<Query, Groups>;
}

let groups: Groups | undefined;

/** Several queries as one, so that they load in parallel. Equal lists give the same query. */
export function group(queries: readonly Query[]): Query<unknown[]> {
  groups ??= { longer: new WeakMap() };
  let node = groups;
  for (const query of queries) {
    assertQuery(query);
    if (!node.longer.has(query)) node.longer.set(query, { longer: new WeakMap() });
    node = node.longer.get(query) as Groups;
  }
  if (!node.query) {
    // It has no label, so paths in errors start at the key that was asked for.
    node.query = createQuery('', (frame) => [{ binding, frame, deps: queries }, frame]);
    const binding = standIn('query', node.query, (services) => services);
  }
  return node.query;
}
