import { createScope, provideAlias, provideFactory, provideValue, token } from 'react-service-tree/core';
import { expect, it, vi } from 'vitest';
import { afterCollection } from '../support/garbage';
import { createProbes, errorOf, tick } from '../support/probes';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

const slowly = (events, name) => async () => {
  events.push(`${name} starts`);
  await tick(2);
  events.push(`${name} ends`);
};

it('lets a repository finish closing before its database starts', async () => {
  const events = [];
  const scope = createScope([
    provideFactory(A, [B], () => ({ [Symbol.asyncDispose]: slowly(events, 'repository') })),
    provideFactory(B, [], () => ({}), { dispose: slowly(events, 'database') }),
  ]);
  scope.get(A);
  await scope[Symbol.asyncDispose]();
  expect(events).toEqual(['repository starts', 'repository ends', 'database starts', 'database ends']);
});

it('disposes children before parents, and waits for a child that is already closing', async () => {
  const events = [];
  const service = (key, name) => provideFactory(key, [], () => ({}), { dispose: slowly(events, name) });
  const parent = createScope([service(A, 'parent')]);
  const [early, late] = ['early', 'late'].map((name) => createScope([service(B, name)], { parent }));
  early.get(B);
  late.get(B);
  parent.get(A);
  early.dispose();
  await parent.dispose();
  expect(events.slice(-2)).toEqual(['parent starts', 'parent ends']);
  expect(events).toHaveLength(6);
  expect(errorOf(() => late.get(B)).code).toBe('disposed');
});

it("leaves a parent's instance alone when a child used, aliased or returned it", async () => {
  const { factory, live, expectAllDisposedOnce } = createProbes();
  const parent = createScope([provideFactory(A, [], factory('a'))]);
  const child = createScope([provideAlias(B, A), provideFactory(C, [A], (a) => a)], { parent });
  expect([child.get(B), child.get(C)]).toEqual([child.get(A), child.get(A)]);
  await child.dispose();
  await tick();
  expect(live()).toEqual(['a']);
  await Promise.all([parent.dispose(), parent.dispose()]);
  expectAllDisposedOnce();
});

it('calls no factory to dispose a binding that was never used', async () => {
  const [factory, dispose] = [vi.fn(), vi.fn()];
  await createScope([provideFactory(A, [], factory, { dispose })]).dispose();
  expect([factory.mock.calls, dispose.mock.calls]).toEqual([[], []]);
});

it('never disposes a provided value', async () => {
  const { make, live } = createProbes();
  const scope = createScope([provideValue(A, make('borrowed'))]);
  scope.get(A);
  await scope.dispose();
  expect(live()).toEqual(['borrowed']);
});

it('prefers the dispose option, then asyncDispose, then dispose', async () => {
  const calls = [];
  const both = () => ({
    [Symbol.asyncDispose]: () => calls.push('async'),
    [Symbol.dispose]: () => calls.push('sync'),
  });
  const scope = createScope([
    provideFactory(A, [B], both, { dispose: () => calls.push('option') }),
    provideFactory(B, [], both),
  ]);
  scope.get(A);
  await scope.dispose();
  expect(calls).toEqual(['option', 'async']);
});

it('runs the other disposers when some throw, and reports every error', async () => {
  const { factory, events } = createProbes();
  const scope = createScope([
    provideFactory(A, [B], () => 1, { dispose: () => JSON.parse('{') }),
    provideFactory(B, [C], () => 2, { dispose: () => Promise.reject(new Error('b')) }),
    provideFactory(C, [], factory('c')),
  ]);
  scope.get(A);
  const error = await scope.dispose().catch((thrown) => thrown);
  expect(error.code).toBe('dispose');
  expect(error.errors.map(({ path, cause }) => [path, cause.name])).toEqual([
    [['A'], 'SyntaxError'],
    [['B'], 'Error'],
  ]);
  expect(events).toEqual(['dispose c']);
});

it('disposes transients with the scope that asked, after their dependants', async () => {
  const { factory, events } = createProbes();
  const parent = createScope([provideFactory(A, [], factory('transient'), { lifetime: 'transient' })]);
  const child = createScope([provideFactory(B, [A], factory('dependant'))], { parent });
  child.get(B);
  child.get(A);
  await child.dispose();
  expect(events).toEqual(['dispose dependant', 'dispose transient', 'dispose transient']);
});

it('disposes what an eager failure had already built', async () => {
  const { factory, expectAllDisposedOnce, built } = createProbes();
  const services = [
    provideFactory(A, [], factory('a')),
    provideFactory(B, [A], () => JSON.parse('{'), { eager: true }),
  ];
  expect(errorOf(() => createScope(services)).code).toBe('factory');
  expect(built).toHaveLength(1);
  expectAllDisposedOnce();
});

it('keeps no transient that needs no disposal, and nothing of a disposed child', async () => {
  const parent = createScope([
    provideFactory(A, [], () => ({}), { lifetime: 'transient' }),
    provideFactory(B, [C], () => ({})),
  ]);
  const refs = await (async () => {
    const child = createScope([provideFactory(C, [], () => ({}))], { parent });
    const made = [parent.get(A), child.get(B), child.get(C), child].map((value) => new WeakRef(value));
    await child.dispose();
    return made;
  })();
  await afterCollection(() => expect(refs.filter((ref) => ref.deref())).toEqual([]));
  expect(parent.has(A)).toBe(true);
});
