/** A table is one scope's bindings at one time, by key. It never changes, and builds nothing. */
import type { Binding } from '../bindings/binding.js';
import { sameBinding } from '../bindings/equality.js';
import { ServiceError } from '../errors/ServiceError.js';
import type { AnyKey, Query } from '../keys/types.js';

/** Where a query was written: in the dependency list of a binding, or in a call on a scope. */
export interface Site {
  readonly depth: number;
  /** For a decorator: the entry of the same list that it wraps. */
  readonly inner?: Entry | undefined;
}

/** A binding in its table. */
export interface Entry extends Site {
  readonly binding: Binding;
  /** The binding's, unless they depend on the table, as the items of `all` do. */
  readonly deps: readonly Query[];
  /** Left to the planner, for the instance that the entry's own table gives. */
  instance: unknown;
}

/** What a table is made from. */
export interface Declaration {
  readonly bindings: readonly Binding[];
  readonly name: string | undefined;
  readonly inherit: readonly AnyKey[] | undefined;
}

export interface Table extends Declaration {
  readonly parent: this | undefined;
  readonly depth: number;
  readonly entriesByKey: Map<Query, Entry>;
  /** Test overrides, which take the place of bindings in every table below. */
  forced: Map<Query, Entry> | undefined;
  /** The keys that it or a table above seals, each with that table. */
  seals: Map<Query, Table> | undefined;
  hasDefaults: boolean;
}

/** The options of a test's override. It makes its own entry, and adds that to the table's `forced`. */
export interface OverrideOptions {
  force?(table: Table, override: Binding): Entry;
}

export const nameOf = ({ name }: Pick<Declaration, 'name'>): string => name ?? '(unnamed)';

export function createEntry(
  binding: Binding,
  depth: number,
  inner?: Entry,
  deps: Entry['deps'] = binding.deps,
): Entry {
  return { binding, depth, inner, deps, instance: undefined };
}

interface Nested {
  readonly depth: number;
  readonly parent: unknown;
}

/** A table or an owner itself, or its ancestor, at `depth`. */
export function atDepth<T extends Nested>(scope: T, depth: number): T {
  while (scope.depth > depth) scope = scope.parent as T;
  return scope;
}

/** The table and its ancestors, nearest first. */
export function chainOf<T extends Table>(table: T): T[] {
  const chain = [table];
  for (const { parent } of chain) if (parent) chain.push(parent);
  return chain;
}

/** Makes the entries of a new table. Throws, unless given `problems` to fill. */
export function fillTable(table: Table, problems?: ServiceError[]): void {
  // A decorator wraps its list's own binding, wherever in the list that stands.
  for (const binding of table.bindings) if (binding.kind !== 'decorator') enter(table, binding, problems);
  for (const binding of table.bindings) if (binding.kind === 'decorator') enter(table, binding, problems);
}

const isRepeat = (a: Binding, b: Binding): boolean =>
  sameBinding(a, b) && (a.kind !== 'latest' || a.source === b.source);

function enter(table: Table, binding: Binding, problems: ServiceError[] | undefined): void {
  const { key } = binding;
  const inner = table.entriesByKey.get(key);
  for (let earlier = inner; earlier; earlier = earlier.inner) if (isRepeat(earlier.binding, binding)) return;

  const forced = (binding.options as OverrideOptions).force?.(table, binding) ?? table.forced?.get(key);
  const sealer = table.parent?.seals?.get(key);
  if (forced || (!sealer && (!inner || binding.kind === 'decorator'))) {
    table.entriesByKey.set(key, forced ?? createEntry(binding, table.depth, inner));
    if (!binding.options.sealed) return;
    if (table.seals === table.parent?.seals) table.seals = new Map(table.seals);
    table.seals?.set(key, table);
    return;
  }
  const error = new ServiceError(sealer ? 'sealed' : 'duplicate', [key.label], {
    scopes: [nameOf(sealer ?? table)],
  });
  if (!problems) throw error;
  problems.push(error);
}
