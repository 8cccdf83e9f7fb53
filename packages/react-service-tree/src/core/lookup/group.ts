import { createBinding } from '../bindings/binding.js';
import type { Query } from '../keys/types.js';
import { createSearch } from './find.js';
import { createEntry } from './table.js';

interface Groups {
  query: Query | undefined;
  readonly longer: WeakMap<Query, Groups>;
}

const createGroups = (): Groups => ({ query: undefined, longer: new WeakMap() });
const groups = /* @__PURE__ */ createGroups();

const list = (services: unknown[]): unknown[] => services;

/** Several queries as one, so that they load in parallel. Equal lists give the same query. */
export function group(queries: readonly Query[]): Query<unknown[]> {
  let node = groups;
  for (const query of queries) {
    if (!node.longer.has(query)) node.longer.set(query, createGroups());
    node = node.longer.get(query) as Groups;
  }
  if (!node.query) {
    // It has no label, so paths in errors start at the key that was asked for.
    node.query = createSearch('', (from) => ({ entry: createEntry(binding, from.depth), seenFrom: from }));
    if (queries.some(({ parts }) => parts)) node.query.parts = queries;
    const binding = createBinding('query', node.query, list, queries);
  }
  return node.query as Query<unknown[]>;
}
