import { check, checkOptions, expected } from '../errors/checks.js';
import { DEV } from '../errors/dev.js';
import { ServiceError } from '../errors/ServiceError.js';
import { acrossCopies } from './acrossCopies.js';
import type { AnyKey, Key, KeyLike, Query, QueryLike, ServiceClass, Token } from './types.js';

/** A query with an id is made anew in each render, and so is all that is derived from it. */
const NOTHING_DERIVED = /* @__PURE__ */ new Map();

/** A query is known by its identity. It is of a class, since stores such as MobX copy or wrap plain objects. */
class ServiceQuery {
  declare label: string;
  declare find: unknown;
  declare derived: Query['derived'];
  declare parts: Query['parts'];
  declare role: unknown;
  declare token: AnyKey | undefined;
  declare default: (() => unknown) | undefined;

  constructor(label: string, find: unknown, token?: AnyKey, create?: () => unknown, parts?: Query['parts']) {
    this.label = label;
    this.find = find;
    this.derived = parts ? NOTHING_DERIVED : new Map();
    if (!parts) this.derived.base = () => this as Partial<Query> as Query;
    this.parts = parts;
    this.role = undefined;
    this.token = token;
    this.default = create;
  }

  /** It is not iterable. But valtio, which wraps even the instances of classes, spares what has this name. */
  get [Symbol.iterator](): undefined {
    return undefined;
  }

  /** Some tools take every `[object Object]` for plain. It also tells a query from a serialised copy. */
  get [Symbol.toStringTag](): string {
    return 'Query';
  }
}

export const createQuery = (label: string, find?: unknown, token?: AnyKey, create?: () => unknown): AnyKey =>
  new ServiceQuery(label, find, token, create) as Partial<AnyKey> as AnyKey;

/** For a query that nothing remembers, such as one with an id. It is cheaper to make. */
export const createPassingQuery = (label: string, find: unknown, parts: readonly unknown[]): Query =>
  new ServiceQuery(label, find, undefined, undefined, parts) as Partial<Query> as Query;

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
  if (DEV && process.env.NODE_ENV !== 'production') {
    check(typeof name === 'string' && name, 'token', 'a name', name);
    checkOptions(options, name, { default: 'function' });
  }
  return createQuery(name, undefined, undefined, options?.default);
}

const KEY = 'a key made by token() or named(), or a class';

let classKeys: WeakMap<object, AnyKey> | undefined;

export const isQuery = (given: unknown): given is Query =>
  typeof given === 'object' && !!(given as Query)?.derived;

/** The query that `given` stands for. Production checks it too: bundling can reorder circular imports. */
export function queryOf(given: QueryLike, where?: string): Query {
  // A key that has been cloned, or that an earlier version made, has no `base`.
  if (isQuery(given)) return given.derived.base?.() ?? given;
  if (typeof given === 'function' && given.prototype) {
    classKeys ??= acrossCopies('classes', () => new WeakMap());
    if (!classKeys.has(given)) classKeys.set(given, createQuery(given.name || 'class'));
    return classKeys.get(given) as Query;
  }
  let hint: string | undefined;
  if (DEV && process.env.NODE_ENV !== 'production') {
    const advice =
      given === undefined
        ? 'An undefined key is usually the sign of a circular import. In a test, jest.mock() drops the tokens of the module that it mocks: take them from jest.requireActual(), or override the service with createTestScope().'
        : 'In a dependency list, wrap a plain value in constant().';
    hint = `${expected(KEY, given)} ${advice}`;
  }
  throw new ServiceError('invalid', [where as string, typeof given], { hint });
}

export function keyOf(given: KeyLike, where: string): AnyKey {
  const key = queryOf(given, where);
  if (DEV && process.env.NODE_ENV !== 'production') check(!key.find, where, KEY, key);
  return key as AnyKey;
}

export function keysOf(given: readonly KeyLike[] | undefined, where: string): AnyKey[] | undefined {
  if (DEV && process.env.NODE_ENV !== 'production') {
    check(given === undefined || Array.isArray(given), where, 'an array of keys', given);
  }
  return given?.map((key) => keyOf(key, where));
}

export function tokenOf(given: KeyLike, where: string): AnyKey {
  const key = keyOf(given, where);
  if (DEV && process.env.NODE_ENV !== 'production') {
    check(!key.token, where, 'a token without a name', key);
    check(!key.role, where, 'a token that is no parameter', key);
  }
  return key;
}

/** Makes a query from `base` once, so that it can be written inline. */
export function derive<Q extends Query>(base: QueryLike, id: unknown, make: (base: Query) => Query): Q {
  const query = queryOf(base);
  if (query.parts) return Object.assign(make(query), { parts: [id, query] }) as Query as Q;
  if (!query.derived.has(id)) query.derived.set(id, make(query));
  return query.derived.get(id) as Q;
}

/**
 * The key for one of a token's several implementations. Equal arguments give the same key.
 *
 * @example locator.get(named(Transporter, cars > 12 ? 'train' : 'truck'))
 */
export function named<T, const Name extends string>(
  token: Token<T> | ServiceClass<T>,
  name: Name,
): Key<T, Name> {
  const base = tokenOf(token, 'named');
  if (DEV && process.env.NODE_ENV !== 'production') {
    check(typeof name === 'string', base.label, 'a string as the name', name);
  }
  return derive(base, name, () => createQuery(`${base.label}(${JSON.stringify(name)})`, undefined, base));
}
