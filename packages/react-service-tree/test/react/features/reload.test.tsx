import { act } from '@testing-library/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import {
  createScope,
  given,
  parameter,
  provideValue,
  reload,
  ServiceProvider,
  token,
  useLocator,
  useReload,
  useService,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createNamed } from '../../support/named';
import { eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const { Activity, lazy, memo, Profiler, useEffect, useState } = React;
const [Rates, Prices, Other] = ['Rates', 'Prices', 'Other'].map((name) => token(name));
const Id = parameter('Id');

let probes, loader, log, onMount, sync, quick, slow, aborted, locator;
beforeEach(() => {
  ({ probes, loader, log, onMount, sync, quick, slow, aborted } = createNamed());
});

function Keep() {
  locator = useLocator();
}
const Memoized = memo(Reader);
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));
const hosts = {
  'a provider': (services) => (props) => <ServiceProvider services={services} {...props} />,
  'a lent scope': (services) => {
    const scope = createScope([], { parent: createScope(services) });
    return (props) => <ServiceProvider scope={scope} {...props} />;
  },
};

for (const [where, hostOf] of Object.entries(hosts)) {
  describeApp(`a reload in ${where}`, (app) => {
    let frames;
    /** Notes the text of each commit. */
    const show = (Host, children, how = 'show') =>
      app[how](
        <Profiler id="app" onRender={() => frames.at(-1) === app.text() || frames.push(app.text())}>
          <Host>
            <Keep />
            <Waiting>{children}</Waiting>
          </Host>
        </Profiler>,
      );
    const loaded = async (text) => {
      await eventually(() => expect(loader.resolveAll() && app.text()).toBe(text));
      await tick(20);
      return frames.splice(0, frames.length, text);
    };
    beforeEach(() => {
      frames = [];
    });

    itNeedsFields(SUSPENSE_ABOVE).each(['contextual', 'transient'])(
      'moves all readers in one commit with no fallback, a %s dependant too',
      async (lifetime) => {
        const Host = hostOf([slow(Rates, [], { onMount })]);
        show(
          Host,
          <>
            <Memoized of={Rates} />
            <ServiceProvider services={slow(Prices, [Rates], { lifetime, onMount })}>
              <Memoized of={Prices} />
            </ServiceProvider>
          </>,
        );
        const [before, after] = ['Rates();Prices(Rates());', "Rates()';Prices(Rates()');"];
        await loaded(before);
        log.length = 0;
        reload(locator, Rates);
        expect(await loaded(after)).toEqual([before, after]);
        expect(log).toEqual(['-Prices(Rates())', '-Rates()', "+Rates()'", "+Prices(Rates()')"]);
        await lives(["Rates()'", "Prices(Rates()')"]);
        expect(loader.loads).toHaveLength(4);
      },
    );

    it('does not tear when one reader renders urgently just after the swap', async () => {
      let poke;
      function Restless({ of }) {
        poke = useState()[1];
        return <Reader of={of} />;
      }
      const query = given(Id, 1, Rates);
      show(
        hostOf([quick(Rates, [Id])]),
        <>
          <Memoized of={query} />
          <Restless of={query} />
        </>,
      );
      await loaded('Rates(1);Rates(1);');
      await reload(locator, query);
      flushSync(() => poke({}));
      expect(await loaded("Rates(1)';Rates(1)';")).toHaveLength(2);
    });

    it('replaces one id, or a dependency of all, with no fallback', async () => {
      const Host = hostOf([quick(Rates, []), slow(Prices, [Rates, Id])]);
      show(
        Host,
        <>
          <Memoized of={given(Id, 1, Prices)} />
          <Memoized of={given(Id, 2, Prices)} />
          <ServiceProvider services={provideValue(Id, 1)}>
            <Memoized of={Prices} />
          </ServiceProvider>
        </>,
      );
      await loaded('Prices(Rates(),1);Prices(Rates(),2);Prices(Rates(),1);');
      reload(locator, given(Id, 1, Prices));
      expect(await loaded("Prices(Rates(),1)';Prices(Rates(),2);Prices(Rates(),1)';")).toHaveLength(2);
      reload(locator, Rates);
      expect(await loaded("Prices(Rates()',1);Prices(Rates()',2);Prices(Rates()',1);")).toHaveLength(2);
      await eventually(() => expect([probes.live().length, loader.loads.length]).toEqual([3, 5]));
    });

    it('moves every row when all reload their ids before React renders', async () => {
      const ids = [1, 2, 3, 4];
      function CleansUp() {
        const prices = useService(Prices);
        useEffect(() => () => log.push(`cleanup ${prices.name}`), [prices]);
      }
      const row = (id) => (
        <ServiceProvider key={id} services={provideValue(Id, id)}>
          <Memoized of={Prices} />
          <CleansUp />
        </ServiceProvider>
      );
      show(hostOf([slow(Prices, [Id], { onMount })]), ids.map(row));
      await loaded('Prices(1);Prices(2);Prices(3);Prices(4);');
      log.length = 0;
      const reloads = ids.map((id) => reload(locator, given(Id, id, Prices)));
      expect(await loaded("Prices(1)';Prices(2)';Prices(3)';Prices(4)';")).toHaveLength(2);
      await Promise.all(reloads);
      await lives(ids.map((id) => `Prices(${id})'`));
      expect(log.map(([sign]) => sign).join('')).toBe('cccc----++++');
    });

    it('keeps its locator, so that an effect which reloads runs once', async () => {
      let runs = 0;
      function Refresh() {
        const own = useLocator();
        useEffect(() => {
          const timer = setTimeout(() => reload(own, Rates).then(() => runs++));
          return () => clearTimeout(timer);
        }, [own]);
        return <Reader of={Rates} />;
      }
      show(
        hostOf([quick(Rates, [])]),
        <ServiceProvider services={[]}>
          <Refresh />
        </ServiceProvider>,
      );
      await loaded("Rates()';");
      await tick(50);
      expect([runs, probes.built.length]).toEqual([1, 2]);
    });

    it('tells every caller of useReload of a reload and its failure, and neither loads nor suspends', async () => {
      let start;
      function Status({ id }) {
        const { reload, isReloading, error } = useReload(given(Id, id, Rates));
        if (id === 1) start = reload;
        return `${isReloading ? 'busy' : (error?.cause.message ?? 'idle')};`;
      }
      const Host = hostOf([slow(Rates, [Id])]);
      const page = (reader) => (
        <>
          <Status id={1} />
          <Status id={1} />
          <Status id={2} />
          {reader}
        </>
      );
      show(Host, page());
      const first = start;
      expect([app.text(), loader.loads]).toEqual(['idle;idle;idle;', []]);
      show(Host, page(<Reader of={given(Id, 1, Rates)} />));
      await loaded('idle;idle;idle;Rates(1);');
      start();
      await app.until('busy;busy;idle;Rates(1);');
      loader.loads[1].reject(new Error('offline'));
      await app.until('offline;offline;idle;Rates(1);');
      reload(locator, given(Id, 1, Rates));
      await app.until('busy;busy;idle;Rates(1);');
      await loaded("idle;idle;idle;Rates(1)';");
      expect(start).toBe(first);
    });

    it.each([
      ['a plain service', Rates, [], 'Rates();'],
      ['an id', given(Id, 1, Rates), [Id], 'Rates(1);'],
    ])('gives a suspended reader of %s the load that replaces its first', async (_, query, deps, text) => {
      show(hostOf([slow(Rates, deps)]), <Reader of={query} />);
      const done = reload(locator, query);
      await eventually(() => expect(aborted()).toEqual([true, false]));
      loader.loads[1].resolve();
      await done;
      await app.until(text);
    });

    it('moves the readers of a provider that the new instance suspends', async () => {
      let arrive;
      const data = new Promise((resolve) => {
        arrive = resolve;
      }).then(() => Object.assign(data, { isThere: true }));
      function Waits() {
        if (useService(Rates).name.includes("'") && !data.isThere) throw data;
        return (
          <ServiceProvider services={[]}>
            <Memoized of={Rates} />
          </ServiceProvider>
        );
      }
      show(
        hostOf([quick(Rates, [])]),
        <ServiceProvider services={sync(Other, [])}>
          <Waits />
        </ServiceProvider>,
      );
      await app.until('Rates();');
      await reload(locator, Rates);
      await app.until('…');
      arrive();
      await app.until("Rates()';");
      await lives(["Rates()'"]);
    });

    it('moves a transition that has read the old instance and still waits', async () => {
      const Host = hostOf([quick(Rates, []), sync(Prices, [Rates, Other])]);
      let arrive;
      const Late = lazy(
        () =>
          new Promise((resolve) => {
            arrive = () => resolve({ default: () => 'late' });
          }),
      );
      const page = (other, late) => (
        <ServiceProvider services={provideValue(Other, other)}>
          <Reader of={Prices} />
          {late}
        </ServiceProvider>
      );
      show(Host, page(1));
      await loaded('Prices(Rates(),1);');
      show(Host, page(2, <Late />), 'transition');
      await eventually(() => expect(arrive).toBeDefined());
      await reload(locator, Rates);
      await app.until("Prices(Rates()',1);");
      arrive();
      await app.until("Prices(Rates()',2);late");
      await lives(["Rates()'", "Prices(Rates()',2)"]);
    });

    // React 18 and 19.0 have no Activity.
    for (const Hidden of Activity ? [Activity] : []) {
      it('never shows the old instance to a reader that was hidden', async () => {
        const Host = hostOf([quick(Rates, [])]);
        const page = (mode) => (
          <Hidden mode={mode}>
            <Host>
              <Keep />
              <Waiting>
                <Memoized of={Rates} />
              </Waiting>
            </Host>
          </Hidden>
        );
        app.show(page('visible'));
        await app.until('Rates();');
        app.show(page('hidden'));
        await reload(locator, Rates);
        app.show(page('visible'));
        expect(app.text()).toBe("Rates()';");
        await lives(["Rates()'"]);
      });
    }
  });
}

describeApp('a reload', (app) => {
  it('is aborted, and resolves, when its binding changes', async () => {
    const rates = slow(Rates, [Other]);
    const page = (user) => (
      <ServiceProvider services={[rates, provideValue(Other, user)]}>
        <Keep />
        <Waiting>
          <Reader of={Rates} />
        </Waiting>
      </ServiceProvider>
    );
    app.show(page('ann'));
    loader.resolveAll();
    await app.until('Rates(ann);');
    const done = reload(locator, Rates);
    await tick();
    app.show(page('bob'));
    await done;
    await eventually(() => expect(aborted()[1]).toBe(true));
    loader.resolveAll();
    await app.until('Rates(bob);');
    await lives(['Rates(bob)']);
  });

  it('renders only the readers that rest on it, and none for an equal result', async () => {
    let isEqual = true;
    const renders = [];
    const Row = memo(({ of }) => void renders.push(useService(of).name));
    app.show(
      <ServiceProvider services={[quick(Rates, [], { equals: () => isEqual }), sync(Other, [])]}>
        <Keep />
        <Waiting>
          <Row of={Rates} />
          <Row of={Other} />
          ready
        </Waiting>
      </ServiceProvider>,
    );
    await app.until('ready');
    renders.length = 0;
    await reload(locator, Rates).then(() => tick(20));
    expect(renders).toEqual([]);
    isEqual = false;
    await reload(locator, Rates);
    await lives(['Other()', "Rates()''"]);
    expect([...new Set(renders)]).toEqual(["Rates()''"]);
  });

  it('reaches a root that is mounting in a transition', async () => {
    const scope = createScope([quick(Rates, [])]);
    await scope.getAsync(Rates);
    let reloading;
    function Slow() {
      reloading ??= reload(scope, Rates);
      for (const until = performance.now() + 6; performance.now() < until; );
    }
    app.transition(
      <ServiceProvider scope={scope}>
        <Reader of={Rates} />
        <Slow />
        <Slow />
        <Slow />
        <Reader of={Rates} />
      </ServiceProvider>,
    );
    await app.until("Rates()';Rates()';");
    await reloading;
    await lives(["Rates()'"]);
  });

  it('is refused by useReload for a service that does not load', async () => {
    allowCaughtErrors();
    const Button = () => void useReload(Other);
    app.show(
      <ServiceProvider services={sync(Other, [])}>
        <Boundary>
          <Button />
        </Boundary>
      </ServiceProvider>,
    );
    await app.until('invalid: reload>Other;');
  });
});

describeModes('a reload in a test', ({ render }) => {
  it('can be awaited inside act', async () => {
    const view = await render(
      <ServiceProvider services={quick(Rates, [])}>
        <Keep />
        <Waiting>
          <Reader of={Rates} />
        </Waiting>
      </ServiceProvider>,
    );
    await act(() => reload(locator, Rates));
    expect(view.text()).toBe("Rates()';");
  });
});
