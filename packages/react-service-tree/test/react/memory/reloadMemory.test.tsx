/** Polling keeps no old result in memory. These roots run on a sandbox's clock, so that no round has to wait. */
import { beforeAll, describe, expect, it } from 'vitest';
import { afterCollection, collectGarbage } from '../../support/garbage';
import { bundleLibrary, bundleReact, createSandbox } from '../../support/sandbox';

// React's development build captures a stack for every element, which would be much of the time.
Error.stackTraceLimit = 0;

function createApp({ React, DOM, library, clock }, { isStrict, isLent }) {
  const { createElement: h, Suspense } = React;
  const { given, provideAsync, provideFactory, provideValue, ServiceProvider, token, useService } = library;
  const [Rates, Doc, Other] = [token('Rates'), token('Doc'), token('Other')];
  const Id = library.parameter('Id');

  let editions = 0;
  let open = 0;
  let results = [];
  function loadRates() {
    const rates = { edition: editions++ };
    results.push(new WeakRef(rates));
    open++;
    return rates;
  }
  const services = [
    provideAsync(Rates, [], async () => loadRates(), { dispose: () => void open-- }),
    provideAsync(Doc, [Rates, Id], async (rates) => ({ rates }), { onMount: () => () => {} }),
  ];
  const props = isLent ? { scope: library.createScope(services) } : { services };

  let locator;
  function KeepLocator() {
    locator = library.useLocator();
  }
  const Reader = ({ of }) => `${useService(of).rates.edition};`;
  const never = new Promise(() => {});
  function Stuck() {
    throw never;
  }
  const waiting = (child) => h(Suspense, { fallback: null }, child);
  const readerOf = (id) => h(Reader, { of: given(Id, id, Doc) });
  const parts = {
    given: waiting(readerOf('a')),
    provider: h(ServiceProvider, { services: provideValue(Id, 'b') }, waiting(h(Reader, { of: Doc }))),
    suspended: waiting(h(ServiceProvider, { services: provideFactory(Other, [], Object) }, h(Stuck))),
    // React 18 and 19.0 have no Activity.
    hidden: React.Activity && h(React.Activity, { mode: 'hidden' }, waiting(h('p', null, readerOf('c')))),
  };

  const container = document.createElement('div');
  const root = DOM.createRoot(container);
  return {
    async show(...names) {
      const page = h(ServiceProvider, props, h(KeepLocator), ...names.map((name) => parts[name]));
      root.render(h(isStrict ? React.StrictMode : React.Fragment, null, page));
      await clock.pass(1000);
    },
    async repeat(verb, times) {
      for (let round = 0; round < times; round++) {
        library[verb](locator, Rates);
        await clock.pass(verb === 'reset' ? 1000 : 20);
      }
      await clock.pass(1000);
    },
    /** The distinct editions in the document, hidden or not. */
    shown: () => [...new Set(container.textContent.match(/\d+/g))].map(Number),
    async expectTwoResultsAtMost() {
      expect(open).toBe(1);
      await afterCollection(() => {
        results = results.filter((result) => result.deref());
        expect(results.length).toBeLessThanOrEqual(2);
      });
    },
    async close() {
      root.unmount();
      props.scope?.dispose();
      await clock.pass(1000);
    },
  };
}

async function heapSize() {
  await collectGarbage();
  return process.memoryUsage().heapUsed;
}

describe.each([
  ['production', false],
  ['development', true],
])('memory (%s)', (mode, isStrict) => {
  let sandbox;
  beforeAll(() => {
    sandbox = createSandbox(bundleReact(mode), bundleLibrary(mode));
  });

  it.each([
    ['reload', 'given', false],
    ['reload', 'provider', false],
    ['reload', 'given', true],
    ['reset', 'given', false],
    ['reset', 'provider', true],
  ])(
    'has two results at most after 300 %ss under a reader whose id is from %s (lent: %s)',
    async (verb, way, isLent) => {
      const app = createApp(sandbox, { isStrict, isLent });
      await app.show(way);
      await app.repeat(verb, 300);
      expect(app.shown()).toEqual([300]);
      await app.expectTwoResultsAtMost();
      await app.close();
    },
  );

  // Development builds render several times slower, and take the same paths.
  const rounds = isStrict || process.env.SHORT_RUNS ? 1300 : 10_000;

  it(`is flat over ${rounds} reloads, with ids, a suspended provider and a hidden Activity`, async () => {
    const app = createApp(sandbox, { isStrict, isLent: false });
    await app.show('given', 'provider', 'suspended', 'hidden');
    // A leak slows each reload down, so it is best found early.
    await app.repeat('reload', 100);
    await app.expectTwoResultsAtMost();
    await app.repeat('reload', 900);
    await app.expectTwoResultsAtMost();
    const sizes = [await heapSize()];
    for (let stretch = 0; stretch < 3; stretch++) {
      await app.repeat('reload', (rounds - 1000) / 3);
      await app.expectTwoResultsAtMost();
      sizes.push(await heapSize());
    }
    expect(app.shown()).toEqual([rounds]);
    // Compiled code makes the heap jump now and then. A leak of even one instance per reload grows in every stretch.
    const growth = sizes.slice(1).map((size, index) => size - sizes[index]);
    expect(Math.min(...growth)).toBeLessThan(200_000);
    await app.close();
  });
});
