import { fireEvent } from '@testing-library/react';
import { Fragment, lazy, Suspense, startTransition, useState } from 'react';
import {
  abortSignal,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
  useService,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import {
  ASYNC_TRANSIENT,
  DROPPED_RENDER,
  itNeedsFields,
  needsFields,
  SUSPENSE_ABOVE,
} from '../../support/build';
import { allowLogs } from '../../support/failOnConsole';
import { createLoader, createProbes } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader, settle, Waiting } from '../../support/react';

const [A, B] = ['A', 'B'].map((name) => token(name));
const placements = [
  ['above the provider', Waiting, Fragment],
  ['inside the provider', Fragment, Waiting],
];

function setUp(options) {
  const probes = createProbes();
  const loader = createLoader(() => probes.make('loaded'));
  return { ...probes, ...loader, services: [provideAsync(A, [abortSignal], loader.load, options)] };
}

describeModes('Suspense', ({ render, strict }) => {
  itNeedsFields(SUSPENSE_ABOVE).each([...placements, ['nowhere', Fragment, Fragment]])(
    'loads once with Suspense %s',
    async (_, Above, Inside) => {
      const { services, loads, resolveAll, factory, built, expectAllDisposedOnce } = setUp();
      const dependant = factory('dependant');
      const Page = () => (
        <ServiceProvider services={services}>
          <ServiceProvider services={[provideFactory(B, [A], dependant)]}>
            <Inside>
              <Reader of={B} />
              <Reader of={A} />
            </Inside>
          </ServiceProvider>
        </ServiceProvider>
      );
      const view = await render(
        <Above>
          <Page />
        </Above>,
      );
      await settle(resolveAll);
      expect(view.text()).toBe('dependant;loaded;');
      expect([loads.length, built.length]).toEqual([1, 2]);
      await view.unmount();
      expectAllDisposedOnce();
    },
  );

  itNeedsFields(SUSPENSE_ABOVE).each(placements)(
    'loads equal siblings in parallel, one instance each, with Suspense %s',
    async (_, Above, Inside) => {
      const { services, loads } = setUp();
      const seen = [];
      const item = (
        <ServiceProvider services={services}>
          <Inside>
            <Reader of={A} seen={seen} />
          </Inside>
        </ServiceProvider>
      );
      const List = () => [1, 2, 3, 4, 5].map((key) => <Fragment key={key}>{item}</Fragment>);
      const view = await render(
        <Above>
          <List />
        </Above>,
      );
      expect(loads).toHaveLength(5);
      for (const load of loads.toReversed()) await settle(load.resolve);
      expect(view.text()).toBe('loaded;'.repeat(5));
      expect([loads.length, seen.length]).toEqual([5, 5]);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'converges through a deep waterfall of one key, and a lazy component after it',
    async () => {
      const { services, loads, resolveAll } = setUp();
      const Late = lazy(async () => ({ default: () => 'end' }));
      const Gate = ({ depth }) => useService(A) && <Level depth={depth - 1} />;
      const Level = ({ depth }) =>
        depth ? (
          <ServiceProvider services={services}>
            <Gate depth={depth} />
          </ServiceProvider>
        ) : (
          <Late />
        );
      const view = await render(
        <Waiting>
          <Level depth={15} />
        </Waiting>,
      );
      for (let round = 0; round < 17; round++) await settle(resolveAll);
      expect(view.text()).toBe('end');
      expect(loads.length).toBeLessThanOrEqual(30);
    },
  );

  itNeedsFields(ASYNC_TRANSIENT)('gives each hook its own transient load', async () => {
    const { services, loads, resolveAll, expectAllDisposedOnce } = setUp({ lifetime: 'transient' });
    const seen = [];
    const view = await render(
      <Waiting>
        <ServiceProvider services={services}>
          <Reader of={A} seen={seen} />
          <Reader of={A} seen={seen} />
        </ServiceProvider>
      </Waiting>,
    );
    for (let round = 0; round < 4; round++) await settle(resolveAll);
    expect([view.text(), seen.length]).toEqual(['loaded;loaded;', 2]);
    expect(loads.length).toBeLessThanOrEqual(strict ? 4 : 2);
    await view.unmount();
    expectAllDisposedOnce();
  });

  itNeedsFields(SUSPENSE_ABOVE).each([false, true])(
    'stops with an error when bindings differ on every attempt (mounted before: %s)',
    async (mounted) => {
      allowCaughtErrors();
      const { load, loads, resolveAll } = setUp();
      const Page = ({ slow }) => (
        <ServiceProvider services={[slow && provideAsync(A, [], () => load())]}>
          {slow && <Reader of={A} />}
        </ServiceProvider>
      );
      const ui = (slow) => (
        <Boundary>
          <Waiting>
            <Page slow={slow} />
          </Waiting>
        </Boundary>
      );
      const view = await render(ui(!mounted));
      await view.update(ui(true));
      for (let round = 0; round < 15; round++) await settle(resolveAll);
      expect(view.text()).toBe('unstable: A;');
      expect(view.getByRole('button').title).toContain('inputs');
      expect(loads.length).toBeLessThan(40);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'raises no such error while inputs keep changing faster than the loads',
    async () => {
      const { load, loads, resolveAll } = setUp();
      const Page = ({ text }) => (
        <ServiceProvider services={[provideAsync(A, [], () => load(), { inputs: [load, text] })]}>
          <Reader of={A} />
        </ServiceProvider>
      );
      const view = await render(null);
      for (let text = 0; text < 30; text++) {
        const earlier = loads.at(-1);
        await view.update(
          <Waiting>
            <Page text={text} />
          </Waiting>,
        );
        await settle(earlier?.resolve);
      }
      await settle(resolveAll);
      expect([view.text(), loads.length]).toEqual(['loaded;', 30]);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE).each(placements)(
    'shows a failed load after one attempt, and loads again on a reset above, with Suspense %s',
    async (_, Above, Inside) => {
      allowCaughtErrors();
      const { services, loads, resolveAll } = setUp();
      const Page = () => (
        <ServiceProvider services={services}>
          <Inside>
            <Reader of={A} />
          </Inside>
        </ServiceProvider>
      );
      const view = await render(
        <Boundary>
          <Above>
            <Page />
          </Above>
        </Boundary>,
      );
      await settle(() => loads[0].reject(new Error('offline')));
      expect([view.text(), loads.length]).toEqual(['factory: A;', 1]);
      await settle(() => fireEvent.click(view.getByRole('button')));
      await settle(resolveAll);
      expect([view.text(), loads.length]).toEqual(['loaded;', 2]);
    },
  );

  it.each(['error.retry', 'getAsync'])('retries under a living provider only through %s', async (how) => {
    allowCaughtErrors();
    const { services, loads, resolveAll } = setUp();
    function Retrying({ retries }) {
      const locator = useLocator();
      const retry = (error) => (how === 'getAsync' ? locator.getAsync(A) : error.retry());
      return (
        <Boundary onReset={retries && retry}>
          <Waiting>
            <Reader of={A} />
          </Waiting>
        </Boundary>
      );
    }
    const ui = (retries) => (
      <ServiceProvider services={services}>
        <Retrying retries={retries} />
      </ServiceProvider>
    );
    const view = await render(ui());
    const reset = () => settle(() => fireEvent.click(view.getByRole('button')));
    await settle(() => loads[0].reject(new Error('offline')));
    await reset();
    expect([view.text(), loads.length]).toEqual(['factory: A;', 1]);
    await view.update(ui(true));
    await reset();
    await settle(resolveAll);
    expect([view.text(), loads.length]).toEqual(['loaded;', 2]);
  });

  itNeedsFields(SUSPENSE_ABOVE)('fails only the sibling whose load failed', async () => {
    allowCaughtErrors();
    const { services, loads } = setUp();
    const List = () =>
      [1, 2, 3].map((key) => (
        <ServiceProvider key={key} services={services}>
          <Boundary>
            <Reader of={A} />
          </Boundary>
        </ServiceProvider>
      ));
    const view = await render(
      <Waiting>
        <List />
      </Waiting>,
    );
    await settle(() => [loads[0].resolve(), loads[1].reject(new Error('offline')), loads[2].resolve()]);
    expect([view.text(), loads.length]).toEqual(['loaded;factory: A;loaded;', 3]);
  });

  itNeedsFields(SUSPENSE_ABOVE)('loads once although another reader fails in the same render', async () => {
    allowCaughtErrors();
    allowLogs(/error during concurrent rendering/);
    const { services, loads, resolveAll } = setUp();
    const Page = () => (
      <ServiceProvider services={services}>
        <Reader of={A} />
      </ServiceProvider>
    );
    const view = await render(
      <ServiceProvider services={[provideFactory(B, [], () => JSON.parse('{'))]}>
        <Waiting>
          <Page />
          <Boundary>
            <Reader of={B} />
          </Boundary>
        </Waiting>
      </ServiceProvider>,
    );
    await settle(resolveAll);
    expect([view.text(), loads.length]).toEqual(['loaded;factory: B;', 1]);
  });

  it('shows no fallback for a preloaded service', async () => {
    const { services, resolveAll } = setUp();
    const Fallback = vi.fn();
    function Preloading() {
      const { getAsync } = useLocator();
      return <input type="button" onFocus={() => getAsync(A)} />;
    }
    const ui = (reader) => (
      <ServiceProvider services={services}>
        <Preloading />
        <Suspense fallback={<Fallback />}>{reader}</Suspense>
      </ServiceProvider>
    );
    const view = await render(ui());
    fireEvent.focus(view.getByRole('button'));
    await settle(resolveAll);
    await view.update(ui(<Reader of={A} />));
    expect(view.text()).toBe('loaded;');
    expect(Fallback).not.toHaveBeenCalled();
  });

  it('aborts a load whose provider is gone, and disposes its result', async () => {
    const { services, loads, resolveAll, built, expectAllDisposedOnce } = setUp();
    const view = await render(
      <ServiceProvider services={services}>
        <Waiting>
          <Reader of={A} />
        </Waiting>
      </ServiceProvider>,
    );
    await view.update(null);
    expect(loads[0].args[0].aborted).toBe(true);
    await settle(resolveAll);
    expect(built).toHaveLength(1);
    expectAllDisposedOnce();
  });

  async function startSwap() {
    const context = setUp();
    const old = [provideFactory(A, [], context.factory('old'))];
    const controls = {};
    function App() {
      const [services, setServices] = useState(old);
      const [clock, setClock] = useState(0);
      Object.assign(controls, { setServices, setClock });
      return (
        <Waiting>
          <ServiceProvider services={[services, provideValue(B, clock)]}>
            <Reader of={A} />
            <Reader of={B} />
          </ServiceProvider>
        </Waiting>
      );
    }
    const view = await render(<App />);
    await settle(() => startTransition(() => controls.setServices(context.services)));
    return { ...context, ...controls, old, view };
  }

  it('keeps the old UI and service during a transition, through urgent updates, until it commits', async () => {
    const { view, live, loads, resolveAll, setClock } = await startSwap();
    for (const time of [1, 2, 3]) await settle(() => setClock(time));
    expect([view.text(), live()]).toEqual(['old;3;', ['old']]);
    await settle(resolveAll);
    // Without the fields, each of the first twenty urgent renders of the provider ends the transition's draft.
    const count = needsFields(DROPPED_RENDER, { withFields: 1, without: 4 });
    expect([view.text(), live(), loads.length]).toEqual(['loaded;3;', ['loaded'], count]);
  });

  it('changes nothing for an abandoned transition, and disposes what it loaded', async () => {
    const { view, built, old, setServices, resolveAll, expectAllDisposedOnce } = await startSwap();
    await settle(() => setServices(old));
    await settle(resolveAll);
    expect([view.text(), built[0].disposals, built.length]).toEqual(['old;0;', 0, 2]);
    await view.unmount();
    expectAllDisposedOnce();
  });
});
