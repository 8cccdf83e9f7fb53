import * as React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import {
  createScope,
  given,
  optional,
  parameter,
  provideFactory,
  provideValue,
  reload,
  reset,
  ServiceProvider,
  token,
  useServiceStatus,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { hosts } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { eventually, tick } from '../../support/probes';
import { allowCaughtErrors, allowSeveralRenderers, Boundary, Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';
import { stream } from '../../support/stream';

const { Activity, startTransition } = React;
const [Inbox, Count, User] = ['Inbox', 'Count', 'User'].map((name) => token(name));
const Id = parameter('Id');

let probes, loader, log, onMount, sync, quick, slow, aborted, last, shown;
beforeEach(() => {
  ({ probes, loader, log, onMount, sync, quick, slow, aborted } = createNamed());
  shown = [];
});

function Badge({ of = Inbox }) {
  last = useServiceStatus(of);
  const { status, value, error } = last;
  expect(value?.disposals ?? 0).toBe(0);
  const text = `${status}${value ? ` ${value.name}` : ''}${error ? ` ${error.cause.message}` : ''};`;
  if (shown.at(-1) !== text) shown.push(text);
  return text;
}
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));

for (const [where, hostOf] of hosts) {
  describeApp(`useServiceStatus in ${where}`, (app) => {
    function show(services, children = <Badge />) {
      const Host = hostOf(services);
      app.show(<Host>{children}</Host>);
      return Host;
    }
    const loaded = (text) => eventually(() => expect(loader.resolveAll() && app.text()).toBe(text));

    it.each(['contextual', 'transient'])(
      'starts a %s load, suspends nothing, and runs its onMount',
      async (lifetime) => {
        show([slow(Inbox, [], { onMount, lifetime })]);
        expect([app.text(), log]).toEqual(['loading;', []]);
        await eventually(() => expect(loader.resolveAll() && app.text()).toMatch(/^ready Inbox/));
        await eventually(() => expect(log.at(-1)).toBe(`+${last.value.name}`));
      },
    );

    it('is ready at once for what does not load, and keeps its result from render to render', () => {
      const Host = show([sync(Inbox, [])]);
      const first = last;
      app.show(
        <Host>
          <Badge />
        </Host>,
      );
      expect([shown, last === first]).toEqual([['ready Inbox();'], true]);
    });

    it('returns the failure of a dependency, and loads again on retry', async () => {
      show([slow(Inbox, []), sync(Count, [Inbox])], <Badge of={Count} />);
      last.retry();
      loader.loads[0].reject(new Error('offline'));
      await app.until('failed offline;');
      expect([last.error.code, last.error.path, loader.loads.length]).toEqual([
        'factory',
        ['Count', 'Inbox'],
        1,
      ]);
      last.retry();
      await app.until('loading;');
      await loaded('ready Count(Inbox());');
    });

    it('follows a retry by somebody else, also one that fails again', async () => {
      const Host = show([slow(Inbox, [])]);
      loader.loads[0].reject(new Error('offline'));
      await app.until('failed offline;');
      await tick(10);
      Host.locator.getAsync(Inbox);
      loader.loads[1].reject(new Error('refused'));
      await app.until('failed refused;');
      await tick(10);
      Host.locator.getAsync(Inbox);
      await loaded('ready Inbox();');
    });

    it('returns the failure of a sync factory, and builds it again on retry', async () => {
      let isBroken = true;
      const build = () => (isBroken ? JSON.parse('') : probes.make('Inbox'));
      show([provideFactory(Inbox, [], build)]);
      await tick(10);
      expect(last.status).toBe('failed');
      isBroken = false;
      last.retry();
      await app.until('ready Inbox;');
    });

    it.each([
      ['a service', Inbox, [], 'Inbox()'],
      ['an id', given(Id, 1, Inbox), [Id], 'Inbox(1)'],
    ])('stays ready through a reload of %s, and is loading after a reset', async (_, query, deps, name) => {
      const Host = show([slow(Inbox, deps)], <Badge of={query} />);
      await loaded(`ready ${name};`);
      reload(Host.locator, query);
      await loaded(`ready ${name}';`);
      reset(Host.locator, query);
      await app.until('loading;');
      await lives([]);
      await loaded(`ready ${name}'';`);
      expect(shown).toEqual([
        'loading;',
        `ready ${name};`,
        `ready ${name}';`,
        'loading;',
        `ready ${name}'';`,
      ]);
    });

    it('moves to the load that replaces a first one that hangs', async () => {
      const Host = show([slow(Inbox, [])]);
      reload(Host.locator, Inbox);
      await eventually(() => expect(aborted()).toEqual([true, false]));
      loader.loads[1].resolve();
      await app.until('ready Inbox();');
    });

    it('holds an id while it loads, shares it with a reader, and aborts it when the id changes', async () => {
      const Host = hostOf([slow(Inbox, [Id])]);
      const page = (id) => (
        <Host>
          <Badge of={given(Id, id, Inbox)} />
          {id === 2 && (
            <Waiting>
              <Reader of={given(Id, id, Inbox)} />
            </Waiting>
          )}
        </Host>
      );
      app.show(page(1));
      await tick(20);
      app.show(page(2));
      await eventually(() => expect(aborted()).toEqual([true, false]));
      loader.loads[1].resolve();
      await app.until('ready Inbox(2);Inbox(2);');
      app.show(<Host />);
      await lives([]);
    });

    it('ends in unstable when its id is new in each render', async () => {
      allowCaughtErrors();
      const Restless = () => useServiceStatus(given(Id, {}, Inbox)).status;
      show(
        [quick(Inbox, [Id])],
        <Boundary>
          <Restless />
        </Boundary>,
      );
      await eventually(() => expect(app.text()).toMatch(/^unstable/));
      expect(probes.built.length).toBeLessThan(100);
    });
  });
}

describeApp('useServiceStatus', (app) => {
  it("never shows the last user's service after a change of binding, even in mid-load", async () => {
    const inbox = slow(Inbox, [User]);
    const page = (user) => (
      <ServiceProvider services={[inbox, provideValue(User, user)]}>
        <Badge />
      </ServiceProvider>
    );
    app.show(page('ann'));
    loader.resolveAll();
    await app.until('ready Inbox(ann);');
    app.transition(page('bob'));
    await app.until('loading;');
    app.show(page('cy'));
    loader.resolveAll();
    await app.until('ready Inbox(cy);');
    expect(shown).toEqual(['loading;', 'ready Inbox(ann);', 'loading;', 'ready Inbox(cy);']);
    await lives(['Inbox(cy)']);
  });

  it('throws for a missing binding, and answers optional without a provider', async () => {
    allowCaughtErrors();
    app.show(<Badge of={optional(Inbox)} />);
    expect(app.text()).toBe('ready;');
    app.show(
      <ServiceProvider services={sync(Count, [Inbox])}>
        <Boundary>
          <Badge of={Count} />
        </Boundary>
      </ServiceProvider>,
    );
    await app.until('missing: Count>Inbox;');
  });

  // React 18 and 19.0 have no Activity.
  for (const Hidden of Activity ? [Activity] : []) {
    it('is ready when it is shown, if its load has ended while it was hidden', async () => {
      const services = slow(Inbox, [], { onMount });
      const page = (mode) => (
        <ServiceProvider services={services}>
          <Hidden mode={mode}>
            <Badge />
          </Hidden>
        </ServiceProvider>
      );
      app.show(page('visible'));
      app.show(page('hidden'));
      loader.resolveAll();
      await tick(10);
      app.show(page('visible'));
      await app.until('ready Inbox();');
      await eventually(() => expect(log.at(-1)).toBe('+Inbox()'));
    });
  }
});

// Last, as React's streaming server leaves its values in the contexts.
describeApp('useServiceStatus and a server', (_, { Mode }) => {
  const pageOf = (scope) => (
    <Mode>
      <ServiceProvider scope={scope}>
        <p>
          <Badge />
        </p>
        <p>
          <Badge of={Count} />
        </p>
      </ServiceProvider>
    </Mode>
  );

  it('lets a stream end without waiting for the load', async () => {
    allowSeveralRenderers();
    expect(await stream(pageOf(createScope([slow(Inbox, []), sync(Count, [])])))).toBe(
      'loading;ready Count();',
    );
  });

  it.each([
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ])(
    'hydrates without a mismatch (preloaded on the server: %s; in the browser: %s)',
    async (...isPreloaded) => {
      allowSeveralRenderers();
      const [server, browser] = isPreloaded.map(() => {
        const own = createNamed();
        return createScope([own.quick(Inbox, []), own.sync(Count, [])]);
      });
      await Promise.all([server, browser].map((scope, index) => isPreloaded[index] && scope.getAsync(Inbox)));
      const container = document.createElement('div');
      container.innerHTML = renderToString(pageOf(server));
      expect(container.textContent).toBe('loading;ready Count();');
      const errors = [];
      let root;
      startTransition(() => {
        root = hydrateRoot(container, pageOf(browser), { onRecoverableError: (error) => errors.push(error) });
      });
      await eventually(() => expect(container.textContent).toBe('ready Inbox();ready Count();'));
      root.unmount();
      expect(errors).toEqual([]);
    },
  );
});
