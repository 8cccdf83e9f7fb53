/** Providers that suspend in an Activity which is hidden, or not yet hydrated. */
import { Activity, Fragment, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { provideAsync, provideValue, ServiceProvider } from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { DROPPED_RENDER, itNeedsFields, needsFields, SUSPENSE_ABOVE } from '../support/build';
import { onceDropped } from '../support/garbage';
import { eventually, tick } from '../support/probes';
import { allowSeveralRenderers, Boundary, Reader, Stuck, Waiting } from '../support/react';
import { describeApp } from '../support/realRoot';
import { createSession, Profile } from '../support/session';

const tab = (mode, content) => (
  <Waiting>
    <Activity mode={mode}>{content}</Activity>
  </Waiting>
);

describeApp('a hidden Activity', (app, { Mode }) => {
  itNeedsFields(SUSPENSE_ABOVE)('preloads, once', async () => {
    const session = createSession();
    app.show(tab('hidden', <session.Page />));
    await session.started(1);
    await tick(100);
    app.show(tab('visible', <session.Page />));
    session.resolveAll();
    await app.until('ann;');
    expect(session.users()).toEqual(['ann']);
  });

  it('tells a reader behind a fallback of a change that was made while it was hidden', async () => {
    let isStuck = false;
    const First = () => (isStuck ? <Stuck /> : null);
    const Later = () => <Reader of={Profile} />;
    const later = <Later />;
    const page = () => (
      <Waiting>
        <First />
        {later}
      </Waiting>
    );
    const show = (user, mode, content) =>
      app.show(
        <ServiceProvider services={provideValue(Profile, user)}>
          <Activity mode={mode}>{content}</Activity>
        </ServiceProvider>,
      );
    show('ann', 'visible', page());
    isStuck = true;
    const stuck = page();
    show('ann', 'visible', stuck);
    show('ann', 'hidden', stuck);
    show('bob', 'hidden', stuck);
    await tick(50);
    isStuck = false;
    show('bob', 'visible', page());
    expect(app.text()).toBe('bob;');
  });

  itNeedsFields(SUSPENSE_ABOVE).each(['sign in', null])(
    'loads again after a sign-out that shows %j',
    async (signIn) => {
      const session = createSession();
      app.show(tab('hidden', <session.Page />));
      await session.started(1);
      app.show(tab('hidden', signIn));
      await onceDropped(() => expect(session.aborted()).toEqual([true]));
      session.cookie = 'bob';
      app.show(tab('hidden', <session.Page />));
      await session.started(2);
      app.show(tab('visible', <session.Page />));
      await session.expectOnlyBob(app);
    },
  );

  it.each([4, 15])('aborts the loads that are left when a keyed page changes %i times', async (times) => {
    const session = createSession();
    const Inside = needsFields(DROPPED_RENDER, { withFields: Fragment, without: Waiting });
    const Page = () => (
      <ServiceProvider services={session.services}>
        <Inside>
          <Reader of={Profile} />
        </Inside>
      </ServiceProvider>
    );
    for (let key = 1; key <= times; key++) {
      app.show(<Boundary>{tab('hidden', <Page key={key} />)}</Boundary>);
      await session.started(key);
    }
    await eventually(() => expect(session.aborted()).toEqual([...Array(times - 1).fill(true), false]));
  });

  itNeedsFields(SUSPENSE_ABOVE).each(['visible', 'hidden'])('hydrates with one load (%s)', async (mode) => {
    allowSeveralRenderers();
    const mounted = vi.fn();
    const Effect = () => useEffect(() => void mounted());
    const ui = (services, shown = mode) => (
      <Mode>
        {tab(
          shown,
          <ServiceProvider services={services}>
            <Reader of={Profile} />
            <Effect />
          </ServiceProvider>,
        )}
      </Mode>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(ui(provideValue(Profile, 'ann')));
    const load = vi.fn(() => tick(30).then(() => 'ann'));
    const services = provideAsync(Profile, [], load);
    const root = hydrateRoot(container, ui(services));
    await eventually(() => expect(load).toHaveResolved());
    if (mode === 'hidden') root.render(ui(services, 'visible'));
    await eventually(() => expect(mounted).toHaveBeenCalled());
    expect([container.textContent, load.mock.calls.length]).toEqual(['ann;', 1]);
    root.unmount();
  });
});
