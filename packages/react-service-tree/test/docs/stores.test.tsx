/** The recipes of the Stores guide. Those for zustand and MobX are with the other guides. */
import { atom, useAtomValue } from 'jotai';
import { createScope, provideValue, ServiceProvider } from 'react-service-tree';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createStore } from 'zustand/vanilla';
import { Atoms, atoms, WithAtoms } from '#docs/jotai.tsx';
import { LikeForm, Likes } from '#docs/optimistic.tsx';
import { Layout, width } from '#docs/rxjs.tsx';
import { Refuel, tank } from '#docs/valtio.tsx';
import { Gate, GateButton, gate } from '#docs/xstate.tsx';
import { eventually } from '../support/probes';
import { describeApp } from '../support/realRoot';

describeApp('the Stores guide', (app) => {
  const click = () => app.container.querySelector('button').click();
  const showTwice = (services, children) =>
    app.show(
      ['left', 'right'].map((side) => (
        <ServiceProvider key={side} services={services}>
          {children}
          {';'}
        </ServiceProvider>
      )),
    );

  it('feeds a subject from an observable', async () => {
    onTestFinished(() => vi.unstubAllGlobals());
    showTwice(width, <Layout />);
    expect(app.text()).toBe('wide;wide;');
    vi.stubGlobal('innerWidth', 375);
    window.dispatchEvent(new Event('resize'));
    await app.until('narrow;narrow;');
  });

  it('starts an actor with its page, and stops it with its scope', async () => {
    const scope = createScope([gate]);
    app.show(
      <ServiceProvider scope={scope}>
        <GateButton />
      </ServiceProvider>,
    );
    click();
    await app.until('Close');
    const actor = scope.get(Gate);
    app.show(null);
    await scope.dispose();
    expect(actor.getSnapshot().status).toBe('stopped');
  });

  it('gives each subtree a valtio proxy', async () => {
    showTwice(tank, <Refuel />);
    click();
    await app.until('1 litres;0 litres;');
  });

  it("shares jotai's atoms between components and services", async () => {
    const cars = atom(0);
    const Cars = () => useAtomValue(cars);
    const scope = createScope([atoms]);
    app.show(
      <ServiceProvider scope={scope}>
        <WithAtoms>
          <Cars />
        </WithAtoms>
        <Cars />
      </ServiceProvider>,
    );
    scope.get(Atoms).set(cars, 7);
    await app.until('70');
  });

  it.each([
    [1, ['11 likes']],
    [2, ['11 likes', '12 likes']],
  ])('shows %i optimistic updates without a jump', async (clicks, expected) => {
    const answers = [];
    vi.stubGlobal('fetch', () => new Promise((resolve) => answers.push(resolve)));
    onTestFinished(() => vi.unstubAllGlobals());
    const store = createStore(() => ({ count: 10 }));
    app.show(
      <ServiceProvider services={provideValue(Likes, store)}>
        <LikeForm />
      </ServiceProvider>,
    );
    document.body.append(app.container);
    onTestFinished(() => app.container.remove());
    const shown = [];
    new MutationObserver(() => shown.push(app.text())).observe(app.container, {
      subtree: true,
      characterData: true,
    });
    for (const text of expected) {
      click();
      await app.until(text);
    }
    for (const answer of answers) answer();
    await eventually(() => expect(store.getState().count).toBe(10 + clicks));
    // The form follows the store again once its actions have ended.
    store.setState({ count: 50 });
    await app.until('50 likes');
    expect(shown).toEqual([...expected, '50 likes']);
  });
});
