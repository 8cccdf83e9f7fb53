import { createScope, given, parameter, provideValue, reload, token } from 'react-service-tree/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import '../support/failOnSpin';
import { createNamed } from '../support/named';
import { watch } from '../support/probes';

const [Rates, Doc] = [token('Rates'), token('Doc')];
const Id = parameter('Id');
const docA = given(Id, 'a', Doc);
const FOR_GOOD = Number.POSITIVE_INFINITY;
const DAY_MS = 86_400_000;
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

let probes, loader, quick, slow, aborted, app;
beforeEach(() => {
  ({ probes, loader, quick, slow, aborted } = createNamed());
  app = createScope([quick(Doc, [Id])]);
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

async function expectToEndAfter(ms) {
  await pass(ms - 1);
  expect(probes.live()).toEqual(['Doc(a)']);
  await pass(1);
  probes.expectAllDisposedOnce();
}

describe("getAsync's keepFor", () => {
  it.each([
    [undefined, 30_000],
    [500, 500],
    [90_000, 90_000],
  ])('of %s holds a preload for %i ms from when it is ready', async (keepFor, ms) => {
    createScope([slow(Doc, [Id])]).getAsync(docA, { keepFor });
    await pass(100_000);
    loader.resolveAll();
    await pass();
    await expectToEndAfter(ms);
  });

  it('of 0 gives an open service, and then lets go', async () => {
    expect((await app.getAsync(docA, { keepFor: 0 })).disposals).toBe(0);
    await pass(1);
    probes.expectAllDisposedOnce();
  });

  it('is not cut short when it is more than a timer can count', async () => {
    await app.getAsync(docA, { keepFor: 30 * DAY_MS });
    await pass(20 * DAY_MS);
    expect(probes.live()).toEqual(['Doc(a)']);
  });

  it.each([
    [60_000, 1000],
    [1000, 60_000],
  ])('of %i and then of %i holds for the longer', async (first, second) => {
    await app.getAsync(docA, { keepFor: first });
    await app.getAsync(docA, { keepFor: second });
    await expectToEndAfter(60_000);
  });

  it('does not end a service that has no id', async () => {
    await createScope([quick(Rates, [])]).getAsync(Rates, { keepFor: 10 });
    await pass(DAY_MS);
    expect(probes.live()).toEqual(['Rates()']);
  });

  it.each([-1, Number.NaN, '500', true, {}])('of %o is invalid, and loads nothing', async (keepFor) => {
    await expect(app.getAsync(docA, { keepFor })).rejects.toMatchObject({ code: 'invalid' });
    await pass();
    expect(probes.built).toEqual([]);
  });
});

describe('a preload with keepFor: Infinity', () => {
  let route;
  const preload = (scope) => scope.getAsync(docA, { signal: route.signal, keepFor: FOR_GOOD });
  beforeEach(() => {
    route = new AbortController();
  });
  async function expectToLastUntil(end) {
    await pass(DAY_MS);
    expect(probes.live()).toEqual(['Doc(a)']);
    await end();
    await pass();
    probes.expectAllDisposedOnce();
  }

  it('holds until its signal aborts', async () => {
    await preload(app);
    await expectToLastUntil(() => route.abort());
  });

  it('holds until the scope that was asked closes', async () => {
    const request = createScope([], { parent: app });
    await request.getAsync(docA, { keepFor: FOR_GOOD });
    await expectToLastUntil(request.dispose);
  });

  it('holds until the last of two signals aborts', async () => {
    const other = new AbortController();
    await app.getAsync(docA, { signal: other.signal, keepFor: FOR_GOOD });
    await preload(app);
    other.abort();
    await expectToLastUntil(() => route.abort());
  });

  it('is not shortened by a later get or getAsync', async () => {
    await app.getAsync(docA, { keepFor: FOR_GOOD });
    await app.getAsync(docA);
    app.get(docA);
    await expectToLastUntil(app.dispose);
  });

  it('outlasts a scope that gave the id', async () => {
    await preload(app);
    const page = createScope([provideValue(Id, 'a')], { parent: app });
    page.get(Doc);
    await page.dispose();
    await expectToLastUntil(() => route.abort());
  });

  it('is aborted by its signal in mid-load', async () => {
    const loading = watch(preload(createScope([slow(Doc, [Id])])));
    await pass();
    route.abort('left');
    await pass();
    expect([loading.error, aborted()]).toEqual(['left', [true]]);
  });

  it('does not hold a failure', async () => {
    const scope = createScope([slow(Doc, [Id])]);
    preload(scope);
    await pass();
    loader.loads[0].reject('offline');
    await pass();
    const again = preload(scope);
    await pass().then(loader.resolveAll);
    await again;
    await expectToLastUntil(() => route.abort());
  });

  it('holds the id when it is made while a reload is under way', async () => {
    const scope = createScope([slow(Doc, [Id])]);
    scope.getAsync(docA);
    await pass().then(loader.resolveAll);
    await pass();
    const reloading = reload(scope, docA);
    await pass();
    expect((await preload(scope)).name).toBe('Doc(a)');
    loader.resolveAll();
    await reloading;
    await pass(DAY_MS);
    expect(probes.live()).not.toEqual([]);
    route.abort();
    await pass();
    probes.expectAllDisposedOnce();
  });

  it.each([
    ['its service', docA],
    ['a dependency', Rates],
  ])('holds the id through reloads of %s, and no pile of old results', async (_, query) => {
    const scope = createScope([quick(Rates, []), quick(Doc, [Rates, Id])]);
    const openDocs = () => probes.live().filter((name) => name.startsWith('Doc')).length;
    await preload(scope);
    for (let round = 0; round < 5; round++) await reload(scope, query);
    await pass(DAY_MS);
    expect([1, 2]).toContain(openDocs());
    route.abort();
    await pass();
    expect(openDocs()).toBe(0);
  });
});
