/** The public API of react-service-tree. */
import { type Binding, createKey, namedKey, type Query } from '../graph/services.ts';
import { call } from '../interpreter/calls.ts';
import { keyedQuery, queryOf, readFrom, readLocator, readServices } from '../interpreter/reads.ts';
import { locationOf, lose, render, taking, under } from '../values/effects.ts';
import type { Builtin, Run, Value } from '../values/types.ts';
import {
  builtin,
  component,
  either,
  element,
  fieldOf,
  forEachOption,
  hasHiddenFields,
  isNullish,
  itemsOf,
  list,
  many,
  namesIn,
  OPAQUE,
  object,
  optionsOf,
  partsOf,
  textOf,
  UNDEFINED,
  withFields,
} from '../values/values.ts';
import { placeOfScope, scopePlace, testScopePlace } from './frames.ts';
import { HARMLESS, IDENTITY } from './globals.ts';

/** An item of a dependency list that no provider has to bind. */
const NO_NEED: Value = { kind: 'builtin' };

const token = builtin(([name, options], run) => {
  run.app.keysMade++;
  const label = textOf(name) ?? `the token at ${locationOf(run)}`;
  const fallback = fieldOf(options, 'default');
  lose([fallback], run);
  if (fallback.kind === 'choice' || (options && hasHiddenFields(options))) return OPAQUE;
  return { kind: 'query', query: { key: createKey(label, 'service', !isNullish(fallback)), label } };
});

const parameter = builtin(([name], run) => {
  run.app.keysMade++;
  const label = textOf(name) ?? `the parameter at ${locationOf(run)}`;
  return { kind: 'query', query: { key: { ...createKey(label, 'service'), isParameter: true }, label } };
});

/** A function that makes one query from another. `undefined` is a query that the check does not model. */
const deriving = (derive: (query: Query, argument: Value) => Query | undefined): Builtin =>
  builtin(([base = OPAQUE, argument = UNDEFINED]) =>
    forEachOption(base, (option) =>
      forEachOption(argument, (one) => {
        const from = queryOf(option);
        const query = from && derive(from, one);
        return query ? { kind: 'query', query } : OPAQUE;
      }),
    ),
  );

const looking = (where: 'own' | 'inherited'): Value =>
  deriving((query) => (query.where ? undefined : { ...query, where, label: `${where}(${query.label})` }));

const supplying = deriving((query, written) => {
  const key = queryOf(written)?.key;
  // The library refuses `own` and `inherited` inside `given`.
  if (!key?.isParameter || query.where) return undefined;
  return { ...query, given: [...(query.given ?? []), key], label: `given(${key.label}, ${query.label})` };
});

const given = builtin(([key = OPAQUE, id = UNDEFINED, query = OPAQUE], run) => {
  lose([id], run);
  return call(supplying, [query, key], run);
});

function bind(key: Value, deps: Value[], options: Value | undefined, run: Run, kind?: 'decorator'): Value {
  const lifetime = fieldOf(options, 'lifetime');
  const queries = deps.filter((dep) => dep !== NO_NEED).map(queryOf);
  if (lifetime.kind !== 'literal' && queries.length && !kind) queries.push(undefined);
  return forEachOption(key, (option) => {
    const query = keyedQuery(option);
    if (!query) return OPAQUE;
    const binding: Binding = {
      key: query.key,
      deps: queries,
      kind: kind ?? (textOf(lifetime) === 'singleton' ? 'singleton' : 'plain'),
      at: locationOf(run),
    };
    query.key.bindings.push(binding);
    return { kind: 'binding', binding };
  });
}

const withDependencies = (kind?: 'decorator'): Value =>
  builtin(([key = OPAQUE, deps = UNDEFINED, source = key, options], run) => {
    lose([source, options ?? UNDEFINED], run);
    // A class that is its own key leaves the class out, and its options come third.
    const mayBeOptions = key.kind !== 'query' && !options && !keyedQuery(source);
    return bind(key, itemsOf(deps), mayBeOptions ? source : options, run, kind);
  });

const withoutDependencies = taking(1, ([key = OPAQUE], run) => bind(key, [], undefined, run));

const reading = (read: NonNullable<Builtin['call']>): Value => ({ ...builtin(read), readsArgument: 0 });
const useService: Value = {
  ...taking(1, ([query = OPAQUE], run) => readServices(query, run)),
  readsArgument: 0,
};

/** `reload(locator, query, options)` and `reset(locator, query)`. */
const readingFromLocator: Value = {
  ...taking(2, ([locator = OPAQUE, query = OPAQUE], run) => readFrom(placeOfScope(locator, run), query, run)),
  readsArgument: 1,
};

function readEach(queries: Value, run: Run): Record<string, Value> {
  if (hasHiddenFields(queries)) readServices(OPAQUE, run);
  return Object.fromEntries(
    namesIn(queries).map((name) => [name, readServices(fieldOf(queries, name), run)]),
  );
}

const ServiceProvider = component((props, run) => {
  const prop = (name: string): Value => fieldOf(props, name);
  const [services, scope, children] = [prop('services'), prop('scope'), prop('children')];
  // The library refuses the two together, so one that is written here rules out the other in a spread.
  const isLent = props.fields.has('scope') && !isNullish(scope);
  if (isLent) render(children, under(run, { kind: 'loan', lender: placeOfScope(scope, run) }));
  if (!isLent || (props.fields.has('services') && !isNullish(services)))
    render(children, { ...run, place: scopePlace(run.place, services, run, prop('inherit')) });
});

const TestProvider = component((props, run) => {
  const place = testScopePlace(fieldOf(props, 'overrides'), fieldOf(props, 'services'), run);
  render(fieldOf(props, 'children'), { ...run, place });
});

export const serviceTree: Record<string, Value> = {
  token,
  parameter,
  given,
  onDemand: deriving((query) => ({ ...query, label: `onDemand(${query.label})` })),
  named: deriving(({ key: base }, name) => {
    const key = namedKey(base, textOf(name));
    return { key, label: key.label };
  }),
  optional: deriving((query) => ({ ...query, optional: true, label: `optional(${query.label})` })),
  all: deriving((query) => ({ ...query, all: true, label: `all(${query.label})` })),
  inherited: looking('inherited'),
  own: looking('own'),
  requester: NO_NEED,
  abortSignal: NO_NEED,
  constant: taking(0, () => NO_NEED),
  provideValue: withoutDependencies,
  provideLatest: withoutDependencies,
  provideFactory: withDependencies(),
  provideAsync: withDependencies(),
  provideClass: withDependencies(),
  decorate: withDependencies('decorator'),
  provideAlias: builtin(([key = OPAQUE, target = OPAQUE], run) => bind(key, [target], undefined, run)),
  defineServices: IDENTITY,
  // A document picks at most one choice for each setting of the catalog.
  servicesFromConfig: builtin(([, catalog = OPAQUE]) => {
    const choicesIn = (value: Value): Value[] =>
      optionsOf(value).flatMap((one) => (hasHiddenFields(one) ? [OPAQUE] : partsOf(one)));
    return list([many(either(choicesIn(catalog).flatMap(choicesIn)))]);
  }),
  createScope: builtin(([services = OPAQUE, options], run) => ({
    kind: 'locator',
    place: scopePlace(placeOfScope(fieldOf(options, 'parent'), run), services, run),
  })),
  ServiceProvider,
  TestProvider,
  useService,
  useServiceState: useService,
  useServiceStatus: useService,
  useReload: useService,
  reload: readingFromLocator,
  reset: readingFromLocator,
  retain: HARMLESS,
  useServices: reading(([queries = OPAQUE], run) => object(readEach(queries, run), hasHiddenFields(queries))),
  useLocator: reading((_, run) => readLocator(run)),
  withServices: reading(([queries = OPAQUE, inner = OPAQUE], made) => {
    const wrapper: Builtin = component((props, run) => {
      const services = readEach(queries, { ...run, source: made.source, node: made.node });
      render(element(inner, withFields(props, services), run), run);
    });
    wrapper.fields = new Map();
    wrapper.whenLost = (run) => lose([element(wrapper, object({}, true), made)], run);
    return wrapper;
  }),
};
