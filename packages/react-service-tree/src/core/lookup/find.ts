/** Which entry answers a query. Nothing here builds or remembers anything. */
import { createBinding, NONE } from '../bindings/binding.js';
import { DEV } from '../errors/dev.js';
import { ServiceError } from '../errors/ServiceError.js';
import { createPassingQuery, createQuery } from '../keys/token.js';
import type { AnyKey, Query } from '../keys/types.js';
import { atDepth, createEntry, type Entry, nameOf, type Site, type Table } from './table.js';

/** An entry, and the table from which its own dependencies are looked up. */
export interface Match<T = Table> {
  readonly entry: Entry;
  readonly seenFrom: T;
}

/** Whether to look for `key` in a table; without a table, whether its default may be used. */
type Accept = (key: AnyKey, table?: Table) => boolean | undefined;

export type Find = (from: Table, site: Site, accept: Accept) => Match | undefined;

/** A query that is no key. It carries its own search, so that an unused one is not shipped. */
export const createSearch = (label: string, find: Find): Query => createQuery(label, find);

/** For an entry that a search makes, whose dependency it has found already. */
export const exactly = (match: Match): Query =>
  createPassingQuery(match.entry.binding.key.label, () => match, NONE);

/** Dependencies come from where a service is asked for; a singleton's from where it is declared. */
export function matchOf(entry: Entry, asker: Table): Match {
  const followsAsker = entry.deps.length > 0 && entry.binding.lifetime !== 'singleton';
  return { entry, seenFrom: followsAsker ? asker : atDepth(asker, entry.depth) };
}

/** Whether `table` lets `key` through from above. Listing a token lets its names through too. */
export const inherits = ({ inherit }: Table, key: AnyKey): boolean =>
  !inherit || inherit.includes(key) || inherit.includes(key.token as AnyKey);

const anywhere: Accept = () => true;

export function find<T extends Table>(
  query: Query,
  from: T,
  site: Site,
  accept: Accept = anywhere,
): Match<T> | undefined {
  const search = query.find as Find | undefined;
  const match = search ? search(from, site, accept) : findKey(query as AnyKey, from, site, accept);
  return match as Match<T> | undefined;
}

function findKey(key: AnyKey, from: Table, site: Site, accept: Accept): Match | undefined {
  let table = from;
  for (; ; table = table.parent) {
    const entry = accept(key, table) && table.entriesByKey.get(key);
    if (entry) return matchOf(entry, entry.deps.length ? from : table);
    // An `inherit` list hides keys from its subtree, but not from the bindings declared above it.
    if (!table.parent || (table.depth <= site.depth && !inherits(table, key))) break;
  }
  if (!key.default || !table.hasDefaults || !accept(key)) return undefined;
  return { entry: createEntry(createBinding('default', key, key.default), table.depth), seenFrom: table };
}

export const labelsOf = (path: readonly Match[]): string[] =>
  path.map(({ entry }) => entry.binding.key.label);

export const isOnPath = ({ entry, seenFrom }: Match, path: readonly Match[]): boolean =>
  path.some((step) => step.entry === entry && step.seenFrom === seenFrom);

export function missing(query: Query, from: Table, site: Site, path: readonly Match[]): ServiceError {
  const scopes: string[] = [];
  find(query, from, site, (_, table) => table && scopes.push(nameOf(table)) > 0);
  let hint: string | undefined;
  if (DEV && process.env.NODE_ENV !== 'production' && query.role && !query.find) {
    hint = `${query.label} is a parameter, and has no value here. Ask with given(${query.label}, id, …), or below provideValue(${query.label}, id). A singleton or an eager service needs the value in its own scope; validate() needs it there or in "requires".`;
  }
  return new ServiceError('missing', [...labelsOf(path), query.label], { scopes, hint });
}
