/** Which suspended render React still waits for, when there are several. */
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { constant, named, provideAsync, ServiceProvider, token, useService } from 'react-service-tree';
import { afterEach, expect, it, vi } from 'vitest';
import {
  ASYNC_TRANSIENT,
  DROPPED_RENDER,
  itNeedsFields,
  needsFields,
  SUSPENSE_ABOVE,
} from '../../support/build';
import { createLoader, eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';
import { createSession, Profile } from '../../support/session';

const { startTransition, useState, useTransition } = React;
const Result = token('Result');
afterEach(() => vi.useRealTimers());

/** A component with one state, which the test sets from outside. */
function stateful(initial, view) {
  const self = () => {
    const [state, set] = useState(initial);
    self.now = (next) => flushSync(() => set(next));
    self.transition = (next) => startTransition(() => set(next));
    return view(state);
  };
  return self;
}

/** Suspends until it is opened. */
function createGate() {
  const { load, resolveAll } = createLoader();
  let pending = load().then(() => {
    pending = undefined;
  });
  const Gate = () => {
    if (pending) throw pending;
  };
  return Object.assign(Gate, { open: resolveAll });
}

describeApp('several suspended renders', (app, { Mode }) => {
  itNeedsFields(SUSPENSE_ABOVE).each([
    ['now', 30],
    ['transition', 30],
    ['now', 0],
    ['transition', 0],
  ])(
    'loads again for the next user while an unrelated transition is suspended (%s, after %i ms)',
    async (how, pause) => {
      const session = createSession();
      const Gate = createGate();
      const Other = stateful(false, (isOn) => isOn && <Gate />);
      const Auth = stateful(false, (isIn) => (isIn ? <session.Page /> : 'sign in'));
      app.show(
        <>
          <Waiting>
            <Other />
          </Waiting>
          <Waiting>
            <Auth />
          </Waiting>
        </>,
      );
      Other.transition(true);
      await tick(10);
      Auth.transition(true);
      await session.started(1);
      Auth.now(false);
      if (pause) await tick(pause);
      session.cookie = 'bob';
      Auth[how](true);
      await session.started(2);
      Gate.open();
      await session.expectOnlyBob(app);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'loads again when the root itself is told to sign out and in during a transition',
    async () => {
      const session = createSession();
      app.show('sign in');
      app.transition(<session.Page />);
      await session.started(1);
      app.show('sign in');
      session.cookie = 'bob';
      app.transition(<session.Page />);
      await session.expectOnlyBob(app);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    "shows the last query's result after forty keys, each in a transition, during slow loads",
    async () => {
      const { load, loads, resolveAll } = createLoader((query) => query);
      const Search = stateful(0, (query) =>
        query ? (
          <ServiceProvider key={query} services={provideAsync(Result, [constant(query)], load)}>
            <Reader of={Result} />
          </ServiceProvider>
        ) : null,
      );
      app.show(
        <Boundary>
          <Waiting>
            <Search />
          </Waiting>
        </Boundary>,
      );
      for (let query = 1; query <= 40; query++) {
        Search.transition(query);
        while (loads.length < query && !app.text()) await tick();
      }
      resolveAll();
      await app.until('40;');
      expect(loads).toHaveLength(40);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE).each(
    ['now', 'transition'].flatMap((how) => ['provider', 'hook'].map((who) => [who, how])),
  )('aborts the loads of a keyed %s that changes four times (%s)', async (who, how) => {
    const session = createSession(who === 'hook' ? { lifetime: 'transient' } : {});
    const Page = stateful(0, (key) =>
      key ? who === 'hook' ? <Reader key={key} of={Profile} /> : <session.Page key={key} /> : null,
    );
    app.show(
      <ServiceProvider services={session.services}>
        <Waiting>
          <Page />
        </Waiting>
      </ServiceProvider>,
    );
    for (const key of [1, 2, 3, 4]) {
      Page[how](key);
      await session.started(key);
    }
    await eventually(() => expect(session.aborted()).toEqual([true, true, true, false]));
    session.resolveAll();
    await app.until('ann;');
  });

  itNeedsFields(SUSPENSE_ABOVE).each(['startTransition', 'useTransition'])(
    'loads once for each of two transitions that add a provider under one parent (%s)',
    async (how) => {
      const [first, second] = [createSession(), createSession()];
      let add;
      function Parent() {
        const [hasFirst, setFirst] = useState(false);
        const [hasSecond, setSecond] = useState(false);
        const [, start] = useTransition();
        add = (which) =>
          (how === 'useTransition' ? start : startTransition)(() => [setFirst, setSecond][which](true));
        return [hasFirst && <first.Page key="first" />, hasSecond && <second.Page key="second" />].filter(
          Boolean,
        );
      }
      app.show(
        <Waiting>
          <Parent />
        </Waiting>,
      );
      add(0);
      await first.started(1);
      second.cookie = 'bob';
      add(1);
      await second.started(1);
      // Long enough for several looks, and for any loop to show.
      await tick(300);
      first.resolveAll();
      second.resolveAll();
      await app.until('ann;bob;');
      expect([first.users(), second.users()]).toEqual([['ann'], ['bob']]);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'keeps page 1 loading behind its fallback while another boundary holds up a transition to page 2',
    async () => {
      const [first, second] = [createSession(), createSession()];
      const Gate = createGate();
      const Routes = stateful(1, (page) => (
        <>
          <Waiting>{page === 1 ? <first.Page /> : <second.Page />}</Waiting>
          <Waiting>{page === 2 && <Gate />}</Waiting>
        </>
      ));
      app.show(<Routes />);
      second.cookie = 'bob';
      Routes.transition(2);
      await second.started(1);
      await tick(100);
      expect(first.aborted()).toEqual([false]);
      first.resolveAll();
      await app.until('ann;');
      await tick(100);
      Gate.open();
      await eventually(() => {
        second.resolveAll();
        expect(app.text()).toBe('bob;');
      });
      expect(first.users()).toEqual(['ann']);
      expect(second.loads.length).toBeLessThanOrEqual(2);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)(
    'keeps its load while a clock ticks in the very state that the transition has changed',
    async () => {
      const session = createSession();
      const Shell = stateful({}, ({ isOpen, time }) => <p title={time}>{isOpen && <session.Page />}</p>);
      app.show(<Shell />);
      Shell.transition((state) => ({ ...state, isOpen: true }));
      await session.started(1);
      for (let time = 0; time < 10; time++) {
        Shell.now((state) => ({ ...state, time }));
        if (time % 3) await tick(10);
      }
      session.resolveAll();
      await app.until('ann;');
      expect(session.users()).toEqual(['ann']);
    },
  );

  itNeedsFields(SUSPENSE_ABOVE).each(['now', 'transition'])(
    'keeps the load of a row when another is put before it (%s)',
    async (how) => {
      const session = createSession();
      const List = stateful([], (keys) => keys.map((key) => <session.Page key={key} />));
      app.show(
        <Waiting>
          <List />
        </Waiting>,
      );
      List[how](['a']);
      await session.started(1);
      session.cookie = 'bob';
      List[how](['b', 'a']);
      await session.started(2);
      await tick(50);
      session.resolveAll();
      await app.until('bob;ann;');
      expect(session.users()).toEqual(['ann', 'bob']);
    },
  );

  it('sets under 500 timers for waiting roots, however many', async () => {
    const roots = [1, 2, 3, 4, 5].map(() => createRoot(document.createElement('div')));
    const { Page } = createSession();
    vi.useFakeTimers();
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    const ui = (
      <Mode>
        <Waiting>
          <Page />
          <Stuck />
        </Waiting>
      </Mode>
    );
    for (const root of roots) flushSync(() => root.render(ui));
    await vi.runAllTimersAsync();
    const looks = needsFields(DROPPED_RENDER, { withFields: true, without: false });
    expect(setTimer.mock.calls.length > 0, 'it looks whether React still waits').toBe(looks);
    expect(setTimer.mock.calls.length).toBeLessThan(500);
    setTimer.mockRestore();
    vi.useRealTimers();
    for (const root of roots) root.unmount();
  });

  itNeedsFields(ASYNC_TRANSIENT).each(['query', 'key'])(
    'ends in an error when a hook has another %s in every retry',
    async (what) => {
      allowCaughtErrors();
      const load = vi.fn(() => tick(1));
      const names = [...Array(200).keys()].map(String);
      const services = names.map((name) =>
        provideAsync(named(Result, name), [], load, { lifetime: 'transient' }),
      );
      let count = 0;
      const Keyed = () => <Reader key={count++} of={named(Result, '0')} />;
      const Fresh = () => useService(named(Result, String(count++)));
      app.show(
        <ServiceProvider services={services}>
          <Boundary>
            <Waiting>{what === 'query' ? <Fresh /> : <Keyed />}</Waiting>
          </Boundary>
        </ServiceProvider>,
      );
      await eventually(() => expect(app.text()).toMatch(/^unstable: Result/));
      // With new keys the count may start again, when React renders once more before it reports the error.
      expect(load.mock.calls.length).toBeLessThan(what === 'query' ? 20 : 200);
    },
  );
});
