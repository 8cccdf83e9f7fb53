import { fireEvent } from '@testing-library/react';
import { memo, useState } from 'react';
import {
  all,
  createScope,
  named,
  optional,
  provideClass,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { takeLogs } from '../../support/failOnConsole';
import { createProbes } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader } from '../../support/react';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

describeModes('ServiceProvider', ({ render }) => {
  it('gives the same component a different service in each subtree', async () => {
    const root = [provideValue(A, 'truck'), provideFactory(B, [A], (a) => `by ${a}`)];
    const view = await render(
      <ServiceProvider services={root}>
        <Reader of={B} />
        <ServiceProvider services={[provideValue(A, 'train')]}>
          <Reader of={B} />
        </ServiceProvider>
      </ServiceProvider>,
    );
    expect(view.text()).toBe('by truck;by train;');
  });

  it('re-renders no reader for an equal inline list', async () => {
    class Service {}
    const renders = vi.fn();
    const Counted = memo(() => void renders(useService(B), useService(C)));
    const ui = () => (
      <ServiceProvider
        inherit={[A]}
        services={[
          provideValue(A, Number.NaN),
          [provideClass(B, [optional(A)], Service)],
          provideFactory(C, [], () => ({}), { inputs: [1] }),
        ]}
      >
        <Counted />
      </ServiceProvider>
    );
    const view = await render(ui());
    renders.mockClear();
    await view.update(ui());
    expect(renders).not.toHaveBeenCalled();
  });

  it('never pairs new props with an old service', async () => {
    const pairs = new Set();
    const Pair = ({ value }) => void pairs.add(`${value}:${useService(B)}`);
    const ui = (value) => (
      <ServiceProvider services={[provideValue(A, value)]}>
        <ServiceProvider services={[provideFactory(B, [A], String)]}>
          <Pair value={value} />
        </ServiceProvider>
      </ServiceProvider>
    );
    await (await render(ui(1))).update(ui(2));
    expect([...pairs]).toEqual(['1:1', '2:2']);
  });

  it('rebuilds only what changed, and keeps component state and instances that nobody reads just now', async () => {
    const { factory, events, built } = createProbes();
    const stable = [provideFactory(B, [A], factory('dependant')), provideFactory(C, [], factory('other'))];
    const seen = [];
    function Counter() {
      const [count, setCount] = useState(0);
      return <input type="button" value={count} onClick={() => setCount(count + 1)} />;
    }
    const ui = (version, readOther) => (
      <ServiceProvider
        services={[stable, provideFactory(A, [], factory(`a${version}`), { inputs: [version] })]}
      >
        <Counter />
        <Reader of={B} />
        {readOther && <Reader of={C} seen={seen} />}
      </ServiceProvider>
    );
    const view = await render(ui(1, true));
    fireEvent.click(view.getByRole('button'));
    await view.update(ui(2, false));
    expect(events).toEqual(['dispose dependant', 'dispose a1']);
    await view.update(ui(2, true));
    expect(seen).toHaveLength(1);
    expect(built.map(({ name }) => name)).toEqual(['a1', 'dependant', 'other', 'a2', 'dependant']);
    expect(view.getByRole('button').value).toBe('1');
  });

  it('follows an override that is added and then removed', async () => {
    const { factory, live } = createProbes();
    const root = [provideValue(A, 'truck'), provideFactory(B, [A], factory('b'))];
    const seen = [];
    const ui = (override) => (
      <ServiceProvider services={root}>
        <ServiceProvider services={[override && provideValue(A, 'train')]}>
          <Reader of={B} seen={seen} />
        </ServiceProvider>
      </ServiceProvider>
    );
    const view = await render(ui(false));
    await view.update(ui(true));
    await view.update(ui(false));
    expect(seen.map(({ deps, disposals }) => [...deps, disposals])).toEqual([
      ['truck', 0],
      ['train', 1],
    ]);
    expect(live()).toEqual(['b']);
  });

  it('keeps the array of all while its items stay', async () => {
    const seen = [];
    const ui = (other) => (
      <ServiceProvider services={[provideValue(named(A, 'x'), 1), provideValue(B, other)]}>
        <Reader of={all(A)} seen={seen} />
      </ServiceProvider>
    );
    await (await render(ui(1))).update(ui(2));
    expect(seen).toEqual([[1]]);
  });

  it('warns once about an inline factory that is rebuilt on every render', async () => {
    const ui = (round) => (
      <ServiceProvider
        services={[
          provideFactory(A, [], () => 'a'),
          provideValue(B, round),
          provideFactory(C, [], () => round, { inputs: [round] }),
        ]}
      >
        <Reader of={A} />
      </ServiceProvider>
    );
    const view = await render(ui(0));
    for (let round = 1; round < 8; round++) await view.update(ui(round));
    expect(takeLogs()).toEqual([expect.stringMatching(/A is rebuilt on every render.*inputs/)]);
  });

  it('shows a subtree only the inherited keys, while those keep their own dependencies', async () => {
    const root = [
      provideValue(A, 'secret'),
      provideFactory(B, [A], (a) => a.length),
      provideValue(named(C, 'x'), 'x'),
    ];
    const Leak = token('Leak');
    const ui = (inherit) => (
      <ServiceProvider services={root}>
        <ServiceProvider inherit={inherit} services={[provideFactory(Leak, [optional(A)], String)]}>
          <ServiceProvider services={[]}>
            {[optional(A), optional(B), Leak, all(C)].map((query) => (
              <Reader key={query.label} of={query} />
            ))}
          </ServiceProvider>
        </ServiceProvider>
      </ServiceProvider>
    );
    const view = await render(ui([B, C]));
    expect(view.text()).toBe('undefined;6;undefined;x;');
    await view.update(ui([]));
    expect(view.text()).toBe('undefined;undefined;undefined;;');
    await view.update(ui(undefined));
    expect(view.text()).toBe('secret;6;secret;x;');
  });

  it('disposes nothing borrowed when a second root unmounts', async () => {
    const { factory, live } = createProbes();
    const scope = createScope([provideFactory(A, [], factory('lent'))]);
    const seen = [];
    const ui = (
      <ServiceProvider scope={scope}>
        <Reader of={A} seen={seen} />
        <ServiceProvider services={[provideFactory(B, [A], factory('own'))]}>
          <Reader of={B} />
        </ServiceProvider>
      </ServiceProvider>
    );
    const roots = [await render(ui), await render(ui)];
    await roots[1].unmount();
    expect(live()).toEqual(['lent', 'own']);
    await roots[0].unmount();
    expect(live()).toEqual(['lent']);
    expect(seen).toEqual([scope.get(A)]);
  });

  it('moves nested providers over when another scope is lent', async () => {
    const { factory, built } = createProbes();
    const nested = [provideFactory(B, [A], factory('b'))];
    const ui = (value) => (
      <ServiceProvider scope={createScope([provideValue(A, value)])}>
        <ServiceProvider services={nested}>
          <Reader of={B} />
        </ServiceProvider>
      </ServiceProvider>
    );
    await (await render(ui(1))).update(ui(2));
    expect(built.map(({ deps, disposals }) => [...deps, disposals])).toEqual([
      [1, 1],
      [2, 0],
    ]);
  });

  it.each([
    ['no-provider: A', <Reader key={0} of={A} />],
    [
      'missing: A',
      <ServiceProvider key={0} services={[]}>
        <Reader of={A} />
      </ServiceProvider>,
    ],
    [
      'invalid: undefined',
      <ServiceProvider key={0} services={[]}>
        <Reader of={undefined} />
      </ServiceProvider>,
    ],
    ['invalid: services', <ServiceProvider key={0} />],
    ['invalid: scope', <ServiceProvider key={0} scope={{}} />],
    ['invalid: ServiceProvider', <ServiceProvider key={0} services={[]} scope={createScope([])} />],
    ['duplicate: A', <ServiceProvider key={0} services={[provideValue(A, 1), provideValue(A, 2)]} />],
    [
      'sealed: A',
      <ServiceProvider key={0} services={[provideValue(A, 1, { sealed: true })]}>
        <ServiceProvider inherit={[]} services={[provideValue(A, 2)]} />
      </ServiceProvider>,
    ],
  ])('throws %s to the error boundary', async (text, ui) => {
    allowCaughtErrors();
    expect((await render(<Boundary>{ui}</Boundary>)).text()).toBe(`${text};`);
  });
});
