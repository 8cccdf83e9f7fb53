/**
 * Anything that can be asked for: a key, or a key wrapped in `optional`, `all`, `inherited` or `own`.
 * Members that start with `~` exist only for the compiler.
 */
export interface Query<T = unknown, Needs = unknown> {
  /** How errors and the inspector print it: `Transporter("train")`. */
  readonly label: string;
  readonly '~service': T;
  readonly '~needs': Needs;
  /** @internal How it searches the scopes. Keys have none: they are looked up as they are. */
  readonly find: unknown;
  /**
   * @internal The queries made from this one, so that equal arguments give the same object. `base` gives this
   * query itself, also to code that holds only a proxy of it. It is kept here so that a query can still be cloned.
   */
  readonly derived: Map<unknown, Query> & { base?: () => Query };
  /**
   * @internal Set if it holds an id. There is no end to ids, so nothing remembers such a query: it is made
   * anew each time, and compared by these.
   */
  parts: readonly unknown[] | undefined;
  /** @internal The `Role` of the instances that it is the key of. */
  role: unknown;
}

/** A key of any service type. */
export interface AnyKey extends Query {
  readonly '~name': string | undefined;
  /** @internal The token that a named key was made from. */
  readonly token: AnyKey | undefined;
  /** @internal */
  readonly default: (() => unknown) | undefined;
}

/** What a binding is bound to: a token, or one of its names. */
export interface Key<T, Name extends string | undefined = string | undefined> extends AnyKey {
  readonly '~service': T;
  readonly '~accepts': (service: T) => T;
  readonly '~name': Name;
}

/** A typed key, made by `token`. */
export interface Token<T> extends Key<T, undefined> {}

/** A class, which serves as the token for its instances. */
export type ServiceClass<T = unknown> = abstract new (...args: never) => T;

/** A query, or a class in the place of a token. */
export type QueryLike<T = unknown> = Query<T> | ServiceClass<T>;

/** A key, or a class in the place of a token. */
export type KeyLike = AnyKey | ServiceClass;

/** The token that a class stands for. A key stands for itself. */
export type KeyOf<K> = K extends ServiceClass<infer T> ? Token<T> : K;

/** The service type behind a query or a class. */
export type ServiceOf<Q extends QueryLike> = Q extends Query
  ? Q['~service']
  : Q extends ServiceClass<infer T>
    ? T
    : never;

/** The service types behind a list or record of queries. */
export type ServicesOf<Queries> = {
  -readonly [Name in keyof Queries]: Queries[Name] extends ServiceClass<infer T>
    ? T
    : Queries[Name] extends { readonly '~service': infer T }
      ? T
      : never;
};

/** The key that must be provided for a query to succeed; `never` when it always succeeds. */
export type NeedOf<Q> =
  Q extends Query<unknown, never>
    ? never
    : Q extends KeyLike
      ? KeyOf<Q>
      : Q extends Query<unknown, infer Needs>
        ? Needs
        : never;
