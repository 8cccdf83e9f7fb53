/**
 * The library's lookup rules, applied from a reader upwards, one provider at a time. A binding's dependencies
 * are looked up from the reader, so a lookup carries the providers that it has passed.
 */
import { idOf } from '../graph/ids.ts';
import {
  ANY_PROVIDER,
  type Binding,
  type Frame,
  type Key,
  keysOf,
  type Listed,
  mayUseDefault,
  type Query,
} from '../graph/services.ts';
import { missing, missingKey, type Outcome, unknown } from './outcomes.ts';

/** A key that no provider so far has bound for certain. */
export interface Lookup {
  readonly query: Query;
  /** The providers passed, nearest first. */
  readonly passed: readonly Frame[];
  /** The binding that needs it, unless the reader does. */
  readonly neededBy?: Binding | undefined;
  /** The parameters that have a value through a `given`, around this query or one that led to it. */
  readonly ids?: readonly Key[] | undefined;
  /** Why a failure would prove nothing. */
  readonly doubt?: string | undefined;
}

/** What a lookup has come to: what is still sought further up, and what has gone wrong. */
export interface Progress {
  readonly lookups: Lookup[];
  readonly faults: Outcome[];
}

/** Indexes into the list of providers: the next to try, the one asked, and the one where the query was written. */
interface Position {
  next: number;
  asker: number;
  site: number;
  /** Keys that the provider at `site` binds whenever it has the binding that asks. */
  alongside?: ReadonlySet<Key> | undefined;
}

/** The fault, if any, of a lookup that has nowhere left to look. */
export function notFound({ query, neededBy, doubt }: Lookup, hiddenBy?: Frame): Outcome | undefined {
  const { key } = query;
  if (query.optional || query.all || mayUseDefault(query)) return undefined;
  if (doubt) return unknown(doubt);
  if (key.isForeign && !key.bindings.length)
    return unknown(`Only code that the check cannot see can provide ${key.label} on one path`);
  return missingKey(query, neededBy, hiddenBy);
}

/** The bindings in `frame` that may answer `key`, including those whose name is only known at run time. */
function candidates(frame: Frame, key: Key): Listed[] {
  const anyName = key.token?.names.get(undefined);
  const unnamed = (anyName && anyName !== key && frame.listed.get(anyName)) || [];
  return [
    ...withOverrides(frame.listed.get(key) ?? [], key),
    ...unnamed.map((listed) => ({ ...listed, alongside: new Set<Key>() })),
  ];
}

/** A `TestProvider` further up may replace these bindings, so either they or its overrides may be the ones used. */
function withOverrides(own: readonly Listed[], { overrides }: Key): readonly Listed[] {
  if (!overrides || !own.length || own.some(({ binding }) => overrides.includes(binding))) return own;
  const bindings = [...own.map(({ binding }) => binding), ...overrides];
  return bindings.map((binding) => ({ binding, alongside: new Set<Key>() }));
}

const lets = ({ inherit }: Frame, key: Key): boolean =>
  !inherit || inherit.some((listed) => listed === key || listed === key.token);

/** `own` and `inherited` start afresh from a provider, and so skip the ids that were given further down. */
function withIds(lookup: Lookup): Lookup {
  const { given = [], where } = lookup.query;
  if (!given.length && !where) return lookup;
  const ids = [...new Set([...(where ? [] : (lookup.ids ?? [])), ...given])];
  return { ...lookup, ids: ids.length ? ids.sort((a, b) => idOf(a) - idOf(b)) : undefined };
}

/** Takes a lookup through one more provider. */
export function throughProvider(first: Lookup, provider: Frame): Progress {
  const progress: Progress = { lookups: [], faults: [] };
  const frames = [...first.passed, provider];
  const plans = new Map<string, 'started' | 'done'>();
  const fault = (outcome: Outcome | undefined): void => void (outcome && progress.faults.push(outcome));

  function plan(listed: Listed, home: number, reader: number, outer: Lookup): void {
    const { binding } = listed;
    const asker = binding.kind === 'singleton' ? home : reader;
    const ids = binding.kind === 'singleton' ? undefined : outer.ids;
    const name = `${binding.key.label} (${binding.at})`;
    const doubt =
      outer.doubt ?? (listed.alongside && `${name} may lack a dependency, if a condition picks it`);
    const id = `${idOf(binding)} ${home} ${asker} ${!doubt} ${ids?.map(idOf)}`;
    const state = plans.get(id);
    if (state === 'started') {
      const reason = `${name} depends on itself`;
      fault(doubt ? unknown(doubt) : missing(reason, 'Break the cycle'));
    }
    if (state) return;
    plans.set(id, 'started');
    const position = { next: asker, asker, site: home, alongside: listed.alongside };
    for (const query of binding.deps) {
      if (query) seek({ query, passed: [], neededBy: binding, doubt, ids }, position);
      else fault(unknown(`The check cannot read the dependencies or lifetime of ${name}`));
    }
    plans.set(id, 'done');
  }

  function seek(asked: Lookup, position: Position): void {
    const lookup = withIds(asked);
    const { query } = lookup;
    const { site } = position;
    if (query.all) {
      for (const key of keysOf(query))
        seek({ ...lookup, query: { ...query, key, all: false, optional: true } }, position);
    } else if (query.where === 'inherited') {
      const nearest = frames[site] as Frame;
      const above = { next: site + 1, asker: site + 1, site: site + 1 };
      const plain = { ...lookup, query: { ...query, where: undefined } };
      fault(lets(nearest, query.key) ? climb(plain, above) : notFound(lookup, nearest));
    } else fault(climb(lookup, query.where === 'own' ? { ...position, next: site, asker: site } : position));
  }

  /** Gives the fault, if the lookup ends in one. */
  function climb(start: Lookup, position: Position): Outcome | undefined {
    let lookup = start;
    let { next, site } = position;
    const { key } = lookup.query;
    if (!lookup.query.where && lookup.ids?.includes(key)) return undefined;
    for (let frame = frames[next]; frame; frame = frames[++next]) {
      if (key === ANY_PROVIDER) return undefined;
      if (!frame.isReadable) return unknown(`The check cannot see all that is provided at ${frame.at}`);
      const found = candidates(frame, key);
      for (const listed of found) plan(listed, next, position.asker, lookup);
      if (frame.certain.has(key) || (next === position.site && position.alongside?.has(key)))
        return undefined;
      if (found.some(({ alongside }) => alongside)) {
        lookup = {
          ...lookup,
          doubt: `A condition decides whether the provider at ${frame.at} binds ${key.label}`,
        };
      }
      if (found.some(({ binding }) => binding.kind === 'decorator')) {
        // It needs something to wrap, from above its own provider.
        lookup = { ...lookup, query: { ...lookup.query, optional: false, where: undefined } };
        site = Math.min(site, next);
      } else if (lookup.query.where === 'own') return notFound(lookup);
      if (next >= site && !lets(frame, key)) return notFound(lookup, frame);
    }
    progress.lookups.push({ ...lookup, passed: frames.slice(position.asker) });
    return undefined;
  }

  seek(first, { next: first.passed.length, asker: 0, site: first.passed.length });
  return progress;
}
