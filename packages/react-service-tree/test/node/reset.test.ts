import {
  createScope,
  decorate,
  given,
  parameter,
  provideAlias,
  provideFactory,
  provideValue,
  reload,
  reset,
  token,
} from 'react-service-tree/core';
import { beforeEach, describe, expect, it } from 'vitest';
import '../support/failOnSpin';
import { createNamed } from '../support/named';
import { createGate, errorOf, tick, watch } from '../support/probes';

const [Me, Orders, Cart, Other] = ['Me', 'Orders', 'Cart', 'Other'].map((name) => token(name));
const Id = parameter('Id', { keepFor: 60_000 });
const ordersOf = (id) => given(Id, id, Orders);

let probes, loader, sync, quick, slow, aborted, finish;
beforeEach(() => {
  ({ probes, loader, sync, quick, slow, aborted, finish } = createNamed());
});

describe('reset', () => {
  it('ends a sync service and its dependants in every scope, dependants first, and builds nothing', async () => {
    const app = createScope([sync(Me, []), sync(Orders, [Me]), sync(Other, [])]);
    const child = createScope([sync(Cart, [Orders, Other])], { parent: app });
    child.get(Cart);
    expect(reset(child, Me)).toBeUndefined();
    await tick();
    expect(probes.events).toEqual([
      'dispose Cart(Orders(Me()),Other())',
      'dispose Orders(Me())',
      'dispose Me()',
    ]);
    expect(probes.live()).toEqual(['Other()']);
    expect(child.get(Cart).name).toBe("Cart(Orders(Me()'),Other())");
    await app.dispose();
    probes.expectAllDisposedOnce();
  });

  it('takes effect before it returns', async () => {
    const app = createScope([quick(Me, []), sync(Orders, [Me]), sync(Other, [])]);
    await app.getAsync(Orders);
    app.get(Other);
    reset(app, Me);
    reset(app, Other);
    expect(app.get(Other).name).toBe("Other()'");
    expect(errorOf(() => app.get(Orders)).code).toBe('loading');
    expect((await app.getAsync(Orders)).name).toBe("Orders(Me()')");
  });

  it('leaves the dependencies of the service alone', async () => {
    const app = createScope([sync(Me, []), sync(Orders, [Me])]);
    app.get(Orders);
    reset(app, Orders);
    await tick();
    expect(probes.live()).toEqual(['Me()']);
  });

  it('ends only the instance that the locator sees', async () => {
    const app = createScope([provideValue(Me, 'ann'), sync(Orders, [Me])]);
    const child = createScope([provideValue(Me, 'bob')], { parent: app });
    app.get(Orders);
    child.get(Orders);
    reset(child, Orders);
    await tick();
    expect(probes.live()).toEqual(['Orders(ann)']);
  });

  it('builds nothing for a service that is not built, and can be called twice', async () => {
    const app = createScope([quick(Me, []), quick(Orders, [Id])]);
    reset(app, Me);
    reset(app, ordersOf(1));
    await tick();
    expect(probes.built).toEqual([]);
    await app.getAsync(Me);
    reset(app, Me);
    reset(app, Me);
    await tick();
    expect(probes.events).toEqual(['dispose Me()']);
  });

  it('reaches a service through an alias and a decorator', async () => {
    const wrap = decorate(Me, [], (me) => ({ name: `wrapped ${me.name}` }));
    const app = createScope([sync(Me, []), wrap, provideAlias(Other, Me)]);
    app.get(Other);
    reset(app, Other);
    expect(app.get(Me).name).toBe("wrapped Me()'");
  });

  it('ends a transient dependant that the scope has handed out', async () => {
    const app = createScope([sync(Me, []), sync(Orders, [Me], { lifetime: 'transient' })]);
    app.get(Orders);
    reset(app, Me);
    await tick();
    expect(probes.events).toEqual(['dispose Orders(Me())', 'dispose Me()']);
  });

  it('aborts a first load, disposes its late result, and gives a waiting caller the next', async () => {
    const app = createScope([slow(Me, [])]);
    const waiting = app.getAsync(Me);
    await tick();
    reset(app, Me);
    await tick();
    expect(aborted()).toEqual([true, false]);
    expect((await finish(waiting)).name).toBe("Me()'");
    expect(probes.live()).toEqual(["Me()'"]);
  });

  it('forgets a failure', () => {
    let isBroken = true;
    const app = createScope([provideFactory(Me, [], () => (isBroken ? JSON.parse('{') : 'ann'))]);
    expect(errorOf(() => app.get(Me)).code).toBe('factory');
    isBroken = false;
    reset(app, Me);
    expect(app.get(Me)).toBe('ann');
  });
});

describe('reset with ids', () => {
  it('ends one id, though it is preloaded and has a keepFor', async () => {
    const app = createScope([quick(Orders, [Id]), sync(Cart, [Orders])]);
    await Promise.all([1, 2].map((id) => app.getAsync(given(Id, id, Cart))));
    reset(app, ordersOf(1));
    await tick();
    expect(probes.live()).toEqual(['Orders(2)', 'Cart(Orders(2))']);
    expect((await app.getAsync(ordersOf(1))).name).toBe("Orders(1)'");
    await app.dispose();
    probes.expectAllDisposedOnce();
  });

  it('ends every id of a dependant: held by a scope, preloaded, or idle', async () => {
    const app = createScope([sync(Me, []), sync(Orders, [Me, Id])]);
    const [held, left] = [1, 2].map((id) => createScope([provideValue(Id, id)], { parent: app }));
    held.get(Orders);
    left.get(Orders);
    await left.dispose();
    await app.getAsync(ordersOf(3));
    await app.getAsync(ordersOf(4), { keepFor: Number.POSITIVE_INFINITY });
    reset(app, Me);
    await tick();
    expect(probes.live()).toEqual([]);
    expect(held.get(Orders).name).toBe("Orders(Me()',1)");
  });

  it("makes the next load of an id wait for the old instance's disposer", async () => {
    const saving = createGate();
    const app = createScope([quick(Orders, [Id], { dispose: () => saving.promise })]);
    await app.getAsync(ordersOf(1));
    reset(app, ordersOf(1));
    const next = app.getAsync(ordersOf(1));
    await tick();
    expect(probes.built).toHaveLength(1);
    saving.open();
    expect((await next).name).toBe("Orders(1)'");
  });
});

describe('reset during a reload', () => {
  it.each([
    ['the service', Me, Me],
    ['an id', given(Id, 1, Other), given(Id, 1, Other)],
    ['a dependant', Orders, Me],
  ])('of %s aborts it, and its result is never given', async (_, reloaded, ended) => {
    const app = createScope([slow(Me, []), slow(Orders, [Me]), slow(Other, [Id])]);
    await finish(app.getAsync(reloaded));
    const reloading = watch(reload(app, reloaded));
    await tick();
    const loads = loader.loads.length;
    reset(app, ended);
    await tick();
    expect([aborted().at(-1), reloading.state, loader.loads.length]).toEqual([true, 'resolved', loads]);
    await finish();
    expect(probes.live()).toEqual([]);
  });

  it('that has not started its load yet ends it too', async () => {
    const app = createScope([slow(Me, [])]);
    await finish(app.getAsync(Me));
    const reloading = reload(app, Me);
    reset(app, Me);
    await finish(reloading);
    expect(probes.live()).toEqual([]);
  });

  it('of a dependency lets that finish', async () => {
    const app = createScope([slow(Me, []), sync(Orders, [Me])]);
    await finish(app.getAsync(Orders));
    const reloading = reload(app, Me);
    await tick();
    reset(app, Orders);
    await finish(reloading);
    expect(app.get(Orders).name).toBe("Orders(Me()')");
    expect(probes.live()).toEqual(["Me()'", "Orders(Me()')"]);
  });
});

describe('reset refuses, and changes nothing for,', () => {
  it.each([
    ['a value', 'invalid', (app) => reset(app, Me)],
    ['a parameter', 'invalid', (app) => reset(app, given(Id, 1, Id))],
    ['a transient service', 'invalid', (app) => reset(app, Cart)],
    ['a query that is none', 'invalid', (app) => reset(app, 'Orders')],
    ['a locator that is none', 'invalid', () => reset({}, Orders)],
    ['a key that nothing provides', 'missing', (app) => reset(app, Other)],
  ])('%s', async (_, code, misuse) => {
    const transient = sync(Cart, [Orders], { lifetime: 'transient' });
    const app = createScope([provideValue(Me, 'ann'), sync(Orders, [Me]), transient]);
    const orders = app.get(Cart).deps[0];
    expect(errorOf(() => misuse(app)).code).toBe(code);
    await tick();
    expect(app.get(Orders)).toBe(orders);
    expect(probes.events).toEqual([]);
  });

  it('a disposed scope', async () => {
    const app = createScope([sync(Me, [])]);
    const child = createScope([], { parent: app });
    child.get(Me);
    await child.dispose();
    expect(errorOf(() => reset(child, Me)).code).toBe('disposed');
    await tick();
    expect(probes.live()).toEqual(['Me()']);
  });
});
