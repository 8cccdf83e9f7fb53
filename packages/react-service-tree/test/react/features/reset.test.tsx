import * as React from 'react';
import { memo, startTransition, useEffect, useState } from 'react';
import {
  given,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  reset,
  ServiceProvider,
  token,
  useReload,
  useService,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { hosts, Noting, Slow } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { createGate, eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [Me, Orders, Other] = ['Me', 'Orders', 'Other'].map((name) => token(name));
const Id = parameter('Id');
const Memoized = memo(Reader);

let probes, loader, log, onMount, sync, slow, aborted;
beforeEach(() => {
  ({ probes, loader, log, onMount, sync, slow, aborted } = createNamed());
});
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));

for (const [where, hostOf] of hosts) {
  describeApp(`a reset in ${where}`, (app) => {
    const loaded = (text) => eventually(() => expect(loader.resolveAll() && app.text()).toBe(text));
    /** Returns the locator. */
    function show(services, children) {
      const Host = hostOf(services);
      app.show(
        <Host>
          <Waiting>{children}</Waiting>
        </Host>,
      );
      return Host.locator;
    }

    it.each(['contextual', 'transient'])(
      'gives the readers of a sync service and of a %s dependant new ones, and renders no other',
      async (lifetime) => {
        const [commits, others] = [[], []];
        const locator = show(
          [sync(Me, []), sync(Other, [])],
          <>
            <Noting of={Me} commits={commits} />
            <Noting of={Other} commits={others} />
            <ServiceProvider
              services={provideFactory(Orders, [Me], (me) => ({ name: me.name }), { lifetime })}
            >
              <Noting of={Orders} commits={commits} />
            </ServiceProvider>
          </>,
        );
        commits.length = others.length = 0;
        reset(locator, Me);
        await app.until("Me()';Other();Me()';");
        await lives(['Other()', "Me()'"]);
        // React 18 renders the urgent update and the ordinary one apart.
        expect([React.use ? commits : commits.slice(0, 2), others]).toEqual([["Me()'", "Me()'"], []]);
      },
    );

    it('stops the old instance after its readers have cleaned up, and then starts the new one', async () => {
      function CleansUp() {
        const me = useService(Me);
        useEffect(() => () => log.push(`cleanup ${me.name}`), [me]);
      }
      const locator = show([sync(Me, [], { onMount })], <CleansUp />);
      await tick();
      log.length = 0;
      reset(locator, Me);
      await lives(["Me()'"]);
      await eventually(() => expect(log).toEqual(['cleanup Me()', '-Me()', "+Me()'"]));
    });

    it.each([
      ['outside a transition', (call) => call()],
      ['inside a transition', startTransition],
    ])('shows the fallback, and stops the old instance, when it is called %s', async (_, run) => {
      const locator = show([slow(Me, [], { onMount })], <Memoized of={Me} />);
      await loaded('Me();');
      await eventually(() => expect(log.at(-1)).toBe('+Me()'));
      run(() => reset(locator, Me));
      await app.until('…');
      await eventually(() => expect(log.at(-1)).toBe('-Me()'));
      await loaded("Me()';");
      await lives(["Me()'"]);
      await eventually(() => expect(log.at(-1)).toBe("+Me()'"));
    });

    it("takes away a user's orders that a reload cannot, as they fail without a user", async () => {
      let user = { name: 'ann' };
      let builds = 0;
      const orders = (me) => ++builds && probes.make(`orders of ${me.name}`);
      const Page = () => (useService(Me) ? <Memoized of={Orders} /> : 'signed out');
      const locator = show(
        [provideAsync(Me, [], async () => user), provideFactory(Orders, [Me], orders)],
        <Page />,
      );
      await app.until('orders of ann;');
      user = null;
      await expect(reload(locator, Me)).rejects.toMatchObject({ code: 'factory' });
      expect([app.text(), builds]).toEqual(['orders of ann;', 2]);
      reset(locator, Me);
      await app.until('signed out');
      await lives([]);
      expect(builds).toBe(2);
    });

    it('hands a failure of the new load to the error boundary', async () => {
      allowCaughtErrors();
      const locator = show(
        [slow(Me, [])],
        <Boundary>
          <Memoized of={Me} />
        </Boundary>,
      );
      await loaded('Me();');
      reset(locator, Me);
      await eventually(() => expect(loader.loads).toHaveLength(2));
      loader.loads[1].reject(new Error('offline'));
      await app.until('factory: Me;');
      await lives([]);
    });

    it('replaces one id, or a dependency of all', async () => {
      const locator = show(
        [sync(Me, []), slow(Orders, [Me, Id])],
        <>
          <Memoized of={given(Id, 1, Orders)} />
          <Memoized of={given(Id, 2, Orders)} />
          <ServiceProvider services={provideValue(Id, 1)}>
            <Memoized of={Orders} />
          </ServiceProvider>
        </>,
      );
      await loaded('Orders(Me(),1);Orders(Me(),2);Orders(Me(),1);');
      reset(locator, given(Id, 1, Orders));
      await app.until('…');
      await loaded("Orders(Me(),1)';Orders(Me(),2);Orders(Me(),1)';");
      reset(locator, Me);
      await app.until('…');
      await loaded("Orders(Me()',1);Orders(Me()',2);Orders(Me()',1);");
      await eventually(() => expect([probes.live().length, loader.loads.length]).toEqual([3, 5]));
    });

    it.each([
      ['a service', [], Me, 'Me();'],
      ['an id', [Id], given(Id, 1, Me), 'Me(1);'],
    ])('gives a reader that waits for the first load of %s a new one', async (_, deps, query, text) => {
      const locator = show([slow(Me, deps)], <Memoized of={query} />);
      reset(locator, query);
      await eventually(() => expect(aborted()).toEqual([true, false]));
      loader.loads[1].resolve();
      await app.until(text);
    });

    it('aborts a reload, which useReload then reports no longer', async () => {
      const Status = () => (useReload(Me).isReloading ? 'busy;' : 'idle;');
      const locator = show(
        [slow(Me, [])],
        <>
          <Status />
          <Waiting>
            <Memoized of={Me} />
          </Waiting>
        </>,
      );
      await loaded('idle;Me();');
      const reloading = reload(locator, Me);
      await app.until('busy;Me();');
      reset(locator, Me);
      await app.until('idle;…');
      await reloading;
      await eventually(() => expect(aborted().slice(1)).toEqual([true, false]));
      await loaded("idle;Me()'';");
      await lives(["Me()''"]);
    });

    it('keeps a transition in whose middle it comes from committing the old instance', async () => {
      const commits = [];
      let resets = 0;
      const resetOnce = () => resets++ || queueMicrotask(() => reset(locator, Me));
      function Later() {
        const [isOn, setOn] = useState(false);
        useEffect(() => startTransition(() => setOn(true)), []);
        return (
          isOn && (
            <>
              <Noting of={Me} commits={commits} />
              <Slow onRender={resetOnce} />
              <Slow />
              <Noting of={Me} commits={commits} />
            </>
          )
        );
      }
      const locator = show([sync(Me, [])], <Later />);
      await app.until("Me()';Me()';");
      expect(new Set(commits)).toEqual(new Set(["Me()'"]));
      await lives(["Me()'"]);
    });

    it('moves a transition that has read the old instance and still waits', async () => {
      const Host = hostOf([sync(Me, []), sync(Orders, [Me, Id])]);
      const commits = [];
      const data = createGate();
      let state = 'unasked';
      function Late() {
        if (state === 'there') return 'late';
        state = 'asked';
        throw data.promise;
      }
      const page = (id, late) => (
        <Host>
          <Waiting>
            <Noting of={given(Id, id, Orders)} commits={commits} />
            {late}
          </Waiting>
        </Host>
      );
      app.show(page(1));
      app.transition(page(2, <Late />));
      await eventually(() => expect(state).toBe('asked'));
      reset(Host.locator, Me);
      await app.until("Orders(Me()',1);");
      state = 'there';
      data.open();
      await app.until("Orders(Me()',2);late");
      expect(commits.filter((name) => name.startsWith('Orders(Me(),2)'))).toEqual([]);
      await lives(["Me()'", "Orders(Me()',2)"]);
    });
  });
}
