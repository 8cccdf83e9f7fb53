import { Suspense, useEffect } from 'react';
import {
  createScope,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
  useService,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { takeLogs } from '../../support/failOnConsole';
import { afterCollection, collectGarbage } from '../../support/garbage';
import { createProbes, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader, Stuck, settle } from '../../support/react';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

/** An onMount that keeps the list of what is running. */
function createMounts() {
  const [running, log] = [[], []];
  const onMount = ({ name }) => {
    running.push(name);
    log.push(`start ${name}`);
    return () => {
      running.splice(running.indexOf(name), 1);
      log.push(`stop ${name}`);
    };
  };
  return { running, log, onMount };
}

describeModes('lifecycle', ({ render }) => {
  it('gives early and late readers one live service, and disposes it once', async () => {
    const { factory, built, live, expectAllDisposedOnce } = createProbes();
    const services = [provideFactory(A, [], factory('a'))];
    const ui = (key) => (
      <ServiceProvider services={services}>{key && <Reader key={key} of={A} />}</ServiceProvider>
    );
    const view = await render(ui('early'));
    await view.update(ui());
    await collectGarbage();
    await view.update(ui('late'));
    expect(live()).toEqual(['a']);
    await view.unmount();
    expect(built).toHaveLength(1);
    expectAllDisposedOnce();
  });

  it('disposes after cleanups, children before parents, awaiting each disposer', async () => {
    const events = [];
    const dispose = async (name) => {
      await null;
      events.push(name);
    };
    const service = (key, name, ...deps) => provideFactory(key, deps, () => name, { dispose });
    function Child() {
      useService(C);
      useService(A);
      useEffect(() => () => void events.push('cleanup'), []);
    }
    const view = await render(
      <ServiceProvider services={[service(A, 'repository', B), service(B, 'database')]}>
        <ServiceProvider services={[service(C, 'child')]}>
          <Child />
        </ServiceProvider>
      </ServiceProvider>,
    );
    events.length = 0;
    await view.unmount();
    expect(events).toEqual(['cleanup', 'child', 'repository', 'database']);
  });

  it('disposes a tree that is deleted while suspended', async () => {
    const { factory, live } = createProbes();
    const services = [provideFactory(A, [], factory('a'))];
    const ui = (stuck) => (
      <Suspense>
        <ServiceProvider services={services}>
          <Reader of={A} />
          {stuck && <Stuck />}
        </ServiceProvider>
      </Suspense>
    );
    const view = await render(ui(false));
    await view.update(ui(true));
    expect(live()).toEqual(['a']);
    await view.update(null);
    expect(live()).toEqual([]);
  });

  it('keeps a replaced service for as long as a suspended reader still holds it', async () => {
    const { factory, live } = createProbes();
    const ui = (name, stuck) => (
      <ServiceProvider services={[provideFactory(A, [], factory(name), { inputs: [name] })]}>
        <Suspense>
          <Reader of={A} />
          {stuck && <Stuck />}
        </Suspense>
      </ServiceProvider>
    );
    const view = await render(ui('old'));
    await view.update(ui('new', true));
    expect(live()).toEqual(['old', 'new']);
    await view.update(ui('new'));
    expect(live()).toEqual(['new']);
  });

  it('never mounts what a discarded render built, and disposes it in the end', async () => {
    const { factory, built, expectAllDisposedOnce } = createProbes();
    const onMount = vi.fn();
    const view = await render(
      <Suspense>
        <ServiceProvider
          services={[
            provideFactory(A, [], factory('a'), { onMount }),
            provideFactory(B, [], onMount, { eager: true }),
          ]}
        >
          <Reader of={A} />
          <Stuck />
        </ServiceProvider>
      </Suspense>,
    );
    await view.update(null);
    await view.update(<hr />);
    expect(built.length).toBeGreaterThan(0);
    await afterCollection(expectAllDisposedOnce);
    expect(onMount).not.toHaveBeenCalled();
  });

  it('gives each mounted hook its own transient, stable until the hook goes', async () => {
    const { factory, expectAllDisposedOnce } = createProbes();
    const { running, onMount } = createMounts();
    const transient = provideFactory(A, [], factory('t'), { lifetime: 'transient', onMount });
    const seen = [];
    const ui = (other, second) => (
      <ServiceProvider services={[transient, provideValue(B, other)]}>
        <Reader of={A} seen={seen} />
        <Reader of={second} seen={second === A ? seen : undefined} />
      </ServiceProvider>
    );
    const view = await render(ui(1, B));
    await view.update(ui(1, A));
    await view.update(ui(2, A));
    expect(seen.map(({ disposals }) => disposals)).toEqual([0, 0]);
    expect(running).toEqual(['t', 't']);
    await view.update(ui(2, B));
    expect(seen.map(({ disposals }) => disposals)).toEqual([0, 1]);
    await view.unmount();
    expect(running).toEqual([]);
    expectAllDisposedOnce();
  });

  it('runs onMount for read, eager and located services, until the provider goes', async () => {
    const { factory } = createProbes();
    const { running, onMount } = createMounts();
    const services = [
      provideFactory(A, [], factory('read'), { onMount }),
      provideFactory(B, [], factory('eager'), { onMount, eager: true }),
      provideFactory(C, [], factory('located'), { onMount }),
    ];
    let locator;
    const Locating = () => {
      locator = useLocator();
    };
    const ui = (reader) => (
      <ServiceProvider services={services}>
        <Locating />
        {reader}
      </ServiceProvider>
    );
    const view = await render(ui());
    expect(running).toEqual(['eager']);
    await view.update(ui(<Reader of={A} />));
    await view.update(
      ui(
        <Suspense>
          <Reader of={C} />
          <Stuck />
        </Suspense>,
      ),
    );
    expect(running).toEqual(['eager', 'read']);
    locator.get(C);
    expect(running).toEqual(['eager', 'read', 'located']);
    await view.unmount();
    expect(running).toEqual([]);
  });

  it('stops a replaced service before its successor starts, and restarts no other', async () => {
    const { factory } = createProbes();
    const { log, onMount } = createMounts();
    const stable = [
      provideFactory(B, [A], factory('dependant'), { onMount }),
      provideFactory(C, [], factory('other'), { onMount }),
    ];
    const ui = (name) => (
      <ServiceProvider services={[stable, provideFactory(A, [], factory(name), { onMount, inputs: [name] })]}>
        <Reader of={B} />
        {name === 'old' && <Reader of={C} />}
      </ServiceProvider>
    );
    const view = await render(ui('old'));
    log.length = 0;
    await view.update(ui('new'));
    expect(log).toEqual(['stop dependant', 'stop old', 'start new', 'start dependant']);
  });

  it("runs a lent scope's onMount once while any root shows it", async () => {
    const { running, onMount } = createMounts();
    const scope = createScope([provideValue(A, { name: 'lent' }, { onMount, eager: true })]);
    expect(running).toEqual([]);
    const roots = [
      await render(<ServiceProvider scope={scope} />),
      await render(<ServiceProvider scope={scope} />),
    ];
    await roots[0].unmount();
    expect(running).toEqual(['lent']);
    await roots[1].unmount();
    expect(running).toEqual([]);
  });

  it('logs a failing onMount or disposer, and goes on with the rest', async () => {
    const { factory, live } = createProbes();
    const fail = () => JSON.parse('{');
    const services = [
      provideFactory(A, [], factory('a')),
      provideFactory(B, [A], () => 'b', { onMount: fail, dispose: fail }),
    ];
    const view = await render(
      <ServiceProvider services={services}>
        <Reader of={B} />
      </ServiceProvider>,
    );
    expect(takeLogs()[0]).toContain('mount: B');
    await view.unmount();
    expect(takeLogs()).toEqual([expect.stringContaining('dispose: B')]);
    expect(live()).toEqual([]);
  });

  it("throws an eager service's failure to the boundary, and disposes the scope", async () => {
    allowCaughtErrors();
    const { factory, expectAllDisposedOnce } = createProbes();
    const services = [
      provideFactory(A, [], factory('a')),
      provideFactory(B, [A], () => JSON.parse('{'), { eager: true }),
    ];
    const view = await render(
      <Boundary>
        <ServiceProvider services={services} />
      </Boundary>,
    );
    await settle(tick);
    expect(view.text()).toBe('factory: B;');
    expectAllDisposedOnce();
  });
});
