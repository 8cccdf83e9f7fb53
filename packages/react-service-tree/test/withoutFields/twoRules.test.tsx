/** Apps that follow the two rules of docs/private-fields.md. They work in both builds. */
import * as React from 'react';
import { expect, it } from 'vitest';
import { needsFields } from '../support/build';
import { allowSeveralRenderers } from '../support/react';
import { describeSandboxed } from '../support/sandboxApp';

const pageOf = ({ provide, load, waiting, reader }, ms = 20) =>
  provide(
    load(() => 'data', { ms }),
    waiting(reader),
  );

/** Shows nothing until `open` adds the page in a transition. A clock beside it ticks every `tickMs`, if given. */
function mountShell({ React, h, show, waiting, clock, schedule }, page, tickMs, priority = 'default') {
  let setOpen;
  function Shell() {
    const [isOpen, set] = React.useState(false);
    const [time, setTime] = React.useState(0);
    setOpen = set;
    React.useEffect(() => {
      const timer = tickMs && clock.set(() => schedule[priority](() => setTime(time + 1)), tickMs);
      return () => clock.clear(timer);
    });
    return waiting(h('div', { title: time }, isOpen && page));
  }
  show(h(Shell));
  return () => React.startTransition(() => setOpen(true));
}

describeSandboxed('a transition that something else holds up', (mode) => {
  it.for([1500, 5000, 30_000])(
    'shows its page when a lazy sibling comes after %i ms',
    async (ms, { app }) => {
      mountShell(app, app.h('main', null, pageOf(app), app.late(ms)))();
      expect(await app.until('data', ms + 5000)).toBeLessThan(ms + 600);
      // Each time that React starts the render again, the provider is new, and the next try comes two seconds later.
      const most = needsFields('that a render retries another', { withFields: 1, without: 4 + ms / 1000 });
      expect(app.loads).toBeLessThanOrEqual(most);
    },
  );

  it.for([
    [1500, 'default'],
    [1500, 'sync'],
    [6000, 'default'],
  ])('shows its page after %i ms, while a clock ticks every 50 ms (%s)', async ([ms, priority], { app }) => {
    mountShell(app, app.h('main', null, pageOf(app), app.late(ms)), 50, priority)();
    expect(await app.until('data', ms + 5000)).toBeLessThan(ms + 600);
    // React starts a suspended transition again after each update, and React 19 renders it twice.
    const most = needsFields('that a render retries another', { withFields: 1, without: 10 + ms / 24 });
    expect(app.loads).toBeLessThanOrEqual(most);
  });

  it.for([
    [6000, 50],
    [12_000, 1000],
    [30_000, 100],
    [30_000, 0],
  ])('shows a transient after %i ms, with a tick every %i ms', async ([ms, tickMs], { app }) => {
    const services = app.make(() => 'data', { lifetime: 'transient' });
    mountShell(app, app.h('main', null, app.provide(services, app.reader), app.late(ms)), tickMs)();
    expect(await app.until('data', ms + 5000)).toBeLessThan(ms + 600);
  });

  it.for([
    ['a sibling', 30_000, 100],
    ['the reader itself', 3000, 50],
    ['the reader itself', 30_000, 100],
  ])('gives each reader of a transient its own, when %s waits %i ms', async ([who, ms, tickMs], { app }) => {
    const { React, h, library, clock, Data } = app;
    const open = new Set();
    const options = { lifetime: 'transient', onMount: (own) => open.add(own) && (() => open.delete(own)) };
    const services = app.make(() => ({}), options);
    const arrival = clock.now + ms;
    const promise = new Promise((resolve) => clock.set(resolve, ms));
    const wait = () => {
      if (clock.now < arrival) throw promise;
    };
    const shown = [];
    function Reader() {
      const own = [library.useService(Data), library.useService(Data)];
      const [kept] = React.useState(own);
      if (who === 'the reader itself') wait();
      React.useEffect(() => void shown.push(...own));
      return own.every((service, index) => service === kept[index]) ? 'same;' : 'changed;';
    }
    const page = h('main', null, h(Reader), h(Reader), h(wait));
    mountShell({ ...app, show: (shell) => app.show(app.provide(services, shell)) }, page, tickMs)();
    expect(await app.until('same;same;', ms + 5000)).toBeLessThan(ms + 600);
    await app.pass(10);
    expect([new Set(shown).size, open.size]).toEqual([4, 4]);
    expect(shown.filter((service) => !open.has(service))).toEqual([]);
  });

  // Development builds render several times slower, and take the same paths.
  const length = mode === 'production' ? 1000 : 100;

  it(`shows ${length} providers that are rendered in slices`, async ({ app }) => {
    const { h, clock } = app;
    function Row() {
      clock.now += 0.5;
      return pageOf(app);
    }
    const rows = Array.from({ length }, (_, key) => h(Row, { key }));
    mountShell(app, h('main', null, rows, app.late(1500)))();
    await app.pass(4000);
    await app.until('data'.repeat(length));
    const { loads } = app;
    expect(loads).toBeLessThanOrEqual(4 * length);
    await app.pass(5000);
    expect([app.text(), app.loads]).toEqual(['data'.repeat(length), loads]);
  });

  it('shows nested providers, whose loads depend on each other', async ({ app }) => {
    const { provide, load, waiting, h, library, Data, Show, fetch } = app;
    const Inner = library.token('Inner');
    const inner = provide(
      library.provideAsync(Inner, [Data], (data) => fetch(`${data}!`)),
      waiting(h(Show, { of: Inner })),
    );
    const outer = provide(
      load(() => 'data'),
      inner,
    );
    mountShell(app, h('main', null, outer, app.late(5000)))();
    expect(await app.until('data!')).toBeLessThan(5700);
    expect(app.loads).toBeLessThan(20);
  });

  it('leaves a later suspension to the boundary above', async ({ app }) => {
    const { h, waiting, provide, make, late, show, transition } = app;
    const sibling = late(5000);
    const ui = (child) =>
      waiting(
        provide(
          make(() => 'unused'),
          pageOf(app),
          child,
        ),
        sibling,
      );
    show(waiting());
    transition(ui());
    await app.until('data');
    show(ui(h('b', null, late(100))));
    expect(app.text()).toContain('…');
    await app.until('data');
  });
});

describeSandboxed('an app that follows the two rules', () => {
  it('loads once, and shows the result at once', async ({ app }) => {
    app.update(app.waiting(pageOf(app)));
    expect(await app.until('data')).toBeLessThan(600);
    expect(app.loads).toBe(1);
  });

  it('loads once through a lent scope, with Suspense above its provider', async ({ app }) => {
    const { h, library, load, reader } = app;
    const scope = library.createScope([load(() => 'data')]);
    app.update(app.waiting(h(library.ServiceProvider, { scope }, reader)));
    expect(await app.until('data')).toBeLessThan(600);
    expect(app.loads).toBe(1);
  });

  if (React.Activity)
    it('preloads in a hidden Activity', async ({ app }) => {
      const page = pageOf(app);
      app.show(app.tab('hidden', page));
      await app.pass(5000);
      app.show(app.tab('visible', page));
      expect([app.text(), app.loads]).toEqual(['data', 1]);
    });

  it.for([0, 5000])('is streamed, and hydrated beside code that takes %i ms', async (ms, { app }) => {
    allowSeveralRenderers();
    const { h, provide, load, waiting, reader } = app;
    const services = load(() => 'data');
    const ui = (sibling) =>
      waiting(h('main', null, provide(services, waiting(h('p', null, reader))), sibling));
    let html;
    app.Server.renderToReadableStream(ui()).then(async (stream) => {
      await stream.allReady;
      html = await new Response(stream).text();
    });
    while (!html) await app.pass(10);
    expect(app.loads).toBe(1);

    app.hydrate(ui(ms ? app.late(ms) : undefined), html);
    const paragraph = app.container.querySelector('p');
    await app.pass(ms + 1000, () => expect(app.text()).toBe('data'));
    expect(Object.keys(paragraph).join(), "the server's element is hydrated").toContain('__reactProps');
    expect(paragraph.parentNode).not.toBe(null);
    expect(app.loads - 1).toBeLessThanOrEqual(ms ? 5 : 1);
  });
});

describeSandboxed('a list that takes many slices', () => {
  function createList(app) {
    const { React, h, clock, provide, make } = app;
    const list = { mounts: 0 };
    function Row() {
      clock.now += 6;
      React.useLayoutEffect(() => void list.mounts++, []);
      return h('i', null, '.');
    }
    const services = make(() => 'unused');
    list.ui = app.waiting(h('main', null, ...Array(100).fill(provide(services, h(Row)))));
    return list;
  }

  it('mounts each row once', async ({ app }) => {
    const list = createList(app);
    app.transition(list.ui);
    await app.until('.'.repeat(100));
    await app.pass(500);
    expect(list.mounts).toBe(app.mode === 'production' ? 100 : 200);
  });

  it("keeps the server's elements", async ({ app }) => {
    allowSeveralRenderers();
    const list = createList(app);
    app.hydrate(list.ui, app.Server.renderToString(list.ui));
    const last = app.container.querySelector('i:last-child');
    await app.pass(3000);
    expect([list.mounts >= 100, app.container.contains(last)]).toEqual([true, true]);
  });
});

describeSandboxed('readers below a mounted provider', () => {
  function withDocs({ library, fetch, provide, waiting, h, Show, Data }, ms) {
    const Id = library.parameter('Id');
    const open = new Set();
    const load = (id) => fetch({ id }, ms).then((doc) => open.add(doc) && doc);
    const services = library.provideAsync(Data, [Id], load, { dispose: (doc) => open.delete(doc) });
    const view = (doc) => (open.has(doc) ? `${doc.id};` : 'closed');
    const reader = (id) => h(Show, { of: library.given(Id, id, Data), view });
    return { open, ui: (...ids) => provide(services, ...ids.map((id) => waiting(reader(id)))) };
  }

  it('load each of many ids once', async ({ app }) => {
    const { ui } = withDocs(app, 30);
    const ids = [...Array(100).keys()];
    app.show(ui(...ids));
    await app.until(ids.map((id) => `${id};`).join(''));
    expect(app.loads).toBe(100);
  });

  it('are not held up by a slow load of another id', async ({ app }) => {
    const { library, fetch, provide, waiting, h, Show, Data } = app;
    const Id = library.parameter('Id');
    const services = library.provideAsync(Data, [Id], (ms) => fetch(`${ms};`, ms));
    const times = [...Array(30).keys()].map((index) => 100 * (index + 1));
    app.show(provide(services, ...times.map((ms) => waiting(h(Show, { of: library.given(Id, ms, Data) })))));
    expect(await app.until(/^100;200;300;400;500;600;700;800;900;1000;/)).toBeLessThan(1600);
    await app.until(times.map((ms) => `${ms};`).join(''));
    expect(app.loads).toBe(30);
  });

  it.for([
    [450, 'transition', 100, 120],
    [100, 'show', 50, 300],
    [100, 'update', 100, 80],
  ])(
    'follow a user who types %i keys (%s), one every %i ms, with loads of %i ms',
    async ([keys, how, gap, ms], { app }) => {
      const { ui, open } = withDocs(app, ms);
      app.show(ui());
      for (let id = 1; id <= keys; id++) {
        app[how](ui(id));
        await app.clock.pass(gap);
        expect(app.text(), `at key ${id}`).not.toMatch(/unstable|closed/);
      }
      await app.until(`${keys};`);
      expect(app.loads).toBe(keys);
      await app.clock.pass(60_000);
      expect([...open]).toEqual([{ id: keys }]);
    },
  );

  it('follow a slider that leaves React no time for a retry', async ({ app }) => {
    const { ui } = withDocs(app, 0);
    app.show(ui());
    for (let id = 1; id <= 100; id++) {
      app.show(ui(id));
      // The load ends, and the next move comes before React's task.
      app.endLoads();
      await app.clock.pass(16, 0);
    }
    await app.until('100;');
  });

  it.for(['reload', 'reset'])('follow a %s fifty times, also in mid-load', async (how, { app }) => {
    const { library, provide, load, waiting, reader, h, Data } = app;
    let locator;
    function Keep() {
      locator = library.useLocator();
    }
    let edition = 0;
    app.show(
      provide(
        load(() => edition),
        h(Keep),
        waiting(reader),
      ),
    );
    await app.until('0');
    for (edition = 1; edition <= 50; edition++) {
      library[how](locator, Data);
      await app.pass(edition < 25 ? 10 : 40);
    }
    await app.until('50');
    expect(app.loads).toBe(51);
  });

  it.for(['contextual', 'transient'])(
    'get the status of a %s load, with no boundary at all',
    async (lifetime, { app }) => {
      const { library, provide, load, h, Data } = app;
      const Status = () => library.useServiceStatus(Data).value ?? 'loading';
      app.show(
        provide(
          load(() => 'data', { lifetime }),
          h(Status),
        ),
      );
      expect(app.text()).toBe('loading');
      expect(await app.until('data')).toBeLessThan(100);
      expect(app.loads).toBeLessThanOrEqual(app.React.use || app.mode === 'production' ? 1 : 2);
    },
  );
});
