/** `useServiceState` beside the stores' own packages. */
import * as signals from '@preact/signals-core';
import * as tanstack from '@tanstack/store';
import * as nano from 'nanostores';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { provideValue, ServiceProvider, token, useServiceState } from 'react-service-tree';
import { fake } from 'react-service-tree/testing';
import { legacy_createStore } from 'redux';
import { BehaviorSubject, ReplaySubject, Subject } from 'rxjs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createActor, createMachine } from 'xstate';
import { createStore } from 'zustand/vanilla';
import { allowLogs } from '../../support/failOnConsole';
import { eventually } from '../../support/probes';
import { allowCaughtErrors, allowSeveralRenderers, Boundary } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const Store = token('Store');
const page = (store, children) => (
  <ServiceProvider services={provideValue(Store, store)}>{children}</ServiceProvider>
);

/** Each makes a store of a state, and gives it with the function that replaces the state. */
const kinds = {
  'an RxJS BehaviorSubject'(state) {
    const subject = new BehaviorSubject(state);
    return [subject, (next) => subject.next(next)];
  },
  'a nanostores atom'(state) {
    const atom = nano.atom(state);
    return [atom, atom.set];
  },
  'a nanostores map'(state) {
    const map = nano.map(state);
    return [map, (next) => Object.entries(next).map(([key, value]) => map.setKey(key, value))];
  },
  'a computed nanostore'(state) {
    const atom = nano.atom(state);
    return [nano.computed(atom, (value) => ({ ...value })), atom.set];
  },
  'a TanStack Store'(state) {
    const store = new tanstack.Store(state);
    return [store, (next) => store.setState(() => next)];
  },
  'a derived TanStack Store'(state) {
    const atom = tanstack.createAtom(state);
    return [tanstack.createStore(() => ({ ...atom.get() })), atom.set];
  },
  'a Preact signal'(state) {
    const signal = signals.signal(state);
    return [signal, (next) => (signal.value = next)];
  },
  'a computed Preact signal'(state) {
    const signal = signals.signal(state);
    return [signals.computed(() => ({ ...signal.value })), (next) => (signal.value = next)];
  },
  'a Redux store'(state) {
    const store = legacy_createStore((old = state, { next }) => next ?? old);
    return [store, (next) => store.dispatch({ type: 'set', next })];
  },
  'a zustand store'(state) {
    const store = createStore(() => state);
    return [store, store.setState];
  },
};

const Cars = () => `${useServiceState(Store, ({ cars }) => cars)};`;

for (const [kind, create] of Object.entries(kinds)) {
  describeApp(kind, (app, { Mode }) => {
    it('is followed, renders only for the selection, and is let go', () => {
      const [store, set] = create({ cars: 1, note: '' });
      const [renders, selections] = [vi.fn(), vi.fn(({ note }) => ({ notes: [note] }))];
      function Counted() {
        renders();
        return Cars();
      }
      const Note = () => useServiceState(Store, selections).notes;
      app.show(page(store, [<Counted key="cars" />, <Note key="note" />]));
      expect(app.text()).toBe('1;');
      renders.mockClear();
      flushSync(() => set({ cars: 1, note: 'red' }));
      expect(app.text()).toBe('1;red');
      expect(renders).not.toHaveBeenCalled();
      flushSync(() => set({ cars: 2, note: 'red' }));
      expect(app.text()).toBe('2;red');

      app.show(null);
      selections.mockClear();
      set({ cars: 3, note: 'blue' });
      expect(selections).not.toHaveBeenCalled();
    });

    it('renders on a server, and hydrates', async () => {
      allowSeveralRenderers();
      const ui = (store) => <Mode>{page(store, <Cars />)}</Mode>;
      const container = document.createElement('div');
      container.innerHTML = renderToString(ui(create({ cars: 1 })[0]));
      expect(container.textContent).toBe('1;');
      const [store, set] = create({ cars: 1 });
      const onRecoverableError = vi.fn();
      const root = flushSync(() => hydrateRoot(container, ui(store), { onRecoverableError }));
      set({ cars: 2 });
      await eventually(() => expect(container.textContent).toBe('2;'));
      expect(onRecoverableError).not.toHaveBeenCalled();
      root.unmount();
    });
  });
}

describeApp('useServiceState', (app) => {
  const State = () => `${useServiceState(Store)};`;
  const guarded = (store) =>
    page(
      store,
      <Boundary>
        <State />
      </Boundary>,
    );
  const subscribe = () => () => {};

  it.each([
    ['only subscribe', { subscribe }],
    ['an RxJS Subject', new Subject()],
    ['an RxJS ReplaySubject', new ReplaySubject(1)],
    ['a get that takes a key', { subscribe, get: (key) => key }],
    ['no subscribe', { getState: () => 1 }],
    ['a string', 'text'],
    ['nothing', undefined],
  ])('refuses by name, in development and in production: %s', (_, service) => {
    allowCaughtErrors();
    onTestFinished(() => vi.unstubAllEnvs());
    for (const [mode, message] of [
      ['development', /^invalid: Store\nExpected a store with subscribe/],
      ['production', /^invalid: Store$/],
    ]) {
      vi.stubEnv('NODE_ENV', mode);
      app.show(guarded(service));
      expect(app.container.firstChild.title).toMatch(message);
      app.show(null);
    }
  });

  it.each([
    ['getState before get and value', { subscribe, getState: () => 7, get: () => 0, value: 0 }, '7;'],
    ['value beside a get that takes a key', { subscribe, get: (key) => key, value: 7 }, '7;'],
    ['a value that is undefined', signals.signal(), 'undefined;'],
    ["a fake's getValue", fake({ subscribe, getValue: () => 7 }), '7;'],
    ["a fake's value", fake({ subscribe, value: 7 }), '7;'],
  ])('reads %s', (_, store, text) => {
    app.show(guarded(store));
    expect(app.text()).toBe(text);
  });

  it('leaves a signal untracked by an effect in which the component renders', () => {
    const signal = signals.signal(1);
    const render = vi.fn(() => void app.show(guarded(signal)));
    const stop = signals.effect(render);
    signal.value++;
    stop();
    expect(render).toHaveBeenCalledOnce();
  });

  it("throws a subject's failure into the nearest boundary", async () => {
    allowLogs(/offline|The above error occurred/);
    const subject = new BehaviorSubject(1);
    app.show(guarded(subject));
    subject.error(new Error('offline'));
    await app.until('offline: undefined;');
  });
});

describeApp('an XState actor that components follow', (app) => {
  const crash = () => {
    throw new Error('crashed');
  };
  const machine = createMachine({ on: { crash: { actions: crash } } });
  const Status = () => `${useServiceState(Store, ({ status }) => status)};`;
  const follow = (actor) => app.show(page(actor, [<Status key={1} />, <Status key={2} />]));

  /** XState reports an error by throwing it from a timer. Gives the messages that `run` reports in that way. */
  function reportsOf(run) {
    const timers = vi.spyOn(globalThis, 'setTimeout').mockImplementation(() => 0);
    run();
    const callbacks = timers.mock.calls.map(([callback]) => callback);
    timers.mockRestore();
    return callbacks.flatMap((callback) => {
      try {
        callback();
        return [];
      } catch (error) {
        return error.message;
      }
    });
  }

  const start = (observer) => {
    const actor = createActor(machine).start();
    if (observer) actor.subscribe(observer);
    return actor;
  };
  const startChild = (onError) =>
    createActor(createMachine({ invoke: { id: 'child', src: machine, onError } }))
      .start()
      .getSnapshot().children.child;

  it.each([
    ['alone', () => start(), ['crashed']],
    ['with an observer that ignores errors', () => start(() => {}), ['crashed']],
    ['with an observer that handles errors', () => start({ error() {} }), []],
    ['with a parent that handles errors', () => startChild({ actions() {} }), []],
    ['with a parent that fails too', () => startChild(), ['crashed']],
  ])('has its failure reported as it is when nobody follows it: %s', async (_, create, reports) => {
    const [unfollowed, followed] = [create(), create()];
    follow(followed);
    for (const actor of [unfollowed, followed])
      expect(reportsOf(() => actor.send({ type: 'crash' }))).toEqual(reports);
    await app.until('error;error;');
  });

  it('has an earlier failure shown, and not reported again', () => {
    const actor = start();
    expect(reportsOf(() => actor.send({ type: 'crash' }))).toEqual(['crashed']);
    expect(reportsOf(() => follow(actor))).toEqual([]);
    expect(app.text()).toBe('error;error;');
  });

  it('is seen to stop', async () => {
    const actor = start();
    follow(actor);
    actor.stop();
    await app.until('stopped;stopped;');
  });
});
