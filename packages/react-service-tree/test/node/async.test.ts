import {
  abortSignal,
  all,
  createScope,
  named,
  provideAsync,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree/core';
import { expect, it, vi } from 'vitest';
import { createLoader, createProbes, errorOf, tick } from '../support/probes';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name));

it('builds a plain dependant with the loaded value, and gives it synchronously from then on', async () => {
  const scope = createScope([
    provideAsync(A, [], async () => 'db'),
    provideFactory(B, [A], (db) => ({ db })),
  ]);
  expect(errorOf(() => scope.get(B))).toMatchObject({ code: 'loading', path: ['B', 'A'] });
  expect(await scope.getAsync(B)).toEqual({ db: 'db' });
  expect(scope.get(B)).toBe(await scope.getAsync(B));
});

it('runs independent loads in parallel, each once, and each as soon as it can', async () => {
  const [a, b, c] = [createLoader(), createLoader(), createLoader()];
  const scope = createScope([
    provideAsync(A, [], a.load),
    provideAsync(B, [A], b.load),
    provideAsync(C, [], c.load),
    provideFactory(D, [B, C, A], (...deps) => deps.length),
  ]);
  const counts = () => [a, b, c].map(({ loads }) => loads.length);
  const results = Promise.all([scope.getAsync(D), scope.getAsync(D)]);
  expect(counts()).toEqual([1, 0, 1]);
  a.resolveAll();
  await tick();
  expect(counts()).toEqual([1, 1, 1]);
  b.resolveAll();
  c.resolveAll();
  expect(await results).toEqual([3, 3]);
  expect(counts()).toEqual([1, 1, 1]);
});

it('loads through all, per override, and per request for a transient', async () => {
  let count = 0;
  const root = createScope([
    provideValue(B, 'root'),
    provideAsync(named(A, 'shared'), [B], async (b) => b),
    provideAsync(named(A, 'fresh'), [], async () => ++count, { lifetime: 'transient' }),
  ]);
  expect(await root.getAsync(all(A))).toEqual(['root', 1]);
  expect(await createScope([provideValue(B, 'child')], { parent: root }).getAsync(all(A))).toEqual([
    'child',
    2,
  ]);
});

it('fails as soon as one load does, keeps the failure for get, and retries in getAsync', async () => {
  const [a, slow] = [createLoader(), createLoader()];
  const scope = createScope([
    provideAsync(A, [], a.load),
    provideAsync(C, [], slow.load),
    provideFactory(B, [C, A], () => 'b'),
  ]);
  const cause = new Error('offline');
  const result = scope.getAsync(B);
  a.loads[0].reject(cause);
  await expect(result).rejects.toMatchObject({ code: 'factory', path: ['B', 'A'], cause });
  expect(errorOf(() => scope.get(A))).toMatchObject({ path: ['A'], cause });
  expect(a.loads).toHaveLength(1);
  const retried = scope.getAsync(B);
  a.resolveAll();
  slow.resolveAll();
  expect(await retried).toBe('b');
  expect([a.loads.length, slow.loads.length]).toEqual([2, 1]);
});

it('treats an async factory that throws at once as a failed load', async () => {
  const factory = vi.fn(() => JSON.parse('{'));
  await expect(createScope([provideAsync(A, [], factory)]).getAsync(A)).rejects.toMatchObject({
    code: 'factory',
  });
  expect(factory).toHaveBeenCalledOnce();
});

it('raises no unhandled rejection for a preload or an eager load that fails', async () => {
  const fails = () => Promise.reject(new Error('offline'));
  const scope = createScope([provideAsync(A, [], fails), provideAsync(B, [], fails, { eager: true })]);
  scope.getAsync(A);
  await tick();
  expect([A, B].map((key) => errorOf(() => scope.get(key)).code)).toEqual(['factory', 'factory']);
});

it('aborts a load on disposal, rejects those who wait, and disposes a result that comes late', async () => {
  const { make, built, expectAllDisposedOnce } = createProbes();
  const loader = createLoader(() => make('late'));
  const next = vi.fn();
  const scope = createScope([provideAsync(A, [abortSignal], loader.load), provideAsync(B, [A], next)]);
  const waiting = scope.getAsync(B);
  const [signal] = loader.loads[0].args;
  expect(signal.aborted).toBe(false);
  await scope.dispose();
  expect(signal.aborted).toBe(true);
  await expect(waiting).rejects.toMatchObject({ code: 'disposed' });
  loader.resolveAll();
  await tick();
  expect(built).toHaveLength(1);
  expectAllDisposedOnce();
  expect(next).not.toHaveBeenCalled();
});

it("goes on with a parent's load when the child that started it is disposed", async () => {
  const loader = createLoader(() => 'db');
  const parent = createScope([provideAsync(A, [abortSignal], loader.load)]);
  const child = createScope([], { parent });
  const fromChild = child.getAsync(A);
  await child.dispose();
  loader.resolveAll();
  expect(await parent.getAsync(A)).toBe('db');
  await expect(fromChild).rejects.toMatchObject({ code: 'disposed' });
  expect(loader.loads.map(({ args }) => args[0].aborted)).toEqual([false]);
});
