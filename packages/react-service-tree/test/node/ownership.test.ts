import { MessageChannel } from 'node:worker_threads';
import { wrap } from 'comlink';
import {
  abortSignal,
  all,
  createScope,
  provideAsync,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree/core';
import { expect, it, vi } from 'vitest';
import { takeLogs } from '../support/failOnConsole';
import { createLoader, createProbes, tick } from '../support/probes';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));
const firstOfAll = provideFactory(B, [all(A)], (list) => list[0]);

it('leaves an object that a child picks from a list to its owner', async () => {
  const { factory, live, expectAllDisposedOnce } = createProbes();
  const root = createScope([provideFactory(A, [], factory('a'))]);
  const child = createScope([firstOfAll], { parent: root });
  child.get(B);
  await child.dispose();
  expect(live()).toEqual(['a']);
  await root.dispose();
  expectAllDisposedOnce();
});

it('never disposes a provided value that a factory hands on', async () => {
  const { make, live } = createProbes();
  const scope = createScope([provideValue(A, make('given')), firstOfAll]);
  scope.get(B);
  await scope.dispose();
  expect(live()).toEqual(['given']);
});

it('still disposes its own service when a scope below provides it as a value', async () => {
  const { factory, expectAllDisposedOnce } = createProbes();
  const root = createScope([provideFactory(A, [], factory('a'))]);
  createScope([provideValue(B, root.get(A))], { parent: root }).get(B);
  await root.dispose();
  expectAllDisposedOnce();
});

it.each([
  ['its method', undefined],
  ['the option', { dispose: (it) => it[Symbol.dispose]() }],
])('disposes an object that two scopes share after the last, with %s', async (_, options) => {
  const { make, live, expectAllDisposedOnce } = createProbes();
  const pooled = make('pooled');
  const scopes = [1, 2].map(() => createScope([provideFactory(A, [], () => pooled, options)]));
  for (const scope of scopes) scope.get(A);
  await scopes[0].dispose();
  expect(live()).toEqual(['pooled']);
  await scopes[1].dispose();
  expectAllDisposedOnce();
});

it("leaves a late result alone while another scope's load has given the same object", async () => {
  const { make, live } = createProbes();
  const pooled = make('pooled');
  const { load, loads } = createLoader(() => pooled);
  const [gone, kept] = [1, 2].map(() => createScope([provideAsync(A, [], load, { eager: true })]));
  await gone.dispose();
  loads[1].resolve();
  await kept.getAsync(A);
  loads[0].resolve();
  await tick();
  expect(live()).toEqual(['pooled']);
});

it('leaves alone what a factory does not own', async () => {
  const { make, live } = createProbes();
  const scope = createScope([
    provideValue(A, { cart: make('cart') }),
    provideFactory(B, [A], (root) => root.cart, { dispose: false }),
  ]);
  scope.get(B);
  await scope.dispose();
  expect(live()).toEqual(['cart']);
});

it('takes no catch-all proxy for a disposable', async () => {
  const { port1 } = new MessageChannel();
  const called = vi.fn();
  const proxies = [
    wrap(port1),
    new Proxy({}, { get: () => called }),
    new Proxy({}, { get: () => called, has: () => true }),
    new Proxy({}, { get: (_, name) => `/rpc/${name}` }),
  ];
  for (const proxy of proxies)
    await createScope([provideFactory(A, [], () => proxy, { eager: true })]).dispose();
  port1.close();
  expect(called).not.toHaveBeenCalled();
});

it('disposes through a proxy that forwards to a disposable', async () => {
  const { make, expectAllDisposedOnce } = createProbes();
  const target = make('behind');
  await createScope([
    provideFactory(A, [], () => new Proxy({}, { get: (_, name) => target[name] }), { eager: true }),
  ]).dispose();
  expectAllDisposedOnce();
});

it('settles when services are scopes: children, or the scope itself', async () => {
  const { factory, expectAllDisposedOnce, built } = createProbes();
  const own = provideFactory(C, [], factory('inner'), {
    eager: true,
    dispose: (it) => tick().then(it[Symbol.dispose]),
  });
  const child = (key) => provideFactory(key, [], () => createScope([own], { parent: root }));
  const root = createScope([child(A), child(B), provideFactory(C, [], () => root)]);
  [A, B, C].map(root.get);
  await root.dispose();
  expect(built).toHaveLength(2);
  expectAllDisposedOnce();
});

it('fires signals as closing starts, so that a disposer can await the work that they stop', async () => {
  const work = (signal) => ({ stopped: new Promise((resolve) => signal.addEventListener('abort', resolve)) });
  const dispose = vi.fn(({ stopped }) => stopped);
  const scope = createScope([
    provideFactory(A, [abortSignal], work, { dispose }),
    provideFactory(B, [A], (a) => ({ ...a }), { dispose }),
  ]);
  scope.get(B);
  await scope.dispose();
  expect(dispose).toHaveBeenCalledTimes(2);
});

it("calls the methods that compilers write where the engine has no Symbol.dispose, and warns of one named 'undefined'", async () => {
  const calls = [];
  const withMethod = (key, name) =>
    provideFactory(key, [], () => ({ [name]: () => calls.push(key.label) }), { eager: true });
  await createScope([
    withMethod(A, Symbol.for('Symbol.dispose')),
    withMethod(B, Symbol.for('Symbol.asyncDispose')),
    withMethod(C, undefined),
  ]).dispose();
  expect([calls, takeLogs()]).toEqual([
    ['B', 'A'],
    [expect.stringMatching(/C has a method named "undefined"/)],
  ]);
});
