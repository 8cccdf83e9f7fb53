import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import {
  constant,
  decorate,
  given,
  parameter,
  provideAsync,
  provideFactory,
  provideLatest,
  provideValue,
  reload,
  ServiceProvider,
  token,
  useLocator,
} from 'react-service-tree';
import { TestProvider } from 'react-service-tree/testing';
import { expect, it, vi } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createLoader, createProbes, eventually } from '../../support/probes';
import { allowCaughtErrors, allowSeveralRenderers, Boundary, Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));
const dependant = provideFactory(B, [A], (a) => `b of ${a.name ?? a}`);

/** A component that brings its own providers. */
const Feature = ({ children }) => (
  <ServiceProvider services={[provideValue(A, 'real', { sealed: true }), dependant]}>
    <ServiceProvider services={[]}>{children}</ServiceProvider>
  </ServiceProvider>
);
const feature = (
  <Feature>
    <Reader of={A} />
    <Reader of={B} />
  </Feature>
);

describeApp('TestProvider', (app) => {
  it("beats the component's own providers, as its overrides change, come and go", () => {
    for (const [overrides, text] of [
      [[provideValue(A, 'one')], 'one;b of one;'],
      [provideValue(A, 'two'), 'two;b of two;'],
      [[false], 'real;b of real;'],
      [[provideValue(B, 'first'), [provideValue(B, 'last')]], 'real;last;'],
    ]) {
      app.show(<TestProvider overrides={overrides}>{feature}</TestProvider>);
      expect(app.text()).toBe(text);
    }
  });

  it('tells an override from the same binding among its services', () => {
    const mine = provideValue(A, 'mine');
    for (const isOverride of [false, true, false]) {
      app.show(
        <TestProvider services={[!isOverride && mine]} overrides={[isOverride && mine]}>
          {feature}
        </TestProvider>,
      );
      expect(app.text()).toBe(isOverride ? 'mine;b of mine;' : 'real;b of real;');
    }
  });

  it('keeps components and services that a change does not touch, and disposes the rest', async () => {
    const { factory, make, live, expectAllDisposedOnce } = createProbes();
    const [kept, states] = [[], new Set()];
    const services = [provideFactory(B, [A], factory('b')), provideFactory(C, [], factory('c'))];
    function Story() {
      const [state] = useState({});
      return <b ref={() => void states.add(state)} />;
    }
    const show = (name) =>
      app.show(
        <TestProvider services={services} overrides={[provideFactory(A, [constant(name)], make)]}>
          <Story />
          <Reader of={A} />
          <Reader of={B} />
          <Reader of={C} seen={kept} />
        </TestProvider>,
      );
    for (const name of ['one', 'one', 'two']) show(name);
    expect([app.text(), kept.length, states.size]).toEqual(['two;b;c;', 1, 1]);
    await eventually(() => expect(live().sort()).toEqual(['b', 'c', 'two']));
    app.show(null);
    await eventually(expectAllDisposedOnce);
  });

  itNeedsFields(SUSPENSE_ABOVE)(
    'follows a change in mid-load, and disposes the load that came too late',
    async () => {
      const { make, live } = createProbes();
      const { load, loads, resolveAll } = createLoader(make);
      const show = (name) =>
        app.show(
          <Waiting>
            <TestProvider overrides={provideAsync(A, [constant(name)], load)}>{feature}</TestProvider>
          </Waiting>,
        );
      show('one');
      show('two');
      await eventually(() => expect(loads.at(-1).args).toEqual(['two']));
      resolveAll();
      await app.until('two;b of two;');
      await eventually(() => expect(live()).toEqual(['two']));
    },
  );

  it('still overrides after a reload', async () => {
    let [count, locator] = [0];
    function Locating() {
      locator = useLocator();
    }
    app.show(
      <TestProvider overrides={provideAsync(A, [], async () => `load ${++count}`)}>
        <Locating />
        <Waiting>{feature}</Waiting>
      </TestProvider>,
    );
    await app.until('load 1;b of load 1;');
    await reload(locator, A);
    await app.until('load 2;b of load 2;');
  });

  it('decorates one of its services, calls the latest function, and builds an override for each id', () => {
    const Id = parameter('Id');
    const [seen, spy] = [[], (inner) => `spied ${inner}`];
    const show = (onSave) =>
      app.show(
        <TestProvider
          services={provideValue(A, 'mine')}
          overrides={[decorate(A, [], spy), provideFactory(B, [Id], String), provideLatest(C, onSave)]}
        >
          <Feature>
            <Reader of={A} />
            <Reader of={given(Id, 7, B)} />
            <Reader of={C} seen={seen} />
          </Feature>
        </TestProvider>,
      );
    const [first, second] = [vi.fn(), vi.fn()];
    show(first);
    show(second);
    expect(app.text()).toMatch(/^spied mine;7;/);
    for (const save of seen) save();
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[]]]);
  });

  it('sees the providers above it, and the nearer of two wins', () => {
    const show = (outer) =>
      app.show(
        <ServiceProvider services={[provideValue(A, 'app', { sealed: true }), provideValue(C, 'app')]}>
          <TestProvider overrides={[provideValue(A, 'outer'), provideValue(B, outer)]}>
            <TestProvider overrides={provideValue(A, 'inner')} services={provideValue(B, 'inner')}>
              {feature}
              <Reader of={C} />
            </TestProvider>
          </TestProvider>
        </ServiceProvider>,
      );
    for (const outer of ['one', 'two']) {
      show(outer);
      expect(app.text()).toBe(`inner;${outer};app;`);
    }
  });

  it('renders on a server', () => {
    allowSeveralRenderers();
    expect(renderToString(<TestProvider overrides={provideValue(A, 'one')}>{feature}</TestProvider>)).toBe(
      '<i>one;</i><i>b of one;</i>',
    );
  });

  it.each([
    ['no overrides', {}, 'invalid: TestProvider;'],
    ['a key as an override', { overrides: [A] }, 'invalid: services;'],
  ])('refuses %s', (_, props, text) => {
    allowCaughtErrors();
    app.show(
      <Boundary>
        <TestProvider {...props} />
      </Boundary>,
    );
    expect(app.text()).toBe(text);
  });
});
