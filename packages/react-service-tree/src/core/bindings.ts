import { assertQuery, checkBinding } from './checks.js';
import type { Instance } from './plan.js';
import type { AnyKey, NeedOf, Query, ServiceOf, ServicesOf } from './token.js';

/** How many instances a binding has. */
export type Lifetime = 'contextual' | 'singleton' | 'transient';

/** The last argument of the `provide…` functions. */
export interface BindingOptions<T> {
  /**
   * - `'contextual'` (default): shared, except that a subtree which overrides a dependency gets its own.
   * - `'singleton'`: one for the declaring scope, with dependencies from there.
   * - `'transient'`: one per `get`, per dependant and per mounted hook.
   */
  lifetime?: Lifetime;
  /** Used in place of `Symbol.asyncDispose` and `Symbol.dispose`. A promise is awaited. */
  dispose?: (instance: T) => unknown;
  /** A side effect for committed React trees. A function that it returns is its cleanup. */
  onMount?: (instance: T) => unknown;
  /** Build with the scope (in React: when the provider commits), not on first use. */
  eager?: boolean;
  /** Forbid overriding or decorating the key in scopes below. */
  sealed?: boolean;
  /** Compared between renders in place of the function or value, as a hook's dependency list is. */
  inputs?: readonly unknown[];
}

/** How one key gets its service. Plain data: it builds nothing and can be used in many scopes. */
export interface Binding<Provides = AnyKey, Needs = unknown> {
  readonly key: Provides;
  readonly '~needs': Needs;
  /** @internal A `'query'` binding stands in for the answer to a query such as `all`. */
  readonly kind: 'value' | 'factory' | 'class' | 'async' | 'alias' | 'decorator' | 'default' | 'query';
  /** @internal */
  readonly deps: readonly Query[];
  /** @internal */
  readonly options: BindingOptions<unknown>;
  /** @internal Two bindings are equal when these are, item by item. */
  readonly identity: readonly unknown[];
  /** @internal */
  readonly create: (args: unknown[], instance: Instance) => unknown;
  /** @internal How many leading dependencies it hands on. If one of those is transient, so is this. */
  passes?: number;
  /** @internal Whether the value's own dispose method is ours to call. */
  owns?: (value: unknown, args: unknown[]) => boolean;
}

/** Bindings, lists of them (modules), and `false`, `null` or `undefined` for those left out. */
export type Services = readonly (Binding | Services | false | null | undefined)[];

/** A list of dependencies whose item types are inferred one by one. */
export type Deps = readonly Query[];

/** @internal */
export function bind<K extends AnyKey, Needs>(
  kind: Binding['kind'],
  key: K,
  deps: Deps,
  source: unknown,
  create: Binding['create'],
  given?: object,
): Binding<K, Needs> {
  const options: BindingOptions<unknown> = given ?? {};
  if (process.env.NODE_ENV !== 'production') checkBinding(kind, key, deps, source, options);
  assertQuery(key);
  for (const dep of deps) assertQuery(dep, key.label);
  const { lifetime = 'contextual', eager, sealed, inputs = [source] } = options;
  const identity = [key, kind, lifetime, !eager, !sealed, ...deps, ...inputs];
  return { key, kind, deps, options, identity, create } as unknown as Binding<K, Needs>;
}

/** @internal A binding that the library makes for itself, to answer `query`. */
export const standIn = (
  kind: 'default' | 'query',
  query: Query,
  create: Binding['create'],
  options: BindingOptions<unknown> = {},
): Binding =>
  ({
    key: query,
    kind,
    deps: [],
    options,
    identity: [query],
    create,
    passes: Infinity,
  }) as unknown as Binding;

export function sameItems<T>(
  a: readonly T[] | undefined,
  b: readonly T[] | undefined,
  same: (a: T, b: T) => boolean = Object.is,
): boolean {
  if (!a || !b || a.length !== b.length) return a === b;
  for (let index = a.length; index--; ) if (!same(a[index] as T, b[index] as T)) return false;
  return true;
}

export const sameBinding = (a: Binding, b: Binding): boolean => sameItems(a.identity, b.identity);

/**
 * Binds a key to a value that someone else owns. It is never disposed, called or awaited.
 *
 * @example provideValue(ApiUrl, '/api')
 */
export const provideValue = <K extends AnyKey>(
  key: K,
  value: ServiceOf<K>,
  options?: Omit<BindingOptions<ServiceOf<K>>, 'lifetime' | 'dispose'>,
): Binding<K, never> => bind('value', key, [], value, () => value, options);

/**
 * Binds a key to a function, called on first use with the services in `deps`.
 *
 * @example provideFactory(Api, [ApiUrl], (url) => createApi(url))
 */
export const provideFactory = <K extends AnyKey, const D extends Deps>(
  key: K,
  deps: D,
  factory: (...deps: ServicesOf<D>) => ServiceOf<K>,
  options?: BindingOptions<ServiceOf<K>>,
): Binding<K, NeedOf<D[number]>> =>
  bind('factory', key, deps, factory, (args) => factory(...(args as ServicesOf<D>)), options);

/**
 * Binds a key to a class, constructed on first use with the services in `deps`.
 *
 * @example provideClass(Producer, [Transporter], CarProducer)
 */
export const provideClass = <K extends AnyKey, const D extends Deps>(
  key: K,
  deps: D,
  Class: new (...deps: ServicesOf<D>) => ServiceOf<K>,
  options?: BindingOptions<ServiceOf<K>>,
): Binding<K, NeedOf<D[number]>> =>
  bind('class', key, deps, Class, (args) => new Class(...(args as ServicesOf<D>)), options);

export const first = (args: unknown[]): unknown => args[0];

/**
 * Makes `key` another way to ask for `target`: the same instance, disposed once.
 *
 * @example provideAlias(Transporter, named(Transporter, 'train'))
 */
export const provideAlias = <K extends AnyKey, Target extends Query<ServiceOf<K>>>(
  key: K,
  target: Target,
): Binding<K, NeedOf<Target>> =>
  Object.assign(bind<K, never>('alias', key, [target], first, first), { passes: 1 });
