import {
  all,
  createScope,
  decorate,
  defineServices,
  named,
  optional,
  provideAlias,
  provideAsync,
  provideFactory,
  provideValue,
  requester,
  token,
  validate,
} from 'react-service-tree/core';
import { describe, expect, it, vi } from 'vitest';
import { createProbes, errorOf } from '../support/probes';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name));
const wrap = (key, mark) => decorate(key, [], (inner) => `${mark}(${inner})`, { inputs: [mark] });

describe('validate', () => {
  const factory = vi.fn();
  const needs = (key, ...deps) => provideFactory(key, deps, factory);
  const summary = (problems) => problems.map(({ code, path }) => `${code} ${path.join('>')}`);

  it('finds that a producer needs the train when only the truck is provided', () => {
    const Transporter = token('Transporter');
    const [truck, train] = ['truck', 'train'].map((name) => named(Transporter, name));
    const services = defineServices([needs(truck), needs(token('Producer'), truck, train)]);
    expect(validate(services)).toEqual([
      {
        code: 'missing',
        path: ['Producer', 'Transporter("train")'],
        message: expect.stringContaining('Nothing provides'),
      },
    ]);
    expect(validate(services, { requires: [train] })).toEqual([]);
  });

  it('returns all problems at once and builds nothing', () => {
    const parent = createScope([provideValue(D, 1, { sealed: true })]);
    const eager = provideFactory(A, [B, token('X'), optional(token('Y'))], factory, { eager: true });
    const problems = validate(
      [eager, needs(B, A), provideValue(C, 1), provideValue(C, 2), needs(D), wrap(token('Z'), 'z')],
      { parent },
    );
    expect(summary(problems)).toEqual([
      'duplicate C',
      'sealed D',
      'cycle A>B>A',
      'missing A>X',
      'missing Z>Z',
    ]);
    expect(factory).not.toHaveBeenCalled();
  });

  it('catches a cycle that only an override creates', () => {
    const base = [needs(A, B), needs(B)];
    expect(validate(base)).toEqual([]);
    expect(summary(validate([needs(B, A)], { parent: createScope(base), requires: [A] }))).toEqual([
      'cycle B>A>B',
    ]);
  });
});

describe('sealed', () => {
  it('forbids overriding and decorating at any depth below, but not decorating in its own list', () => {
    const root = createScope([provideValue(A, 'a', { sealed: true }), wrap(A, 'own')], { name: 'root' });
    const parent = createScope([], { parent: root });
    for (const binding of [provideValue(A, 'b'), wrap(A, 'x'), provideAlias(A, B)]) {
      expect(errorOf(() => createScope([binding], { parent }))).toMatchObject({
        code: 'sealed',
        path: ['A'],
        scopes: ['root'],
      });
    }
    expect(parent.get(A)).toBe('own(a)');
  });
});

describe('decorate', () => {
  it('stacks in order, for its subtree only, and reaches dependants', () => {
    const root = createScope([wrap(A, 'one'), provideValue(A, 'a'), provideFactory(B, [A], (a) => `b:${a}`)]);
    const child = createScope([wrap(A, 'two'), wrap(A, 'three'), wrap(A, 'two')], { parent: root });
    expect(child.get(B)).toBe('b:three(two(one(a)))');
    expect(child.get(all(A))).toEqual(['three(two(one(a)))']);
    expect(root.get(B)).toBe('b:one(a)');
  });

  it('wraps what a deeper override rebuilds, and gives way to a deeper binding of its key', () => {
    const root = createScope([provideValue(A, 'truck'), provideFactory(B, [A], (a) => a)]);
    const parent = createScope([wrap(B, 'audit')], { parent: root });
    expect(createScope([provideValue(A, 'train')], { parent }).get(B)).toBe('audit(train)');
    expect(createScope([provideValue(B, 'new')], { parent }).get(B)).toBe('new');
  });

  it('wraps a loaded value, and each copy of a transient', async () => {
    let count = 0;
    const scope = createScope([
      provideAsync(A, [], async () => ++count, { lifetime: 'transient' }),
      wrap(A, 'x'),
    ]);
    expect([await scope.getAsync(A), await scope.getAsync(A)]).toEqual(['x(1)', 'x(2)']);
  });

  it.each([
    ['itself', (inner) => inner],
    ['a copy', (inner) => ({ ...inner })],
    ['an heir', (inner) => Object.create(inner)],
    ['a proxy', (inner) => new Proxy(inner, { get: (target, name) => () => target[name]() })],
  ])("leaves the parent's service alone when the wrapper is %s of it", async (_, wrapper) => {
    const { factory, live } = createProbes();
    const child = createScope([decorate(A, [], wrapper)], {
      parent: createScope([provideFactory(A, [], factory('a'))]),
    });
    child.get(A);
    await child.dispose();
    expect(live()).toEqual(['a']);
  });

  it('disposes a wrapper that has a disposer of its own, before what it wraps', async () => {
    const { factory, events } = createProbes();
    const scope = createScope([provideFactory(A, [], factory('inner')), decorate(A, [], factory('wrapper'))]);
    scope.get(A);
    await scope.dispose();
    expect(events).toEqual(['dispose wrapper', 'dispose inner']);
  });
});

describe('requester', () => {
  const logger = (lifetime) => provideFactory(A, [requester], (owner) => `log:${owner}`, { lifetime });

  it('names the service that a transient is built for, through aliases and decorators', () => {
    const scope = createScope([
      logger('transient'),
      wrap(A, 'x'),
      provideAlias(D, A),
      provideFactory(B, [A], String),
      provideFactory(C, [D], String),
    ]);
    expect([B, C, A].map(scope.get)).toEqual(['x(log:B)', 'x(log:C)', 'x(log:undefined)']);
  });

  it('names nobody for a shared service, whoever asks first', () => {
    expect(createScope([logger(), provideFactory(B, [A], String)]).get(B)).toBe('log:undefined');
  });
});
