/** What a read still needs at some place above it. Equal needs are one object, so that reads share their work. */
import { entryOf, idOf } from '../graph/ids.ts';
import type { Place, Role } from '../graph/places.ts';
import { ANY_PROVIDER, type Frame, type Key, keysOf, type Listed, type Query } from '../graph/services.ts';
import { type Lookup, notFound, type Outcome, type Progress, throughProvider, unknown } from './lookup.ts';

export interface Need {
  /** What the read asked for. */
  readonly key: Key;
  readonly lookups: readonly Lookup[];
  /** Set once nothing further up can change it. */
  readonly outcome?: Outcome | undefined;
  /** Where the lookups go on, once the path has been followed to its root. */
  readonly lender?: Place | undefined;
}

/** Providers can combine in endless ways, or in exponentially many. Past these, a read is unknown. */
const MAX_NEEDS_PER_KEY = 2000;
const MAX_PASSED = 50;

const PROVIDED: Outcome = { verdict: 'provided', reason: 'Every path from a root provides it' };
const DEFAULT: Outcome = { verdict: 'provided', reason: 'The context has a default' };
const TOO_MANY = unknown('The providers above it combine in too many ways');

const queryId = (query: Query | undefined): string =>
  query ? [idOf(query.key), query.optional, query.all, query.where].join() : '?';

const listedId = ({ binding, alongside }: Listed): string =>
  [
    idOf(binding.key),
    binding.kind,
    binding.deps.map(queryId),
    alongside && `if ${[...alongside].map(idOf)}`,
  ].join();

/** Whether it matters where in a series of providers this one stands. */
const isPositional = ({ listed, inherit }: Frame): boolean =>
  !!inherit ||
  [...listed.values()]
    .flat()
    .some(
      ({ binding: { kind, deps } }) =>
        kind === 'decorator' || deps.some((dep) => kind === 'singleton' || dep?.where),
    );

/** An optional key whose bindings need nothing is fine wherever it is read. */
const cannotFail = ({ query }: Lookup): boolean =>
  !!(query.optional || query.all) &&
  keysOf(query).every(({ bindings }) =>
    bindings.every(({ kind, deps }) => kind !== 'decorator' && !deps.length),
  );

const lookupId = ({ query, passed, neededBy, doubt }: Lookup): string =>
  [queryId(query), passed.map(idOf), neededBy && idOf(neededBy.key), doubt].join(' ');

/** Every key that a binding of `key`, anywhere in the app, may need, however indirectly. */
function dependenciesOf(key: Key): Set<Key> {
  const found = new Set<Key>();
  const withAnyName = (key: Key): Key[] => [key, key.token?.names.get(undefined) ?? key];
  const addFor = ({ bindings }: Key): void => {
    const queries = bindings.flatMap(({ deps }) => deps).filter((query) => !!query);
    for (const dependency of queries.flatMap(keysOf).flatMap(withAnyName)) found.add(dependency);
  };
  withAnyName(key).forEach(addFor);
  found.forEach(addFor);
  return found;
}

export class Needs {
  readonly #needs = new Map<Key, Map<string, Need>>();
  readonly #dependencies = new Map<Key, Set<Key>>();
  readonly #excerpts = new Map<string, Frame>();

  of(query: Query): Need {
    const { key } = query;
    if (key.kind === 'context' && key.hasDefault) return this.#settled(key, DEFAULT);
    // A hook needs a provider even to give a default.
    const queries =
      key.hasDefault && !query.optional && !query.all ? [query, { key: ANY_PROVIDER, label: '' }] : [query];
    return this.#intern({ key, lookups: queries.map((query) => ({ query, passed: [] })) });
  }

  /** What is left of `need` above a place with this role. */
  above(need: Need, role: Role): Need {
    const { key, lookups } = need;
    if (need.outcome || need.lender) return need;
    if (role.kind === 'lost')
      return this.#settled(key, lookups.every(cannotFail) ? PROVIDED : unknown(role.reason));
    if (role.kind === 'root')
      return this.#after(key, { lookups: [], faults: lookups.flatMap((lookup) => notFound(lookup) ?? []) });
    if (key.kind === 'context')
      return role.kind === 'context' && role.key === key ? this.#settled(key, PROVIDED) : need;
    if (role.kind === 'loan') return this.#intern({ ...need, lender: role.lender });
    if (role.kind !== 'services') return need;
    const steps = lookups.map((lookup) => throughProvider(lookup, role.frame()));
    return this.#after(key, {
      lookups: steps.flatMap((step) => step.lookups),
      faults: steps.flatMap((step) => step.faults),
    });
  }

  /** The need as the lender gets it. */
  lent = (need: Need): Need => this.#intern({ ...need, lender: undefined });

  #after(key: Key, { lookups, faults }: Progress): Need {
    const fault = faults.find(({ verdict }) => verdict === 'missing') ?? faults[0];
    if (fault || !lookups.length) return this.#settled(key, fault ?? PROVIDED);
    const trimmed = lookups.map((lookup) => ({ ...lookup, passed: this.#relevant(lookup) }));
    const isTooMany =
      trimmed.some(({ passed }) => passed.length > MAX_PASSED) ||
      (this.#needs.get(key)?.size ?? 0) > MAX_NEEDS_PER_KEY;
    return isTooMany ? this.#settled(key, TOO_MANY) : this.#intern({ key, lookups: trimmed });
  }

  /** The passed providers, cut down to what can still matter, so that different paths lead to equal needs. */
  #relevant({ query, passed }: Lookup): Frame[] {
    const keys = entryOf(this.#dependencies, query.key, () => dependenciesOf(query.key));
    const kept: Frame[] = [];
    for (const frame of keys.size ? passed : []) {
      const listed = [...frame.listed].filter(([key]) => keys.has(key));
      if (!listed.length && !(frame.inherit && kept.length)) continue;
      const id = [
        listed.map(([key, all]) => [frame.certain.has(key), all.map(listedId)]).join(';'),
        frame.inherit && idOf(frame),
      ].join(' ');
      const excerpt = entryOf(this.#excerpts, id, () => ({ ...frame, listed: new Map(listed) }));
      if (!kept.includes(excerpt) || kept.some(isPositional)) kept.push(excerpt);
    }
    return kept;
  }

  #settled = (key: Key, outcome: Outcome): Need => this.#intern({ key, lookups: [], outcome });

  #intern(need: Need): Need {
    const lookups = new Map(need.lookups.map((lookup) => [lookupId(lookup), lookup]));
    const id = [need.outcome?.reason, need.lender && idOf(need.lender), ...[...lookups.keys()].sort()].join(
      '|',
    );
    const needs = entryOf(this.#needs, need.key, () => new Map());
    return entryOf(needs, id, () => ({ ...need, lookups: [...lookups.values()] }));
  }
}
