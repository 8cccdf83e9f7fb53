import { Suspense } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  createScope,
  provideClass,
  provideValue,
  ServiceProvider,
  token,
  useServiceState,
} from 'react-service-tree';
import { fake } from 'react-service-tree/testing';
import { expect, it, vi } from 'vitest';
import { eventually, tick } from '../../support/probes';
import { allowSeveralRenderers } from '../../support/react';
import { describeApp } from '../../support/realRoot';

class Basket {
  total = 0;
  listeners = new Set();
  add() {
    this.total++;
    for (const listener of this.listeners) listener();
  }
  getState = () => this.total;
  subscribe(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

const Total = ({ of = Basket }) => <i>{`${useServiceState(of)};`}</i>;

describeApp('a store with no state of its own for the server', (app, { Mode }) => {
  it.each([
    ['as it was built', 0],
    ['filled before hydration', 2],
  ])('hydrates a late boundary after it has changed (%s)', async (_, start) => {
    allowSeveralRenderers();
    let [code, arrive] = [];
    function Late() {
      if (code) throw code;
      return <Total />;
    }
    const [onServer, inBrowser] = [1, 2].map(() => createScope([provideClass(Basket)]));
    for (const scope of [onServer, inBrowser]) scope.get(Basket).total = start;
    const page = (scope) => (
      <Mode>
        <ServiceProvider scope={scope}>
          <Total />
          <Suspense>
            <Late />
          </Suspense>
        </ServiceProvider>
      </Mode>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(page(onServer));
    const lateNode = container.querySelectorAll('i')[1];
    code = new Promise((resolve) => {
      arrive = resolve;
    });
    const onRecoverableError = vi.fn();
    const root = hydrateRoot(container, page(inBrowser), { onRecoverableError });
    const basket = inBrowser.get(Basket);
    await eventually(() => expect(basket.listeners.size).toBe(1));
    flushSync(() => basket.add());
    expect(container.textContent).toBe(`${start + 1};${start};`);

    code = undefined;
    arrive();
    await eventually(() => expect(container.textContent).toBe(`${start + 1};${start + 1};`));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(container.contains(lateNode)).toBe(true);
    root.unmount();
  });

  it("gives a server's renderer its present state, even one that runs beside a mounted reader", async () => {
    allowSeveralRenderers();
    const scope = createScope([provideClass(Basket)]);
    const page = (
      <ServiceProvider scope={scope}>
        <Total />
      </ServiceProvider>
    );
    app.show(page);
    await tick();
    scope.get(Basket).add();
    await app.until('1;');
    expect(renderToString(page)).toBe('<i>1;</i>');
  });
});

describeApp('a mock of a store', (app) => {
  const Store = token('Store');
  const page = (store) => (
    <ServiceProvider services={provideValue(Store, store)}>
      <Total of={Store} />
    </ServiceProvider>
  );
  const answering = (create) =>
    new Proxy(
      { getState: () => 7 },
      {
        get(members, name) {
          if (name !== 'then' && typeof name === 'string') members[name] ??= create();
          return members[name];
        },
      },
    );

  it.each([
    ['a stub for any name', () => answering(vi.fn)],
    ['a plain function for any name', () => answering(() => () => {})],
    [
      "a stub for each of the store's methods",
      () => ({
        subscribe: vi.fn(),
        getSnapshot: vi.fn(),
        getInitialState: vi.fn(),
        getState: vi.fn(() => 7),
      }),
    ],
    ['fake', () => fake({ subscribe: vi.fn(), getState: () => 7 })],
  ])('gives the state that was stubbed: %s', async (_, create) => {
    allowSeveralRenderers();
    app.show(page(create()));
    await app.until('7;');
    app.show(null);
    expect(renderToString(page(create()))).toBe('<i>7;</i>');
  });

  it('is not confused with a real store whose state is undefined', async () => {
    allowSeveralRenderers();
    const store = { subscribe: () => () => {}, getSnapshot() {}, getState: () => 'other' };
    app.show(page(store));
    await app.until('undefined;');
    expect(renderToString(page({ ...store, getSnapshot: () => 1, getServerSnapshot() {} }))).toBe(
      '<i>undefined;</i>',
    );
  });
});
