import { Suspense, startTransition, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  abortSignal,
  all,
  inherited,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
  useService,
} from 'react-service-tree';
import { inspect } from 'react-service-tree/inspector';
import { afterEach, expect, it, vi } from 'vitest';
import { DROPPED_RENDER, needsFields } from '../../support/build';
import { allowLogs } from '../../support/failOnConsole';
import { afterCollection } from '../../support/garbage';
import { createLoader, createProbes } from '../../support/probes';
import { describeModes, Reader, settle } from '../../support/react';

const [A, B, C, D] = ['A', 'B', 'C', 'D'].map((name) => token(name));
afterEach(() => vi.useRealTimers());

describeModes('leaks', ({ Mode, render }) => {
  it.each([
    ['mounting and unmounting', process.env.SHORT_RUNS ? 1000 : 10_000, (round) => round],
    ['swapping a binding', 1000, () => 'same'],
  ])('leaves no scope or instance reachable after %s %i times under one root', async (_, rounds, keyOf) => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const refs = [];
    let live = 0;
    const track = (object) => refs.push(new WeakRef(object)) && object;
    const make = () => ++live && track({ [Symbol.dispose]: () => live-- });
    const services = [
      provideValue(C, 'root'),
      provideFactory(B, [A, C, D], make),
      provideFactory(D, [], make, { lifetime: 'transient' }),
    ];
    let locator;
    const Root = () => {
      locator = useLocator();
    };
    const Leaf = () => {
      useService(B);
      useService(D);
      useService(all(A));
      useService(inherited(all(C)));
    };
    const root = createRoot(document.createElement('div'));
    const show = (child) =>
      flushSync(() =>
        root.render(
          <Mode>
            <ServiceProvider services={services}>
              <Root />
              {child}
            </ServiceProvider>
          </Mode>,
        ),
      );
    // In development React keeps the call stack that made the root's element, so that one gets no child.
    show(null);
    for (let round = 0; round < rounds; round++) {
      // The value is reachable from its scope's bindings, so it stands for the scope.
      show(
        <ServiceProvider key={keyOf(round)} services={[provideValue(A, track({}))]}>
          <Leaf />
        </ServiceProvider>,
      );
      await null;
    }
    const reachable = () => refs.filter((ref) => ref.deref()).length;
    await afterCollection(() => expect(reachable()).toBeLessThan(20));

    // React keeps the previous tree as a spare until the render after next.
    for (const child of [null, null, null]) show(child);
    expect(refs.length).toBeGreaterThanOrEqual(rounds * 3);
    await afterCollection(() => expect([reachable(), live, inspect(locator).children]).toEqual([0, 0, []]));
    root.unmount();
  });

  it('disposes what abandoned attempts loaded while their parent lives on, whatever else is still loading', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    const { make, factory, live } = createProbes();
    const loader = createLoader(() => make('abandoned'));
    const [old, slow] = [
      [provideFactory(A, [], factory('old'))],
      [provideAsync(A, [abortSignal], loader.load)],
    ];
    const endless = [provideAsync(A, [], () => new Promise(() => {}))];
    let swap;
    function Swapping() {
      const [services, setServices] = useState(old);
      swap = setServices;
      return (
        <ServiceProvider services={services}>
          <Reader of={A} />
        </ServiceProvider>
      );
    }
    const mounting = (services) => (
      <Suspense>
        <ServiceProvider services={services}>
          <Reader of={A} />
        </ServiceProvider>
      </Suspense>
    );
    const ui = (extra) => (
      <ServiceProvider services={[]}>
        <Suspense>
          <Swapping />
        </Suspense>
        {extra}
      </ServiceProvider>
    );
    await render(mounting(endless));
    vi.advanceTimersByTime(60_000);
    const view = await render(ui(mounting(slow)));
    await settle(() => startTransition(() => swap(slow)));
    await settle(() => swap(old));
    await view.update(ui());
    await settle(loader.resolveAll);
    vi.advanceTimersByTime(1000);
    await settle();
    await needsFields(DROPPED_RENDER, {
      withFields: () =>
        expect([loader.loads.map(({ args }) => args[0].aborted), live()]).toEqual([[true, true], ['old']]),
      async without() {
        // A scope that is collected wakes the render that had waited for it.
        allowLogs(/not wrapped in act/);
        await view.unmount();
        await afterCollection(() =>
          expect([loader.loads.every(({ args }) => args[0].aborted), live()]).toEqual([true, []]),
        );
      },
    })();
  });
});
