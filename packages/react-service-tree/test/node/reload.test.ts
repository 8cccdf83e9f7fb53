import {
  createScope,
  decorate,
  given,
  onDemand,
  parameter,
  provideAlias,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  retain,
  token,
  validate,
} from 'react-service-tree/core';
import { createTestScope } from 'react-service-tree/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { afterCollection } from '../support/garbage';
import { createNamed } from '../support/named';
import { errorOf, tick } from '../support/probes';

const [Rates, Prices, Cart, Other] = ['Rates', 'Prices', 'Cart', 'Other'].map((name) => token(name));
const Id = parameter('Id', { keepFor: 60_000 });

let probes, loader, sync, quick, slow, aborted, finish;
beforeEach(() => {
  ({ probes, loader, sync, quick, slow, aborted, finish } = createNamed());
});

describe('reload', () => {
  it('keeps the old instance until it and its built dependants are ready, in every scope', async () => {
    const app = createScope([
      slow(Rates, []),
      slow(Prices, [Rates]),
      sync(Other, []),
      sync(token('Unused'), [Rates]),
    ]);
    const child = createScope([sync(Cart, [Prices, Other])], { parent: app });
    const cart = await finish(child.getAsync(Cart));
    const done = reload(child, Rates);
    await tick().then(loader.resolveAll).then(tick);
    expect([app.get(Rates).name, child.get(Cart), probes.events]).toEqual(['Rates()', cart, []]);
    await finish(done);
    expect(probes.live()).toEqual([
      'Other()',
      "Rates()'",
      "Prices(Rates()')",
      "Cart(Prices(Rates()'),Other())",
    ]);
    expect(child.get(Cart)).toBe(probes.built.at(-1));
    expect(probes.events.map((event) => event.split('(')[0])).toEqual(
      ['Cart', 'Prices', 'Rates'].map((name) => `dispose ${name}`),
    );
    await app.dispose();
    probes.expectAllDisposedOnce();
  });

  it.each([0, 1])('leaves the old ones, and rejects, when load %i fails', async (index) => {
    const app = createScope([slow(Rates, []), slow(Prices, [Rates])]);
    const prices = await finish(app.getAsync(Prices));
    const done = reload(app, Rates);
    await tick();
    if (index) await Promise.resolve(loader.resolveAll()).then(tick);
    loader.loads.at(-1).reject(new Error('offline'));
    await expect(done).rejects.toMatchObject({ code: 'factory', cause: { message: 'offline' } });
    await tick();
    expect([app.get(Prices), probes.live()]).toEqual([prices, ['Rates()', 'Prices(Rates())']]);
  });

  it('keeps the old instance and its dependants for an equal result, and disposes the new', async () => {
    const app = createScope([quick(Rates, [], { equals: () => true }), sync(Cart, [Rates])]);
    const cart = await app.getAsync(Cart);
    await reload(app, Rates).then(tick);
    expect([app.get(Cart), probes.events]).toEqual([cart, ["dispose Rates()'"]]);
  });

  it('lets the last reload win, and an earlier one share its outcome', async () => {
    const app = createScope([slow(Rates, [])]);
    await finish(app.getAsync(Rates));
    const first = reload(app, Rates);
    await tick();
    const both = Promise.allSettled([first, reload(app, Rates)]);
    await tick();
    expect(aborted()).toEqual([false, true, false]);
    loader.loads[1].resolve();
    loader.loads[2].reject(new Error('offline'));
    const [one, two] = await both;
    expect([one.reason.code, two.reason]).toEqual(['factory', one.reason]);
    expect([app.get(Rates).name, probes.live()]).toEqual(['Rates()', ['Rates()']]);
  });

  it.each([
    ['a plain service', Rates, []],
    ['a service per id', given(Id, 1, Rates), [Id]],
  ])('replaces a running or failed first load of %s at once', async (_, query, deps) => {
    const app = createScope([slow(Rates, deps)]);
    const waiting = app.getAsync(query);
    const done = reload(app, query);
    await tick();
    expect(aborted()).toEqual([true, false]);
    loader.loads[1].reject(new Error('offline'));
    for (const promise of [waiting, done]) await expect(promise).rejects.toMatchObject({ code: 'factory' });
    await finish(reload(app, query));
    expect([loader.loads.length, app.get(query).disposals]).toEqual([3, 0]);
  });

  it('rejects with disposed when its scope closes', async () => {
    const app = createScope([slow(Rates, [])]);
    await finish(app.getAsync(Rates));
    const done = reload(app, Rates);
    await tick();
    app.dispose();
    await expect(done).rejects.toMatchObject({ code: 'disposed' });
    await finish();
    probes.expectAllDisposedOnce();
    await expect(reload(app, Rates)).rejects.toMatchObject({ code: 'disposed' });
  });

  it('goes on for the others when only the scope that asked closes', async () => {
    const app = createScope([slow(Rates, [])]);
    const child = createScope([], { parent: app });
    await finish(app.getAsync(Rates));
    const done = reload(child, Rates);
    await child.dispose();
    await finish(done);
    expect(app.get(Rates).name).toBe("Rates()'");
  });

  it('reaches through aliases and decorators, and refuses what is no shared async service', async () => {
    const app = createScope([
      quick(Rates, []),
      decorate(Rates, [], ({ name }) => `wrapped ${name}`),
      provideAlias(Other, Rates),
      sync(Cart, [Rates]),
      quick(Prices, [], { lifetime: 'transient' }),
    ]);
    await app.getAsync(Other);
    await reload(app, Other);
    expect(app.get(Other)).toBe("wrapped Rates()'");
    for (const query of [Cart, Prices, onDemand(Rates), given(Id, 1, Cart)])
      await expect(reload(app, query)).rejects.toMatchObject({ code: 'invalid', hint: /provideAsync/ });
  });

  it('reloads only the instance that the locator sees', async () => {
    const app = createScope([provideValue(Other, 'a'), quick(Rates, [Other])]);
    const child = createScope([provideValue(Other, 'b')], { parent: app });
    await Promise.all([app.getAsync(Rates), child.getAsync(Rates)]);
    await reload(child, Rates);
    expect([app.get(Rates).name, child.get(Rates).name]).toEqual(['Rates(a)', "Rates(b)'"]);
  });

  it.each([
    [Rates, Prices],
    [Prices, Rates],
  ])('ends on the newest of both when $label and another of its chain reload at once', async (...keys) => {
    const app = createScope([slow(Rates, []), slow(Prices, [Rates])]);
    await finish(app.getAsync(Prices));
    await finish(Promise.all(keys.map((key) => reload(app, key))));
    await tick();
    expect(app.get(Prices).deps[0]).toBe(app.get(Rates));
    expect(probes.live()).toEqual(["Rates()'", app.get(Prices).name]);
  });

  it('keeps the overrides of a test scope', async () => {
    const scope = createTestScope([quick(Rates, [])], { services: [provideValue(Rates, 'real')] });
    const child = createScope([provideValue(Rates, 'inner')], { parent: scope });
    await scope.getAsync(Rates);
    await reload(scope, Rates);
    expect([scope.get(Rates).name, child.get(Rates).name]).toEqual(["Rates()'", "Rates()'"]);
  });

  it('keeps no replaced service in memory', async () => {
    const app = createScope([provideAsync(Rates, [], async () => ({}))]);
    const child = createScope([provideFactory(Cart, [Rates], (rates) => ({ rates }))], { parent: app });
    const refs = [];
    for (let round = 0; round < 5; round++) {
      refs.push(new WeakRef((await child.getAsync(Cart)).rates));
      await reload(app, Rates);
    }
    await afterCollection(() => expect(refs.filter((ref) => ref.deref())).toEqual([]));
    expect(child.get(Cart)).toBeDefined();
  });
});

describe('reload with ids', () => {
  const page = (parent, id) => createScope([provideValue(Id, id)], { parent });

  it('replaces the instance of one id, for all who share it, and leaves the others', async () => {
    const app = createScope([quick(Rates, [Id]), sync(Cart, [Rates]), sync(Other, [given(Id, 2, Cart)])]);
    const [one, two] = [page(app, 1), page(app, 2)];
    const [, ...kept] = await Promise.all([one.getAsync(Cart), two.getAsync(Cart), app.getAsync(Other)]);
    await reload(app, given(Id, 1, Rates)).then(tick);
    expect(one.get(Cart).name).toBe("Cart(Rates(1)')");
    expect(probes.events).toEqual(['dispose Cart(Rates(1))', 'dispose Rates(1)']);
    expect(two.get(Cart)).toBe(kept[0]);
    expect(app.get(Other)).toBe(kept[1]);
    await reload(two, Rates).then(tick);
    expect(app.get(Other).name).toBe("Other(Cart(Rates(2)'))");
    await app.dispose();
    probes.expectAllDisposedOnce();
  });

  it('gives the new instance of an id that was only preloaded', async () => {
    const Brief = parameter('Brief');
    const app = createScope([quick(Rates, [Brief])]);
    await app.getAsync(given(Brief, 1, Rates));
    await reload(app, given(Brief, 1, Rates)).then(tick);
    expect([app.get(given(Brief, 1, Rates)).name, probes.live()]).toEqual(["Rates(1)'", ["Rates(1)'"]]);
  });

  it('starts again when a reload of its dependency comes first', async () => {
    const app = createScope([quick(Other, []), slow(Rates, [Other, Id])]);
    const one = page(app, 1);
    await finish(one.getAsync(Rates));
    const outer = reload(app, Other);
    await tick();
    const inner = reload(one, Rates);
    await tick();
    loader.loads[1].resolve();
    await outer;
    await finish(inner);
    expect(one.get(Rates).name).toBe("Rates(Other()',1)'");
  });

  it('never gives the result of a reload that failed in a dependant', async () => {
    const app = createScope([quick(Rates, [Id]), slow(Cart, [Rates])]);
    const one = page(app, 1);
    await finish(one.getAsync(Cart));
    const failing = reload(one, Rates);
    await tick();
    loader.loads[1].reject(new Error('offline'));
    await expect(failing).rejects.toThrow();
    await finish(reload(one, Rates));
    expect(probes.live()).toEqual([app.get(given(Id, 1, Rates)).name, "Cart(Rates(1)'')"]);
  });

  it('rebuilds the ids in use when their dependency reloads, and ends the idle ones at once', async () => {
    const app = createScope([quick(Rates, []), quick(Cart, [Rates, Id])]);
    const [used, idle] = [page(app, 'used'), page(app, 'idle')];
    await Promise.all([used.getAsync(Cart), idle.getAsync(Cart), app.getAsync(given(Id, 'preloaded', Cart))]);
    await idle.dispose();
    await reload(app, Rates).then(tick);
    expect(probes.live()).toEqual(["Rates()'", used.get(Cart).name]);
    expect(probes.built).toHaveLength(6);
  });
});

describe('onDemand', () => {
  it('builds at the first call, shares the instance, and disposes the dependant first', async () => {
    const app = createScope([
      sync(Rates, []),
      sync(Prices, [Rates]),
      provideFactory(Cart, [onDemand(Prices)], (prices) => probes.make('Cart', prices)),
    ]);
    const [handle] = app.get(Cart).deps;
    expect(probes.live()).toEqual(['Cart']);
    expect(handle.get()).toBe(app.get(Prices));
    await app.dispose();
    expect(probes.events).toEqual(['dispose Cart', 'dispose Prices(Rates())', 'dispose Rates()']);
    expect(errorOf(handle.get).code).toBe('disposed');
  });

  it('loads without holding its dependant up, and tries a failure again', async () => {
    const app = createScope([slow(Rates, []), provideFactory(Cart, [onDemand(Rates)], (rates) => rates)]);
    const { get, getAsync } = app.get(Cart);
    expect([loader.loads.length, errorOf(get).code]).toEqual([0, 'loading']);
    loader.loads[0].reject(new Error('offline'));
    await tick();
    expect(errorOf(get).code).toBe('factory');
    expect(await finish(getAsync())).toBe(get());
  });

  it('gives each dependant one copy of a transient', async () => {
    const lazily = (key) => provideFactory(key, [onDemand(Rates)], (rates) => rates);
    const app = createScope([sync(Rates, [], { lifetime: 'transient' }), lazily(Cart), lazily(Other)]);
    expect([Cart, Cart, Other].map((key) => app.get(key).get().name)).toEqual([
      'Rates()',
      'Rates()',
      "Rates()'",
    ]);
    await app.dispose();
    probes.expectAllDisposedOnce();
  });

  it('is validated with its dependant, and breaks no cycle', () => {
    const cycle = [sync(Cart, [onDemand(Prices)]), sync(Prices, [Cart])];
    expect(validate(cycle.slice(0, 1)).map(({ code }) => code)).toEqual(['missing']);
    expect(validate(cycle)[0].code).toBe('cycle');
    expect(errorOf(() => createScope(cycle).get(Cart)).code).toBe('cycle');
  });

  it('builds a given at the first call, holds it with its dependant, and follows its reload', async () => {
    const Brief = parameter('Brief');
    const app = createScope([quick(Rates, [Brief])]);
    const child = createScope([provideFactory(Cart, [onDemand(given(Brief, 1, Rates))], (rates) => rates)], {
      parent: app,
    });
    const handle = child.get(Cart);
    await tick();
    expect(probes.built).toEqual([]);
    expect((await handle.getAsync()).name).toBe('Rates(1)');
    await reload(child, given(Brief, 1, Rates)).then(tick);
    expect([child.get(Cart).get().name, probes.live()]).toEqual(["Rates(1)'", ["Rates(1)'"]]);
    await child.dispose().then(tick);
    probes.expectAllDisposedOnce();
  });
});

describe('retain', () => {
  it('holds and lets go of 20,000 nested scopes', async () => {
    const app = createScope([sync(Rates, [], { eager: true })]);
    let innermost = app;
    for (let depth = 0; depth < 20_000; depth++) innermost = createScope([], { parent: innermost });
    const letGo = retain(innermost);
    const unused = app.dispose({ whenUnused: true });
    await tick();
    expect(probes.live()).toEqual(['Rates()']);
    letGo();
    await unused;
    probes.expectAllDisposedOnce();
  });

  it('delays whenUnused until each has let go, but not dispose()', async () => {
    const app = createScope([sync(Rates, [])]);
    const child = createScope([], { parent: app });
    app.get(Rates);
    const [one, two] = [retain(child), retain(child)];
    const unused = app.dispose({ whenUnused: true });
    one();
    one();
    await tick();
    expect(probes.live()).toHaveLength(1);
    two();
    await unused;
    probes.expectAllDisposedOnce();
    expect(errorOf(() => retain(child)).code).toBe('disposed');

    const other = createScope([sync(Rates, [], { eager: true })]);
    retain(other);
    await other.dispose();
    probes.expectAllDisposedOnce();
  });
});
