import {
  all,
  createScope,
  inherited,
  named,
  optional,
  own,
  provideAlias,
  provideClass,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree/core';
import { describe, expect, it, vi } from 'vitest';
import { createProbes, errorOf } from '../support/probes';

class Truck {}
class Train {}
class CarProducer {
  constructor(transporter) {
    this.transporter = transporter;
  }
}
const Transporter = token('Transporter');
const Producer = token('Producer');
const truck = provideClass(Transporter, [], Truck);
const train = provideClass(Transporter, [], Train);
const producer = (lifetime) => provideClass(Producer, [Transporter], CarProducer, { lifetime });

describe('the tree', () => {
  it("builds a singleton from its own scope's dependencies, though first requested under an override", () => {
    const root = createScope([truck, producer('singleton')]);
    const built = createScope([train], { parent: root }).get(Producer);
    expect(built.transporter).toBeInstanceOf(Truck);
    expect(root.get(Producer)).toBe(built);
  });

  it('gives a subtree that overrides a dependency its own instance, and leaves the root its own', () => {
    const root = createScope([truck, producer()]);
    const before = root.get(Producer);
    expect(createScope([train], { parent: root }).get(Producer).transporter).toBeInstanceOf(Train);
    expect(root.get(Producer)).toBe(before);
    expect(before.transporter).toBeInstanceOf(Truck);
  });

  it('shares one instance with empty and unrelated scopes', () => {
    const root = createScope([truck, producer()]);
    const inner = createScope([provideValue(token('Other'), 1)], {
      parent: createScope([], { parent: root }),
    });
    expect(inner.get(Producer)).toBe(root.get(Producer));
  });

  it('builds the inner dependant from the inner of two overrides', () => {
    const middle = createScope([train], { parent: createScope([truck, producer()]) });
    const inner = createScope([provideValue(Transporter, 'barge')], { parent: middle });
    expect(middle.get(Producer).transporter).toBeInstanceOf(Train);
    expect(inner.get(Producer).transporter).toBe('barge');
  });

  it('tells two tokens with one name apart', () => {
    expect(createScope([truck]).has(token('Transporter'))).toBe(false);
  });
});

describe('bindings', () => {
  it.each([undefined, null, 0, false, () => 1, Promise.resolve(1)])(
    'treats %s as an ordinary value',
    (value) => {
      const scope = createScope([provideValue(Transporter, value), producer()]);
      expect(scope.get(Transporter)).toBe(value);
      expect(scope.get(Producer).transporter).toBe(value);
    },
  );

  it('calls a factory once, with its dependencies and nothing else, even if it returns undefined', () => {
    const factory = vi.fn();
    const scope = createScope([
      provideValue(Transporter, 1),
      provideFactory(Producer, [Transporter], factory),
    ]);
    scope.get(Producer);
    scope.get(Producer);
    expect(factory.mock.calls).toEqual([[1]]);
  });

  it('takes nested lists, gaps and a binding listed twice', () => {
    const scope = createScope([[truck, [false, null, truck]], undefined, producer(), [producer()]]);
    expect(scope.get(Producer).transporter).toBeInstanceOf(Truck);
  });

  it('builds a transient per get and per dependant, through an alias too', () => {
    const [Alias, Pair] = [token('Alias'), token('Pair')];
    const scope = createScope([
      provideClass(Transporter, [], Truck, { lifetime: 'transient' }),
      provideAlias(Alias, Transporter),
      producer(),
      provideFactory(Pair, [Transporter, Alias], (...pair) => pair),
    ]);
    const got = [Transporter, Transporter, Alias, Alias].map(scope.get);
    expect(new Set([...got, scope.get(Producer).transporter, ...scope.get(Pair)]).size).toBe(7);
    expect(scope.get(Pair)).toBe(scope.get(Pair));
  });

  it("rebuilds dependants where an alias redirects a key to an ancestor's instance", () => {
    const rail = named(Transporter, 'rail');
    const root = createScope([truck, provideClass(rail, [], Train), producer()]);
    const child = createScope([provideAlias(Transporter, rail)], { parent: root });
    expect(child.get(Producer).transporter).toBe(root.get(rail));
    expect(root.get(Producer).transporter).toBeInstanceOf(Truck);
  });

  it('builds an eager service with its scope', () => {
    const { factory, live } = createProbes();
    createScope([
      provideFactory(Transporter, [], factory('lazy')),
      provideFactory(Producer, [], factory('eager'), { eager: true }),
    ]);
    expect(live()).toEqual(['eager']);
  });

  it("builds a token's default once, in the outermost scope, unless something provides it", async () => {
    const { factory, live } = createProbes();
    const Clock = token('Clock', { default: factory('default') });
    const root = createScope([]);
    const child = createScope([], { parent: root });
    expect(child.get(Clock)).toBe(root.get(optional(Clock)));
    expect(child.get(all(Clock))).toEqual([root.get(inherited(Clock))]);
    expect([root.has(own(Clock)), root.has(named(Clock, 'x'))]).toEqual([false, false]);
    expect(createScope([provideValue(Clock, 1)], { parent: root }).get(all(Clock))).toEqual([1]);
    await child.dispose();
    expect(live()).toEqual(['default']);
    await root.dispose();
    expect(live()).toEqual([]);
  });
});

describe('queries', () => {
  const name = (text, value = text) => provideValue(named(Transporter, text), value);

  it('gives equal queries for equal arguments', () => {
    for (const make of [optional, all, inherited, own, (key) => named(key, '__proto__')]) {
      expect(make(Transporter)).toBe(make(Transporter));
    }
  });

  it("lists all implementations outermost first, a nearer name in the farther one's place", () => {
    const parent = createScope([name('a'), name('b')]);
    const child = createScope([name('c'), name('a', 'child a')], { parent });
    expect(child.get(all(Transporter))).toEqual(['child a', 'b', 'c']);
    expect(parent.get(all(Transporter))).toEqual(['a', 'b']);
    expect(child.get(own(all(Transporter)))).toEqual(['c', 'child a']);
    expect(child.get(inherited(all(Transporter)))).toBe(parent.get(all(Transporter)));
  });

  it('keeps the array of all stable and frozen, empty or not', () => {
    const parent = createScope([name('a'), provideValue(Transporter, 'plain')]);
    const list = createScope([], { parent }).get(all(Transporter));
    expect(list).toEqual(['a', 'plain']);
    expect(list).toBe(parent.get(all(Transporter)));
    expect(Object.isFrozen(list)).toBe(true);
    expect(parent.get(all(Producer))).toEqual([]);
  });

  it('gives undefined for an absent optional, but not for one that cannot be built', () => {
    const scope = createScope([producer()]);
    expect(scope.get(optional(Transporter))).toBeUndefined();
    expect(errorOf(() => scope.get(optional(Producer))).code).toBe('missing');
    const throwing = createScope([provideFactory(Producer, [], () => JSON.parse('{'))]);
    expect(errorOf(() => throwing.get(optional(Producer))).code).toBe('factory');
  });

  it('lets a nested service reach its counterpart above, from any depth', () => {
    const nest = provideFactory(Producer, [optional(inherited(Producer))], (above = 0) => above + 1);
    const second = createScope([nest], { parent: createScope([nest]) });
    expect(createScope([], { parent: second }).get(Producer)).toBe(2);
    expect(second.get(inherited(Producer))).toBe(1);
  });

  it('looks in the nearest scope only with own', () => {
    const parent = createScope([truck], { name: 'parent' });
    const child = createScope([], { parent, name: 'child' });
    expect(parent.get(own(Transporter))).toBe(child.get(Transporter));
    expect(errorOf(() => child.get(own(Transporter)))).toMatchObject({ code: 'missing', scopes: ['child'] });
  });

  it('answers has without building or following dependencies', () => {
    const factory = vi.fn();
    const scope = createScope([provideFactory(Producer, [Transporter], factory)]);
    expect([scope.has(Producer), scope.has(Transporter)]).toEqual([true, false]);
    expect(factory).not.toHaveBeenCalled();
  });
});
