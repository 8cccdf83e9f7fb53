/** Apps that break one of the two rules of docs/private-fields.md. Without the fields, each ends in an error soon. */
import { expect, it } from 'vitest';
import { ASYNC_TRANSIENT, needsFields, SUSPENSE_ABOVE } from '../support/build';
import { allowLogs } from '../support/failOnConsole';
import { bundlePackage } from '../support/sandbox';
import { describeSandboxed } from '../support/sandboxApp';

const CURE = /^unstable: .*Put <Suspense> inside its provider.*transient/;

/** A service with a promise of its own, which the library does not see. */
function createCache({ fetch }, ms) {
  const cache = { promise: fetch('data', ms).then((data) => Object.assign(cache, { data })) };
  return cache;
}

function readCache({ data, promise }) {
  if (!data) throw promise;
  return data;
}

function withCaches(app, ms, ...views) {
  const services = app.make(() => createCache(app, ms), { lifetime: 'transient' });
  return app.provide(services, app.waiting(...views.map((view) => app.h(app.Show, { view }))));
}

let queryCode;

/** Each returns a page that shows "data", once its load of `ms` has ended. */
const pages = {
  "Suspense above a provider's own load": ({ waiting, provide, load, reader }, ms) =>
    waiting(
      provide(
        load(() => 'data', { ms }),
        reader,
      ),
    ),
  'Suspense above two providers, of which the outer loads': ({ waiting, provide, load, reader }, ms) =>
    waiting(
      provide(
        load(() => 'data', { ms }),
        provide([], reader),
      ),
    ),
  'Suspense above useSuspenseQuery on a scoped client'(app, ms) {
    const { h, waiting, provide, make, fetch, Show, loadPackage } = app;
    queryCode ??= bundlePackage('@tanstack/react-query', 'production');
    const { QueryClient, QueryClientProvider, useSuspenseQuery } = loadPackage(queryCode);
    const Query = () => useSuspenseQuery({ queryKey: ['data'], queryFn: () => fetch('data', ms) }).data;
    const view = (client) => h(QueryClientProvider, { client }, h(Query));
    return waiting(
      provide(
        make(() => new QueryClient()),
        h(Show, { view }),
      ),
    );
  },
  'an async transient': ({ waiting, provide, load, reader }, ms) =>
    provide(
      load(() => 'data', { ms, lifetime: 'transient' }),
      waiting(reader),
    ),
  'two readers of an async transient': ({ h, waiting, provide, load, reader, Show }, ms) =>
    provide(
      load(() => 'data', { ms, lifetime: 'transient' }),
      waiting(reader),
      waiting(h(Show, { view: () => null })),
    ),
  'a promise inside its own transient': (app, ms) => withCaches(app, ms, readCache),
  'a promise inside its own transient, given to use()': (app, ms) =>
    withCaches(app, ms, (cache) => (app.React.use?.(cache.promise) ?? { data: readCache(cache) }).data),
  'two readers of such a promise': (app, ms) =>
    withCaches(app, ms, readCache, (cache) => readCache(cache) && null),
};

/** Loads take turns, so the time to the error grows with theirs. React may render several times for each. */
async function expectUnstable(app, ms, error = CURE) {
  const time = await app.until(error, 20_000);
  expect(time, 'time to the error').toBeLessThan(9000 + 12 * ms);
  expect(app.loads, 'loads').toBeLessThanOrEqual(60);
  const { loads } = app;
  await app.clock.pass(10_000);
  expect(app.loads).toBe(loads);
}

const ways = ['show', 'transition'].flatMap((how) => [1, 20, 400].map((ms) => [how, ms]));

describeSandboxed('an app that breaks a rule', () => {
  for (const [name, createPage] of Object.entries(pages))
    it.for(ways)(`has ${name} (%s, %i ms)`, async ([how, ms], { app }) => {
      app[how](createPage(app, ms));
      await needsFields('that a render retries another', {
        withFields: () => app.until('data'),
        without: () => expectUnstable(app, ms),
      })();
    });

  it.for(Object.keys(pages).slice(0, 3))(
    'has %s, in a page that takes 20 ms to render',
    async (name, { app }) => {
      function Slow() {
        app.clock.now += 10;
      }
      const page = pages[name](app, 20);
      app.update(app.waiting(app.h(Slow), page.props.children, app.h(Slow)));
      await needsFields(SUSPENSE_ABOVE, {
        withFields: () => app.until('data'),
        without: () => expectUnstable(app, 20),
      })();
    },
  );

  it.for([
    [1500, 9000],
    [5000, 25_000],
  ])('waits for a slow promise inside its own transient (%i ms)', async ([ms, limit], { app }) => {
    app.show(pages['a promise inside its own transient'](app, ms));
    const outcome = needsFields(ASYNC_TRANSIENT, { withFields: 'data', without: CURE });
    expect(await app.until(outcome, limit)).toBeLessThan(limit);
    const { loads } = app;
    await app.pass(10_000);
    expect(app.loads).toBe(loads);
  });

  it('waits for one while a clock keeps rendering it', async ({ app }) => {
    const page = () => pages['a promise inside its own transient'](app, 400);
    for (let tick = 0; tick < 40; tick++) {
      app.show(page());
      await app.pass(50);
    }
    expect(app.text()).toMatch(needsFields(ASYNC_TRANSIENT, { withFields: 'data', without: CURE }));
    expect(app.loads).toBeLessThanOrEqual(60);
  });

  it("has a child that waits for a promise inside its parent's transient", async ({ app }) => {
    const { h, provide, make, waiting, Show } = app;
    const services = make(() => createCache(app, 400), { lifetime: 'transient' });
    const Child = ({ cache }) => readCache(cache);
    app.show(provide(services, waiting(h(Show, { view: (cache) => h(Child, { cache }) }))));
    await app.until(needsFields(ASYNC_TRANSIENT, { withFields: 'data', without: CURE }), 20_000);
  });

  it('can use that transient again a moment after its error', async ({ app }) => {
    const { h, provide, make, waiting, Show, Catch } = app;
    const services = make(() => createCache(app, 1500), { lifetime: 'transient' });
    const page = (key, view) => provide(services, h(Catch, { key }, waiting(h(Show, { view }))));
    app.show(page('waits', readCache));
    await app.until(needsFields(ASYNC_TRANSIENT, { withFields: 'data', without: CURE }), 30_000);
    await app.pass(1500);
    app.show(page('does not wait', () => 'shown'));
    expect(app.text()).toBe('shown');
  });

  it('has two loops of different speeds in one boundary', async ({ app }) => {
    const { h, library, provide, waiting, Show, Catch } = app;
    const loop = (ms) => {
      const key = library.token(`Data${ms}`);
      return provide(
        library.provideFactory(key, [], () => createCache(app, ms), { inputs: [] }),
        h(Show, { of: key, view: readCache }),
      );
    };
    app.show(waiting(h(Catch, null, loop(1200))));
    await app.pass(3000);
    app.show(waiting(h(Catch, null, loop(1200)), h(Catch, null, loop(1500))));
    await app.until(needsFields(SUSPENSE_ABOVE, { withFields: 'datadata', without: /^unstable.*unstable/ }));
  });

  it("has Suspense above a provider's own load, in hydration", async ({ app }) => {
    allowLogs(/Hydration failed|Minified React error #4(18|2\d)|hydrat|server HTML/);
    app.hydrate(Object.values(pages)[0](app, 20), '<!--$-->data<!--/$-->');
    await needsFields(SUSPENSE_ABOVE, {
      withFields: () => app.pass(500).then(() => expect([app.text(), app.loads]).toEqual(['data', 1])),
      without: () => expectUnstable(app, 20),
    })();
  });

  it.for(ways)('asks for a new id in each render (%s, %i ms)', async ([how, ms], { app }) => {
    const { h, library, provide, waiting, fetch, Data } = app;
    const Id = library.parameter('Id');
    let ids = 0;
    const Reader = () => library.useService(library.given(Id, ids++, Data));
    const services = library.provideAsync(Data, [Id], (id) => fetch(id, ms));
    app[how](provide(services, waiting(h(Reader))));
    await expectUnstable(app, ms, /^unstable/);
  });
});
