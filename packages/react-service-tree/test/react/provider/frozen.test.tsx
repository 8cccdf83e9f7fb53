/** What happens around a subtree that is mounted but suspended, as react-freeze keeps the screens of a stack. */
import { Suspense, useEffect } from 'react';
import {
  createScope,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
} from 'react-service-tree';
import { expect, it } from 'vitest';
import { createProbes, eventually, tick } from '../../support/probes';
import { Reader, Stuck } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [User, Socket, Feed] = ['User', 'Socket', 'Feed'].map((name) => token(name));

const Freezer = ({ freeze, children }) => (freeze ? Stuck() : children);
const Freeze = (props) => (
  <Suspense>
    <Freezer {...props} />
  </Suspense>
);

function createSockets() {
  const probes = createProbes();
  const connected = new Set();
  const onMount = ({ name }) => {
    connected.add(name);
    return () => connected.delete(name);
  };
  const bind = (key, options) =>
    provideFactory(key, [User], (user) => probes.make(`${key.label} of ${user}`), { onMount, ...options });
  return {
    ...probes,
    bind,
    expectConnected: (...names) => eventually(() => expect([...connected].sort()).toEqual(names)),
  };
}

describeApp('a frozen screen', (app) => {
  it('gives a kept locator the services of the new user', async () => {
    const { bind, expectConnected, live } = createSockets();
    const feed = bind(Feed);
    let kept;
    const Keep = () => {
      const locator = useLocator();
      useEffect(() => {
        kept ??= locator;
      });
    };
    const ui = (user, freeze) => (
      <ServiceProvider services={provideValue(User, user)}>
        <Freeze freeze={freeze}>
          <ServiceProvider services={feed}>
            <Keep />
          </ServiceProvider>
        </Freeze>
      </ServiceProvider>
    );
    app.show(ui('ann', false));
    expect(kept.get(Feed).name).toBe('Feed of ann');
    app.show(ui('bob', true));
    const ofBob = kept.get(Feed);
    expect(ofBob.name).toBe('Feed of bob');
    await expectConnected('Feed of bob');
    app.show(ui('bob', false));
    await tick();
    expect([kept.get(Feed), live()]).toEqual([ofBob, ['Feed of bob']]);
  });

  it('gets one new locator, and its eager services, when it thaws after a change of user', async () => {
    const { bind, expectConnected } = createSockets();
    const [feed, socket] = [bind(Feed, { eager: true }), bind(Socket, { eager: true })];
    const locators = new Set();
    const Keep = () => {
      const locator = useLocator();
      useEffect(() => void locators.add(locator));
    };
    const ui = (user, freeze) => (
      <ServiceProvider services={provideValue(User, user)}>
        <Freeze freeze={freeze}>
          <ServiceProvider services={feed}>
            <ServiceProvider services={socket}>
              <Keep />
            </ServiceProvider>
          </ServiceProvider>
        </Freeze>
      </ServiceProvider>
    );
    app.show(ui('ann', false));
    app.show(ui('bob', true));
    app.show(ui('bob', false));
    await expectConnected('Feed of bob', 'Socket of bob');
    expect(locators.size).toBe(2);
    app.show(ui('bob', false));
    app.show(ui('bob', false));
    expect(locators.size).toBe(2);
  });

  it.each(['services', 'scope'])(
    "is disconnected from the old user when the provider's %s changes",
    async (prop) => {
      const { bind, expectConnected, live } = createSockets();
      const [socket, feed] = [bind(Socket), bind(Feed)];
      const lists = Object.fromEntries(
        ['ann', 'bob'].map((user) => [user, [provideValue(User, user), socket]]),
      );
      const given = prop === 'scope' ? { ann: createScope(lists.ann), bob: createScope(lists.bob) } : lists;
      const ui = (user, freeze) => (
        <ServiceProvider {...{ [prop]: given[user] }}>
          <Reader of={Socket} />
          <Freeze freeze={freeze}>
            <Reader of={Socket} />
            <ServiceProvider services={feed}>
              <Reader of={Feed} />
            </ServiceProvider>
          </Freeze>
        </ServiceProvider>
      );
      app.show(ui('ann', false));
      await expectConnected('Feed of ann', 'Socket of ann');
      app.show(ui('bob', true));
      await expectConnected('Socket of bob');
      expect(live()).toEqual(['Socket of ann', 'Feed of ann', 'Socket of bob']);
      app.show(ui('bob', false));
      await expectConnected('Feed of bob', 'Socket of bob');
      expect(app.text()).toBe('Socket of bob;Socket of bob;Feed of bob;');
      await eventually(() => expect(live()).not.toContain('Feed of ann'));
    },
  );

  it.each(['provider', 'reader'])(
    'disposes the services of a %s that is deleted while suspended',
    async (what) => {
      const { bind, live } = createSockets();
      const outer = [provideValue(User, 'ann'), bind(Socket, { lifetime: 'transient' })];
      const feed = bind(Feed);
      const screen =
        what === 'reader' ? (
          <Reader of={Socket} />
        ) : (
          <ServiceProvider services={feed}>
            <Reader of={Feed} />
          </ServiceProvider>
        );
      const ui = (content) => <ServiceProvider services={outer}>{content}</ServiceProvider>;
      app.show(
        ui(
          <Suspense>
            {screen}
            {false}
          </Suspense>,
        ),
      );
      app.show(
        ui(
          <Suspense>
            {screen}
            <Stuck />
          </Suspense>,
        ),
      );
      await tick();
      expect(live()).toHaveLength(1);
      app.show(ui(null));
      await eventually(() => expect(live()).toEqual([]));
    },
  );

  it('keeps its services when it moves', async () => {
    const { bind, live, built } = createSockets();
    const services = [provideValue(User, 'ann'), bind(Feed), bind(Socket, { lifetime: 'transient' })];
    const screen = (freeze) => (
      <Freeze key="screen" freeze={freeze}>
        <ServiceProvider services={services}>
          <Reader of={Feed} />
          <Reader of={Socket} />
        </ServiceProvider>
      </Freeze>
    );
    const other = <hr key="other" />;
    for (const order of [
      [screen(false), other],
      [screen(true), other],
      [other, screen(true)],
      [other, screen(false)],
    ]) {
      app.show(order);
      await tick();
      expect([live(), built.length]).toEqual([['Feed of ann', 'Socket of ann'], 2]);
    }
  });
});
