import { Component, createRef, Suspense } from 'react';
import {
  all,
  named,
  optional,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
  useService,
  useServiceState,
  useServices,
  withServices,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { createLoader, errorOf } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, settle } from '../../support/react';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

function createStore(state, read = 'getSnapshot') {
  const listeners = new Set();
  return {
    listeners,
    state,
    [read]() {
      return this.state;
    },
    subscribe(listener) {
      this.listeners.add(listener);
      return () => listeners.delete(listener);
    },
    set(change) {
      this.state = { ...this.state, ...change };
      for (const listener of listeners) listener();
    },
  };
}

describeModes('hooks', ({ render }) => {
  it('useServices loads in parallel and gives a stable object', async () => {
    const [a, b] = [createLoader(() => 'a'), createLoader(() => 'b')];
    const services = [
      provideAsync(A, [], a.load),
      provideAsync(B, [], b.load),
      provideFactory(named(C, 't'), [], Object, { lifetime: 'transient' }),
    ];
    const results = [];
    const Both = () => void results.push(useServices({ a: A, b: B, c: optional(C), t: named(C, 't') }));
    const ui = () => (
      <ServiceProvider services={services}>
        <Suspense>
          <Both />
        </Suspense>
      </ServiceProvider>
    );
    const view = await render(ui());
    expect([a.loads.length, b.loads.length]).toEqual([1, 1]);
    await settle(() => [a.resolveAll(), b.resolveAll()]);
    await view.update(ui());
    const before = results.at(-1);
    await view.update(ui());
    expect(before).toEqual({ a: 'a', b: 'b', c: undefined, t: {} });
    expect(results.at(-1)).toBe(before);
  });

  it('useServices names the key at fault', async () => {
    allowCaughtErrors();
    const Both = () => void useServices({ a: A, b: B });
    const ui = (
      <Boundary>
        <Both />
      </Boundary>
    );
    const view = await render(
      <>
        {ui}
        <ServiceProvider services={[provideValue(A, 1)]}>{ui}</ServiceProvider>
      </>,
    );
    expect(view.text()).toBe('no-provider: A;missing: B;');
  });

  it.each(['getSnapshot', 'getState'])(
    'useServiceState follows a store with %s, rendering only for its selection',
    async (read) => {
      const [first, second] = [createStore({ count: 1 }, read), createStore({ count: 9 }, read)];
      const renders = vi.fn();
      function Count() {
        renders();
        return useServiceState(A, (state) => state.count);
      }
      const Boxed = () => useServiceState(A, ({ count }) => [`[${count}]`]);
      const Whole = () => useServiceState(A).other;
      const ui = (store) => (
        <ServiceProvider services={[provideValue(A, store)]}>
          <Count />
          <Boxed />
          <Whole />
        </ServiceProvider>
      );
      const view = await render(ui(first));
      renders.mockClear();
      await settle(() => first.set({ other: '!' }));
      expect(renders).not.toHaveBeenCalled();
      await settle(() => first.set({ count: 2 }));
      expect(view.text()).toBe('2[2]!');
      await view.update(ui(second));
      expect([view.text(), first.listeners.size]).toEqual(['9[9]', 0]);
    },
  );

  it('useServiceState names a service that is no store', async () => {
    allowCaughtErrors();
    const Count = () => useServiceState(A);
    const view = await render(
      <ServiceProvider services={[provideValue(A, {})]}>
        <Boundary>
          <Count />
        </Boundary>
      </ServiceProvider>,
    );
    expect(view.getByRole('button').title).toMatch(/invalid: A\nExpected a store/);
  });

  it('useLocator is stable, cannot dispose, and follows later bindings when kept', async () => {
    const locators = [];
    const Locating = () => void locators.push(useLocator());
    const ui = (value) => (
      <ServiceProvider services={[provideValue(A, value)]}>
        <Locating />
      </ServiceProvider>
    );
    const view = await render(ui(1));
    const kept = locators.at(-1);
    await view.update(ui(1));
    expect(locators.at(-1)).toBe(kept);
    expect([kept.get(A), kept.has(B), kept.dispose]).toEqual([1, false, undefined]);
    await view.update(ui(2));
    expect([kept.get(A), await kept.getAsync(A)]).toEqual([2, 2]);
    await view.unmount();
    expect(errorOf(() => kept.get(A)).code).toBe('disposed');
  });

  it('withServices passes services, props and a ref to a class', async () => {
    class Plant extends Component {
      render = () => `${this.props.cars} by ${this.props.transporter}`;
    }
    const Wired = withServices({ transporter: A }, Plant);
    const ref = createRef();
    const view = await render(
      <ServiceProvider services={[provideValue(A, 'truck')]}>
        <Wired cars={7} ref={ref} />
      </ServiceProvider>,
    );
    expect(view.text()).toBe('7 by truck');
    expect(ref.current).toBeInstanceOf(Plant);
    expect(Wired.displayName).toBe('withServices(Plant)');
    expect(errorOf(() => withServices(Plant, { transporter: A })).code).toBe('invalid');
  });

  it('useServiceState follows a store that changes its state in place', async () => {
    const store = createStore({ count: 0 });
    const Count = () => useServiceState(A, (state) => state.count);
    const view = await render(
      <ServiceProvider services={provideValue(A, store)}>
        <Count />
      </ServiceProvider>,
    );
    await settle(() => {
      store.state.count++;
      for (const listener of store.listeners) listener();
    });
    expect(view.text()).toBe('1');
  });

  it('useServiceState keeps a selection that its comparison finds equal', async () => {
    const store = createStore({ ids: [1] });
    const selections = new Set();
    const Ids = () =>
      void selections.add(
        useServiceState(
          A,
          ({ ids }) => [...ids],
          (a, b) => a.join() === b.join(),
        ),
      );
    const ui = () => (
      <ServiceProvider services={provideValue(A, store)}>
        <Ids />
      </ServiceProvider>
    );
    const view = await render(ui());
    await view.update(ui());
    const { size } = selections;
    await settle(() => store.set({ ids: [1] }));
    await view.update(ui());
    await settle(() => store.set({ ids: [2] }));
    expect([...selections].slice(size)).toEqual([[2]]);
  });

  it('optional and all need no provider, and build no default without one', async () => {
    const Clock = token('Clock', { default: vi.fn() });
    const Bare = () =>
      JSON.stringify([useService(optional(Clock)), useService(all(A)), useServices({ b: optional(B) })]);
    expect((await render(<Bare />)).text()).toBe('[null,[],{}]');
  });

  it('says what is wrong when a component uses what it provides', async () => {
    allowCaughtErrors();
    const Page = () => <ServiceProvider services={provideValue(A, useService(A))} />;
    const view = await render(
      <ServiceProvider services={[]}>
        <Boundary>
          <Page />
        </Boundary>
      </ServiceProvider>,
    );
    expect(view.getByRole('button').title).toMatch(/cannot use what it provides itself/);
  });
});
