import { first, standIn } from './bindings.js';
import { assertQuery, check, checkKey } from './checks.js';
import { chainOf, type Frame, frameAt } from './frame.js';
import { type Find, find, inherits, type Match } from './lookup.js';
import type { AnyKey, Key, NeedOf, Query, ServiceOf, Token } from './token.js';

export const createQuery = <T, Needs>(label: string, find: Find): Query<T, Needs> =>
  ({ label, find, derived: new Map() }) as Query<T, Needs>;

/** Makes a query from `base` once, so that it can be written inline. */
function derive<Q extends Query>(base: Query, id: unknown, make: () => Q): Q {
  assertQuery(base);
  if (!base.derived.has(id)) base.derived.set(id, make());
  return base.derived.get(id) as Q;
}

function checkIsToken(token: AnyKey, where: string): void {
  checkKey(token, where);
  check(!token.token, where, 'a token without a name', token);
}

/**
 * The key for one of a token's several implementations. Equal arguments give the same key.
 *
 * @example locator.get(named(Transporter, cars > 12 ? 'train' : 'truck'))
 */
export function named<T, const Name extends string>(token: Token<T>, name: Name): Key<T, Name> {
  if (process.env.NODE_ENV !== 'production') {
    checkIsToken(token, 'named');
    check(typeof name === 'string', token.label, 'a string as the name', name);
  }
  const label = (): string => `${token.label}(${JSON.stringify(name)})`;
  return derive(
    token,
    name,
    () => ({ label: label(), derived: new Map(), token }) as unknown as Key<T, Name>,
  );
}

/**
 * The service, or `undefined` when nothing provides it. One that fails to build is still an error.
 *
 * @example useService(optional(Analytics))?.track('opened')
 */
export const optional = <T>(query: Query<T>): Query<T | undefined, never> =>
  derive(query, optional, () => {
    const self = createQuery<T | undefined, never>(
      `optional(${query.label})`,
      (from, site, accept) => find(query, from, site, accept) ?? [{ binding, frame: frameAt(from, 0) }, from],
    );
    const binding = standIn('query', self, first);
    return self;
  });

/**
 * Every visible implementation of a token, named or not, outermost first. A nearer one with the same
 * name takes the farther one's place. The array is frozen, and stays the same while its items do.
 *
 * @example for (const plugin of useService(all(Plugin))) plugin.start();
 */
export const all = <T>(token: Token<T>): Query<readonly T[], never> =>
  derive(token, all, () => {
    if (process.env.NODE_ENV !== 'production') checkIsToken(token, 'all');
    const self = createQuery<readonly T[], never>(`all(${token.label})`, (from, site, accept) => {
      const chain = chainOf(from).reverse();
      const keys = new Set(
        chain.flatMap((frame) => keysOf(frame, token).filter((key) => accept(key, frame))),
      );
      const provided = [...keys].flatMap((key) => {
        const match = find(key, from, site, (_, frame) => frame && accept(key, frame));
        return match ? [match] : [];
      });
      const matches = provided.length
        ? provided
        : [find(token, from, site, accept)].filter((match) => !!match);
      const depth = matches.reduce((deepest, [entry]) => Math.max(deepest, entry.frame.depth), 0);
      return [{ binding, frame: chain[depth] as Frame, deps: matches.map(exactly) }, from];
    });
    const binding = standIn('query', self, (services) => Object.freeze([...services]));
    return self;
  });

const exactly = (match: Match): Query => createQuery(match[0].binding.key.label, () => match);

let keysByToken: WeakMap<Frame, Map<AnyKey, AnyKey[]>> | undefined;

/** Indexed once per frame, so that `all` does not slow down with unrelated bindings. */
function keysOf(frame: Frame, token: AnyKey): AnyKey[] {
  keysByToken ??= new WeakMap();
  let index = keysByToken.get(frame);
  if (!index) {
    index = new Map();
    keysByToken.set(frame, index);
    for (const { key } of frame.bindings) {
      const base = key.token ?? key;
      if (!index.get(base)?.push(key)) index.set(base, [key]);
    }
  }
  return index.get(token) ?? [];
}

/**
 * Skips the nearest scope. In a dependency list, that is the scope which declares the binding.
 *
 * @example provideFactory(Logger, [inherited(Logger)], (parent) => parent.child('checkout'))
 */
export const inherited = <Q extends Query>(query: Q): Query<ServiceOf<Q>, Above<NeedOf<Q>>> =>
  derive(query, inherited, () =>
    createQuery(`inherited(${query.label})`, (_, { frame: nearest }, accept) => {
      const from = nearest.parent ?? nearest;
      return find(
        query,
        from,
        { frame: from },
        (key, frame) => (!frame || (frame !== nearest && inherits(nearest, key))) && accept(key, frame),
      );
    }),
  );

/** A key that has to come from a scope above, for `defineServices`. */
export type Above<K> = K extends AnyKey ? { readonly inherited: K } : K;

/**
 * Looks in the nearest scope only. In a dependency list, that is the scope which declares the binding.
 *
 * @example useService(own(FormState))
 */
export const own = <Q extends Query>(query: Q): Query<ServiceOf<Q>, NeedOf<Q>> =>
  derive(query, own, () =>
    createQuery(`own(${query.label})`, (_, site, accept) =>
      find(query, site.frame, site, (key, frame) => frame === site.frame && accept(key, frame)),
    ),
  );
