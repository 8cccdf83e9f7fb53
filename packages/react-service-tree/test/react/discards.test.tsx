import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import {
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
  useServices,
} from 'react-service-tree';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { takeLogs } from '../support/failOnConsole';
import { createLoader } from '../support/probes';
import { allowSeveralRenderers, describeModes, settle } from '../support/react';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

async function resolveSlowly(resolveAll, times) {
  for (let round = 0; round < times; round++) {
    vi.advanceTimersByTime(600);
    await settle(resolveAll);
  }
}

/** A service with a cache of its own, on which readers suspend without the library's help. */
function setUp(options) {
  const Cache = token('Cache');
  const { load, resolveAll } = createLoader();
  const createCache = vi.fn(() => {
    let done = false;
    const promise = load().then(() => {
      done = true;
    });
    return {
      read() {
        if (!done) throw promise;
        return 'data;';
      },
    };
  });
  const retry = (times) => resolveSlowly(resolveAll, times);
  const Data = () => useService(Cache).read();
  return { Cache, Data, createCache, retry, services: [provideFactory(Cache, [], createCache, options)] };
}

const warning = expect.stringMatching(/Cache keeps being built.*<Suspense> inside its provider/);

describeModes('services of discarded renders', ({ render, Mode }) => {
  it.each([
    ['useService', (Cache) => useService(Cache)],
    ['useServices', (Cache) => useServices({ cache: Cache }).cache],
  ])('warns once when a reader keeps suspending on a new service from %s', async (_, useCache) => {
    const { Cache, services, retry } = setUp();
    const Data = () => useCache(Cache).read();
    await render(
      <Suspense fallback="…">
        <ServiceProvider services={services}>
          <Data />
        </ServiceProvider>
      </Suspense>,
    );
    await retry(8);
    expect(takeLogs()).toEqual([]);
    await retry(2);
    expect(takeLogs()).toEqual([warning]);
    await retry(2);
  });

  it('warns of a transient that its own reader suspends on', async () => {
    const { Data, services, retry } = setUp({ lifetime: 'transient' });
    await render(
      <ServiceProvider services={services}>
        <Suspense fallback="…">
          <Data />
        </Suspense>
      </ServiceProvider>,
    );
    await retry(10);
    expect(takeLogs()).toEqual([warning]);
  });

  it('is silent with the fix that it names, however often the provider mounts', async () => {
    const { Data, services, retry, createCache } = setUp();
    const view = await render(null);
    for (let key = 0; key < 12; key++) {
      await view.update(
        <ServiceProvider key={key} services={services}>
          <Suspense fallback="…">
            <Data />
          </Suspense>
        </ServiceProvider>,
      );
      await retry(1);
      expect(view.text()).toBe('data;');
    }
    expect(createCache).toHaveBeenCalledTimes(12);
  });

  it.each([
    ['many new siblings in a short waterfall', 3, (key) => provideFactory(key, [], () => ({}))],
    ['a value that stays the same in a long waterfall', 12, (key) => provideValue(key, {})],
  ])('is silent about %s', async (_, length, provide) => {
    const Own = token('Own');
    const steps = Array.from({ length }, (_, index) => token(`Step ${index}`));
    const { load, resolveAll } = createLoader();
    const page = steps.map((step) => provideAsync(step, [], load));
    const row = [provide(Own)];
    const Row = () => void useService(Own);
    const Step = ({ index }) =>
      useService(steps[index]) && (index + 1 < length ? <Step index={index + 1} /> : 'done');
    const view = await render(
      <Suspense fallback="…">
        <ServiceProvider services={page}>
          {[...Array(12).keys()].map((key) => (
            <ServiceProvider key={key} services={row}>
              <Row />
            </ServiceProvider>
          ))}
          <Step index={0} />
        </ServiceProvider>
      </Suspense>,
    );
    await resolveSlowly(resolveAll, length);
    expect([view.text(), takeLogs()]).toEqual(['done', []]);
  });

  it('is silent on a server, where nothing commits', () => {
    allowSeveralRenderers();
    const Request = token('Request');
    const services = [provideFactory(Request, [], () => ({ text: 'page' }))];
    const Page = () => useService(Request).text;
    for (let request = 0; request < 12; request++) {
      vi.advanceTimersByTime(600);
      const html = renderToString(
        <Mode>
          <ServiceProvider services={services}>
            <Page />
          </ServiceProvider>
        </Mode>,
      );
      expect(html).toBe('page');
    }
  });
});
