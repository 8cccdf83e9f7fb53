import {
  all,
  createScope,
  decorate,
  named,
  optional,
  provideAlias,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  token,
  validate,
} from 'react-service-tree/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createProbes, errorOf } from '../support/probes';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name));
const needs = (key, ...deps) => provideFactory(key, deps, () => ({}));
afterEach(() => vi.unstubAllEnvs());

it('gives the path and the cause when a constructor three levels down throws', () => {
  const cause = new Error('no fuel');
  class Broken {
    constructor() {
      throw cause;
    }
  }
  const error = errorOf(() => createScope([needs(A, B), needs(B, C), provideClass(C, [], Broken)]).get(A));
  expect(error).toMatchObject({ name: 'ServiceError', code: 'factory', path: ['A', 'B', 'C'] });
  expect(error.cause).toBe(cause);
  expect(error.message).toMatch(/A → B → C.*no fuel/s);
});

it('stays usable after a failed build, and still disposes the dependencies built for it', async () => {
  const { factory, built, expectAllDisposedOnce } = createProbes();
  const flaky = vi.fn(factory('a')).mockImplementationOnce(() => JSON.parse('{'));
  const scope = createScope([provideFactory(A, [B], flaky), provideFactory(B, [], factory('b'))]);
  expect(errorOf(() => scope.get(A)).code).toBe('factory');
  expect(scope.get(A).name).toBe('a');
  await scope.dispose();
  expect(built).toHaveLength(2);
  expectAllDisposedOnce();
});

it('names the path and the scopes searched for a missing key, and keeps them in production', () => {
  const scope = createScope([], {
    name: 'plant',
    parent: createScope([needs(A, named(B, 'train'))], { name: 'company' }),
  });
  const facts = { code: 'missing', path: ['A', 'B("train")'], scopes: ['plant', 'company'] };
  expect(errorOf(() => scope.get(A))).toMatchObject({
    ...facts,
    hint: expect.stringContaining('Nothing provides'),
  });
  vi.stubEnv('NODE_ENV', 'production');
  const error = errorOf(() => scope.get(A));
  expect(error).toMatchObject(facts);
  expect(error.hint).toBeUndefined();
  expect(error.message).toContain('missing: A → B("train")');
});

it('gives the path of a cycle, also one that a factory makes through its own scope', () => {
  const scope = createScope([
    needs(A, B),
    needs(B, C),
    needs(C, B),
    provideFactory(D, [], () => scope.get(D)),
  ]);
  expect(errorOf(() => scope.get(A))).toMatchObject({ code: 'cycle', path: ['A', 'B', 'C', 'B'] });
  expect(errorOf(() => scope.get(D)).cause.code).toBe('cycle');
});

it('refuses two different bindings for one key', () => {
  expect(errorOf(() => createScope([provideValue(A, 1), [provideValue(A, 2)]]))).toMatchObject({
    code: 'duplicate',
    path: ['A'],
  });
});

it('refuses every use of a disposed scope', async () => {
  const scope = createScope([provideValue(A, 1)]);
  scope.get(A);
  await scope.dispose();
  for (const use of [() => scope.get(A), () => scope.has(A), () => createScope([], { parent: scope })]) {
    expect(errorOf(use).code).toBe('disposed');
  }
  await expect(scope.getAsync(A)).rejects.toMatchObject({ code: 'disposed' });
});

it.each(['development', 'production'])('refuses an undefined key or dependency in %s', (mode) => {
  vi.stubEnv('NODE_ENV', mode);
  for (const use of [
    () => provideValue(undefined, 1),
    () => needs(A, B, undefined),
    () => createScope([]).get(undefined),
    () => optional(undefined),
  ]) {
    const error = errorOf(use);
    expect([error.code, error.path.at(-1)]).toEqual(['invalid', 'undefined']);
    expect(/circular import/.test(error.message)).toBe(mode === 'development');
  }
});

it.each([
  [() => token(), /a name/],
  [() => token('A', { default: 1 }), /"default" to be of type function/],
  [() => named(A, 3), /a string as the name/],
  [() => all(named(A, 'x')), /a token without a name/],
  [() => provideValue('A', 1), /a key made by token.*"A"/],
  [() => provideValue(optional(A), 1), /the query optional\(A\)/],
  [() => provideValue(A, 1, { dispose() {} }), /one of the options.*"dispose"/],
  [() => provideClass(A, class Truck {}, []), /array of dependencies.*function Truck/],
  [() => provideAsync(A, [], Promise.resolve()), /a function or class/],
  [() => decorate(A, (inner) => inner), /array of dependencies/],
  [() => provideAlias(A, 'B'), /a key made by token/],
  [() => provideFactory(A, [], Object, { lifetime: 'scoped' }), /lifetimes.*"scoped"/],
  [() => provideFactory(A, [], Object, { lifetime: 'transient', eager: true }), /shared lifetime/],
  [() => provideFactory(A, [], Object, { inputs: 1 }), /"inputs" to be of type array/],
  [() => createScope(provideValue(A, 1)), /an array of bindings/],
  [() => createScope([A]), /a binding.*the key A/],
  [() => createScope([], { parent: {} }), /a scope from createScope/],
])('names the wrong argument in %s', (use, message) => {
  expect(errorOf(use)).toMatchObject({ code: 'invalid', message: expect.stringMatching(message) });
});

describe('large graphs', () => {
  function chain(length, width = 1) {
    const keys = Array.from({ length }, (_, index) => token(`K${index}`));
    const services = keys.map((key, index) => needs(key, ...Array(index ? width : 0).fill(keys[index - 1])));
    return { keys, services, scope: createScope(services) };
  }

  it('builds and disposes a chain of 1,000 diamonds', async () => {
    const { keys, services, scope } = chain(1000, 2);
    expect(scope.get(keys.at(-1))).toEqual({});
    expect(validate(services.toReversed())).toEqual([]);
    await scope.dispose();
  });

  it('refuses a longer chain in any order of requests, without overflowing the stack', () => {
    const { keys, services, scope } = chain(10_000);
    expect(errorOf(() => scope.get(keys.at(-1)))).toMatchObject({ code: 'too-deep', path: ['K9999'] });
    for (const key of keys.slice(0, 1000)) scope.get(key);
    expect(errorOf(() => scope.get(keys[1000])).message).toMatch(/too-deep.*1,000/s);
    for (const list of [services, services.toReversed()])
      expect(validate(list).map(({ code }) => code)).toEqual(['too-deep']);
  });

  it('resolves and disposes through 10,000 nested scopes', async () => {
    const root = createScope([provideValue(A, 1)]);
    let scope = root;
    for (let depth = 0; depth < 10_000; depth++) scope = createScope([], { parent: scope });
    expect(scope.get(A)).toBe(1);
    await root.dispose();
  });
});
