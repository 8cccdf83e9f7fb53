/** A transition changes what a mounted provider loads, while urgent updates keep rendering that provider. */
import { describe, expect, it } from 'vitest';
import { DROPPED_RENDER, needsFields } from '../support/build';
import { describeSandboxed } from '../support/sandboxApp';

/** Each makes a page that shows the load of an edition, and also binds the time. */
const pages = {
  'a binding'({ library, provide, waiting, reader, Data }, load) {
    const Time = library.token('Time');
    const bind = (edition) => library.provideAsync(Data, [library.constant(edition)], load);
    return (edition, time) => provide([bind(edition), library.provideValue(Time, time)], waiting(reader));
  },
  'an id'({ library, provide, waiting, h, Show, Data }, load) {
    const [Id, Time] = [library.parameter('Id'), library.token('Time')];
    const data = library.provideAsync(Data, [Id], load);
    const reader = (edition) => h(Show, { of: library.given(Id, edition, Data) });
    return (edition, time) => provide([data, library.provideValue(Time, time)], waiting(reader(edition)));
  },
};

/** Shows edition 1, and starts a transition to edition 2. A clock renders the page every 100 ms. */
async function start(app, what, { bindsTime = false, slowness = 0, loadMs = 300 } = {}) {
  const { React, h, clock } = app;
  const world = { user: 'ann' };
  const page = pages[what](app, (edition) => app.fetch(`${world.user} ${edition}`, loadMs));
  const Slow = React.memo(() => {
    clock.now += slowness / 10;
  });
  function Shell() {
    const [edition, setEdition] = React.useState(1);
    const [time, setTime] = React.useState(0);
    world.setEdition = setEdition;
    React.useEffect(() => {
      const timer = clock.set(() => setTime(time + 1), 100);
      return () => clock.clear(timer);
    });
    const slow = Array.from({ length: 10 }, (_, key) => h(Slow, { key, edition }));
    return h('main', null, slow, page(edition, bindsTime ? time : 0));
  }
  app.show(h(Shell));
  await app.until('ann 1');
  React.startTransition(() => world.setEdition(2));
  return world;
}

describeSandboxed('a transition that urgent updates keep interrupting', () => {
  describe.each(Object.keys(pages))('and that changes %s', (what) => {
    it.for([
      ['render the provider', false],
      ['change another of its bindings', true],
    ])('ends, while those %s', async ([, bindsTime], { app }) => {
      await start(app, what, { bindsTime });
      expect(await app.until('ann 2')).toBeLessThan(2500);
      expect(app.loads - 1).toBeLessThanOrEqual(needsFields(DROPPED_RENDER, { withFields: 1, without: 21 }));
    });

    it('keeps nothing for the next user, a second after it was taken back', async ({ app }) => {
      const world = await start(app, what, { loadMs: 5000 });
      await app.pass(3000);
      world.setEdition(1);
      await app.pass(1000);
      world.user = 'bob';
      app.React.startTransition(() => world.setEdition(2));
      await app.until('bob 2');
    });

    it('ends if they come before its render has reached the provider', async ({ app }) => {
      await start(app, what, { slowness: 200 });
      // React lets a render be interrupted for five seconds, and then finishes it in one go.
      await app.until('ann 2');
      expect(app.loads - 1).toBeLessThanOrEqual(needsFields(DROPPED_RENDER, { withFields: 1, without: 21 }));
    });
  });
});
