import { checkToken } from './checks.js';
import type { Find } from './lookup.js';

/**
 * Anything that can be asked for: a key, or a key wrapped in `optional`, `all`, `inherited` or `own`.
 * Members that start with `~` exist only for the compiler.
 */
export interface Query<T = unknown, Needs = unknown> {
  /** How errors and the inspector print it: `Transporter("train")`. */
  readonly label: string;
  readonly '~service': T;
  readonly '~needs': Needs;
  /** @internal Keys have none: they are looked up as they are. */
  readonly find?: Find;
  /** @internal The queries made from this one, so that equal arguments give the same object. */
  readonly derived: Map<unknown, Query>;
}

/** A key of any service type. */
export interface AnyKey extends Query {
  readonly '~name': string | undefined;
  /** @internal The token that a named key was made from. */
  readonly token?: AnyKey;
  /** @internal */
  readonly default?: () => unknown;
}

/** What a binding is bound to: a token, or one of its names. */
export interface Key<T, Name extends string | undefined = string | undefined> extends AnyKey {
  readonly '~service': T;
  readonly '~accepts': (service: T) => T;
  readonly '~name': Name;
}

/** A typed key, made by `token`. */
export interface Token<T> extends Key<T, undefined> {}

/** The service type behind a query. */
export type ServiceOf<Q extends Query> = Q['~service'];

/** The service types behind a list or record of queries. */
export type ServicesOf<Queries> = {
  -readonly [Name in keyof Queries]: Queries[Name] extends Query<infer T> ? T : never;
};

/** The key that must be provided for a query to succeed; `never` when it always succeeds. */
export type NeedOf<Q> =
  Q extends Query<unknown, never>
    ? never
    : Q extends AnyKey
      ? Q
      : Q extends Query<unknown, infer Needs>
        ? Needs
        : never;

/**
 * Makes a typed key. The name is for people: two tokens with one name are different keys.
 * A `default` is built in the outermost scope, on first use, when nothing provides the token.
 *
 * @example
 * const Transporter = token<Transporter>('Transporter');
 * const Clock = token<Clock>('Clock', { default: () => new SystemClock() });
 */
export function token<T>(name: string, options: { default: () => T }): Token<T> & { '~needs': never };
export function token<T>(name: string, options?: { default?: () => T }): Token<T>;
export function token(name: string, options?: { default?: () => unknown }): Query {
  if (process.env.NODE_ENV !== 'production') checkToken(name, options);
  return { label: name, derived: new Map(), default: options?.default } as AnyKey;
}
