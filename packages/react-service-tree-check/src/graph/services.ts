/** Keys, queries and bindings, as far as the source shows them. */

export interface Key {
  /** A context's is empty until it is put in a variable. */
  label: string;
  readonly kind: 'service' | 'context';
  readonly hasDefault: boolean;
  /** Code that the check cannot see has it, and may provide it. */
  isForeign?: boolean;
  /** For a context: the app has a provider for it, or a default that only stands in for one. */
  expectsProvider?: boolean;
  readonly isParameter?: boolean;
  /** For a key from `named`. */
  readonly token?: Key;
  /** The keys that `named` has made from this one. */
  readonly names: Map<string | undefined, Key>;
  /** Every binding of it in the app. */
  readonly bindings: Binding[];
  /** Those of them that a `TestProvider` puts in the place of the others below it. */
  overrides?: readonly Binding[];
}

export const createKey = (label: string, kind: Key['kind'], hasDefault = false): Key => ({
  label,
  kind,
  hasDefault,
  names: new Map(),
  bindings: [],
});

/** `named(token, name)`. A name that is only known at run time is `undefined`, and may be any. */
export function namedKey(token: Key, name: string | undefined): Key {
  const label = `${token.label}(${name === undefined ? '…' : JSON.stringify(name)})`;
  const key = token.names.get(name) ?? { ...createKey(label, 'service'), token };
  token.names.set(name, key);
  return key;
}

export const hasUnknownName = (key: Key): boolean => key.token?.names.get(undefined) === key;

/** What `useLocator` needs: any `ServiceProvider` at all. */
export const ANY_PROVIDER: Key = createKey('ServiceProvider', 'service');

export interface Query {
  readonly key: Key;
  readonly label: string;
  readonly optional?: boolean;
  readonly all?: boolean;
  /** The parameters that `given` supplies to it, and to all that it needs. */
  readonly given?: readonly Key[];
  /** It asks whether a token is bound, as if that had no default. */
  readonly skipsDefault?: boolean;
  readonly where?: 'own' | 'inherited' | undefined;
}

/** Whether a token's default answers this query if nothing binds the token. */
export const mayUseDefault = ({ key, optional, all, where, skipsDefault }: Query): boolean =>
  key.kind === 'service' && key.hasDefault && !optional && !all && where !== 'own' && !skipsDefault;

/** The keys that can answer a query. */
export const keysOf = ({ key, all }: Query): Key[] => (all ? [key, ...key.names.values()] : [key]);

export interface Binding {
  readonly key: Key;
  /** `undefined` stands for a dependency that the check cannot read. */
  readonly deps: readonly (Query | undefined)[];
  readonly kind: 'plain' | 'singleton' | 'decorator';
  readonly at: string;
}

/** A binding in a provider's list. */
export interface Listed {
  readonly binding: Binding;
  /** If a condition decides whether it is listed: the keys that are bound whenever it is. */
  readonly alongside: ReadonlySet<Key> | undefined;
}

/** What one provider or scope declares. */
export interface Frame {
  readonly at: string;
  readonly listed: ReadonlyMap<Key, readonly Listed[]>;
  /** The keys that it binds under every condition. */
  readonly certain: ReadonlySet<Key>;
  readonly inherit: readonly Key[] | undefined;
  /** False if part of its `services` or `inherit` is hidden from the check. */
  readonly isReadable: boolean;
}
