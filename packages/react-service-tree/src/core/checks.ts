/** Checks of arguments from plain JavaScript. All but `assertQuery` run in development only. */
import type { Binding } from './bindings.js';
import { ServiceError } from './ServiceError.js';
import type { AnyKey, Query } from './token.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the function ${value.name}`.trim();
  if (Array.isArray(value)) return 'an array';
  if (!isObject(value)) return String(value);
  return value.derived ? `${value.find ? 'the query' : 'the key'} ${value.label}` : 'an object';
}

const expected = (what: string, got: unknown): string => `Expected ${what}, but got ${describe(got)}.`;

const expectedKey = (got: unknown): string =>
  expected('a key made by token() or named()', got) +
  (got === undefined ? ' An undefined key is usually the sign of a circular import.' : '');

export function check(ok: unknown, where: string, what: string, got: unknown): void {
  if (!ok) throw new ServiceError('invalid', [where], { hint: expected(what, got) });
}

/** Stays in production builds, where bundling can change the order in which circular imports load. */
export function assertQuery(query: Query, ...path: string[]): void {
  if (!query?.derived) {
    throw new ServiceError(
      'invalid',
      [...path, typeof query],
      process.env.NODE_ENV !== 'production' ? { hint: expectedKey(query) } : {},
    );
  }
}

export function checkKey(key: Query, where: string): void {
  assertQuery(key, where);
  check(!key.find, where, 'a key made by token() or named()', key);
}

export function checkKeys(keys: readonly AnyKey[] | undefined, where: string): void {
  check(keys === undefined || Array.isArray(keys), where, 'an array of keys', keys);
  for (const key of keys ?? []) checkKey(key, where);
}

export function checkFunction(value: unknown, where: string, what = 'a function'): void {
  check(typeof value === 'function', where, what, value);
}

/** `types` maps each allowed option to its `typeof`. */
export function checkOptions(options: unknown, where: string, types: Record<string, string>): void {
  check(options === undefined || isObject(options), where, 'an options object', options);
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined) continue;
    check(Object.hasOwn(types, name), where, `one of the options ${Object.keys(types).join(', ')}`, name);
    const type = Array.isArray(value) ? 'array' : typeof value;
    check(type === types[name], where, `the option "${name}" to be of type ${types[name]}`, value);
  }
}

export function checkToken(name: unknown, options: unknown): void {
  check(typeof name === 'string' && name, 'token', 'a name', name);
  checkOptions(options, name as string, { default: 'function' });
}

export function checkBinding(
  kind: Binding['kind'],
  key: Query,
  deps: unknown,
  source: unknown,
  options?: { lifetime?: string; eager?: boolean },
): void {
  checkKey(key, `${kind} binding`);
  const { label } = key;
  check(Array.isArray(deps), label, 'an array of dependencies as the second argument', deps);
  if (kind !== 'value') checkFunction(source, label, 'a function or class as the third argument');
  checkOptions(options, label, {
    ...(kind !== 'value' && kind !== 'decorator' && { lifetime: 'string' }),
    ...(kind !== 'value' && { dispose: 'function' }),
    onMount: 'function',
    eager: 'boolean',
    sealed: 'boolean',
    inputs: 'array',
  });
  const { lifetime = 'contextual', eager } = options ?? {};
  const lifetimes = ['contextual', 'singleton', 'transient'];
  check(lifetimes.includes(lifetime), label, `one of the lifetimes ${lifetimes.join(', ')}`, lifetime);
  check(!eager || lifetime !== 'transient', label, 'a shared lifetime for an eager service', lifetime);
}

export function checkList(services: unknown): void {
  check(Array.isArray(services), 'services', 'an array of bindings', services);
  for (const item of (services as unknown[]).flat(Infinity)) {
    const isBinding = isObject(item) && item.identity;
    check(isBinding || item === false || item == null, 'services', 'a binding such as provideValue()', item);
  }
}
