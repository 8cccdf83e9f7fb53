import { createScope, given, parameter, reload, reset, token } from 'react-service-tree/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import '../support/failOnSpin';
import { createNamed } from '../support/named';
import { tick, watch } from '../support/probes';

const [Rates, Prices] = [token('Rates'), token('Prices')];
const Id = parameter('Id');
const JOIN = { join: true };

let probes, loader, slow, aborted, finish;
beforeEach(() => {
  ({ probes, loader, slow, aborted, finish } = createNamed());
});

describe.each([
  ['a service', [], Rates, 'Rates()'],
  ['an id', [Id], given(Id, 1, Rates), 'Rates(1)'],
])('a reload of %s with join', (_, deps, query, name) => {
  let app;
  beforeEach(() => {
    app = createScope([slow(Rates, deps)]);
  });
  afterEach(async () => {
    await finish(app.dispose());
    probes.expectAllDisposedOnce();
  });

  it('loads again if nothing is under way', async () => {
    await finish(app.getAsync(query));
    await finish(reload(app, query, JOIN));
    await finish(reload(app, query, JOIN));
    expect(app.get(query).name).toBe(`${name}''`);
  });

  it('shares a first load', async () => {
    const first = app.getAsync(query);
    const joined = watch(reload(app, query, JOIN));
    await tick();
    expect([aborted(), joined.state]).toEqual([[false], 'pending']);
    await finish(first);
    expect([loader.loads.length, joined.state, app.get(query).name]).toEqual([1, 'resolved', name]);
  });

  it.each([
    ['in the same task', () => {}],
    ['later', tick],
  ])('shares a reload that it follows %s', async (_, pause) => {
    await finish(app.getAsync(query));
    const first = reload(app, query);
    await pause();
    const joined = watch(reload(app, query, JOIN).then(() => app.get(query).name));
    await tick();
    expect([aborted(), joined.state]).toEqual([[false, false], 'pending']);
    await finish(first);
    expect([loader.loads.length, joined.value]).toEqual([2, `${name}'`]);
  });

  it('shares a failure, and starts anew after it', async () => {
    await finish(app.getAsync(query));
    const outcomes = [watch(reload(app, query, JOIN)), watch(reload(app, query, JOIN))];
    await tick();
    loader.loads[1].reject('offline');
    await tick();
    expect(outcomes.map(({ error }) => error?.cause)).toEqual(['offline', 'offline']);
    await finish(reload(app, query, JOIN));
    expect(app.get(query).name).toBe(`${name}'`);
  });

  it.each([undefined, {}, { join: false }])(
    'is overtaken by a reload with the options %o',
    async (options) => {
      await finish(app.getAsync(query));
      const joined = reload(app, query, JOIN);
      await tick();
      reload(app, query, options);
      await tick();
      expect(aborted()).toEqual([false, true, false]);
      await finish(joined);
      expect(app.get(query).name).toBe(`${name}''`);
    },
  );

  it('does not share a reload that reset has aborted', async () => {
    await finish(app.getAsync(query));
    reload(app, query);
    await tick();
    reset(app, query);
    await finish(reload(app, query, JOIN));
    expect([loader.loads.length, app.get(query).name]).toEqual([3, `${name}''`]);
  });

  it.each([true, 'join', { join: 'yes' }, { joins: true }])(
    'is invalid with the options %o, and aborts nothing',
    async (options) => {
      await finish(app.getAsync(query));
      const first = reload(app, query);
      await tick();
      await expect(reload(app, query, options)).rejects.toMatchObject({ code: 'invalid' });
      await tick();
      expect(aborted()).toEqual([false, false]);
      await finish(first);
    },
  );

  it('gets new results from polling every 40 ms, though a load takes 60', async () => {
    await finish(app.getAsync(query));
    vi.useFakeTimers();
    const seen = new Set();
    try {
      for (let ms = 0; ms < 800; ms += 20) {
        for (const load of loader.loads) if (ms - load.startedAt >= 60) load.resolve();
        await vi.advanceTimersByTimeAsync(0);
        if (ms % 40 === 0) reload(app, query, JOIN).catch(() => {});
        await vi.advanceTimersByTimeAsync(20);
        loader.loads.at(-1).startedAt ??= ms;
        seen.add(app.get(query));
      }
    } finally {
      vi.useRealTimers();
    }
    expect([seen.size, loader.loads.length]).toEqual([11, 11]);
  });
});

describe('a reload with join', () => {
  it('does not share the reload of another id', async () => {
    const app = createScope([slow(Rates, [Id])]);
    const queries = [1, 2].map((id) => given(Id, id, Rates));
    await finish(Promise.all(queries.map(app.getAsync)));
    await finish(Promise.all(queries.map((query) => reload(app, query, JOIN))));
    expect(probes.live()).toEqual(["Rates(1)'", "Rates(2)'"]);
  });

  it('shares a reload that still waits for a dependant', async () => {
    const app = createScope([slow(Rates, []), slow(Prices, [Rates])]);
    await finish(app.getAsync(Prices));
    reload(app, Rates);
    await tick().then(loader.resolveAll).then(tick);
    await finish(reload(app, Rates, JOIN));
    expect([loader.loads.length, probes.live()]).toEqual([4, ["Rates()'", "Prices(Rates()')"]]);
  });

  it('is rejected with the reload that it shares when the scope is disposed', async () => {
    const app = createScope([slow(Rates, [])]);
    await finish(app.getAsync(Rates));
    const outcomes = [watch(reload(app, Rates)), watch(reload(app, Rates, JOIN))];
    await tick();
    await finish(app.dispose());
    expect(outcomes.map(({ error }) => error?.code)).toEqual(['disposed', 'disposed']);
  });
});
