/** Reloads and resets of app-wide services while a server streams a page. */
import {
  createScope,
  given,
  parameter,
  provideValue,
  reload,
  reset,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { beforeEach, describe, expect, it } from 'vitest';
import { createNamed } from '../../support/named';
import { eventually, tick, watch } from '../../support/probes';
import { allowSeveralRenderers, describeModes, Reader, Waiting } from '../../support/react';
import { stream } from '../../support/stream';

const [Rates, Doc] = [token('Rates'), token('Doc')];
const Id = parameter('Id');
const docA = given(Id, 'a', Doc);

let probes, loader, quick, slow;
beforeEach(() => {
  ({ probes, loader, quick, slow } = createNamed());
  allowSeveralRenderers();
});

/** Ends every load until the page has ended. */
async function textOf(page) {
  await eventually(() => expect(loader.resolveAll() && page.state).not.toBe('pending'));
  if (page.error) throw page.error;
  return page.value;
}

async function expectAllToCloseWith(app) {
  await app.dispose();
  loader.resolveAll();
  await eventually(probes.expectAllDisposedOnce);
}

describeModes('a streaming server', ({ Mode }) => {
  const respond = (request, children) =>
    stream(
      <Mode>
        <ServiceProvider scope={request}>
          <main>
            <Waiting>{children}</Waiting>
          </main>
        </ServiceProvider>
      </Mode>,
    );

  describe.each([
    ['reloaded', (app) => reload(app, Rates)],
    ['reset', (app) => reset(app, Rates)],
  ])('whose rates are %s', (_, replaceRates) => {
    const readers = {
      given: <Reader of={docA} />,
      'a provider': (
        <ServiceProvider services={provideValue(Id, 'a')}>
          <p>
            <Reader of={Doc} />
          </p>
        </ServiceProvider>
      ),
    };

    for (const [way, reader] of Object.entries(readers)) {
      it.each([
        ['the document', () => quick(Rates, [])],
        ['the rates', () => slow(Rates, [])],
      ])(`ends a page that has its id from ${way}, and is loading %s`, async (_, bindRates) => {
        const app = createScope([bindRates(), slow(Doc, [Rates, Id])]);
        const page = watch(respond(createScope([], { parent: app }), reader));
        await eventually(() => expect(loader.loads).toHaveLength(1));
        const replacing = replaceRates(app);
        await tick();
        expect(await textOf(page)).toMatch(/^Doc\(Rates\(\)'?,a\)'?;$/);
        loader.resolveAll();
        await replacing;
        await expectAllToCloseWith(app);
      });
    }
  });

  it('loads an id once that the page first reads after a reload, on the rates that it began with', async () => {
    const Gate = token('Gate');
    const app = createScope([quick(Rates, []), slow(Gate, []), slow(Doc, [Rates, Id])]);
    const first = await app.getAsync(Rates);
    function Late() {
      useService(Rates);
      useService(Gate);
      return useService(docA).deps[0] === first ? 'first;' : 'second;';
    }
    const page = watch(
      respond(
        createScope([], { parent: app }),
        <ServiceProvider services={[]}>
          <p>
            <Late />
            <Late />
          </p>
        </ServiceProvider>,
      ),
    );
    await eventually(() => expect(loader.loads).toHaveLength(1));
    await reload(app, Rates);
    expect(await textOf(page)).toBe('first;first;');
    expect(loader.loads).toHaveLength(2);
    await expectAllToCloseWith(app);
  });

  it('keeps the rates of each of many sibling providers through a reload', async () => {
    const app = createScope([quick(Rates, []), slow(Doc, [Id])]);
    const first = await app.getAsync(Rates);
    function Later() {
      useService(Doc);
      return useService(Rates) === first ? 'first;' : 'second;';
    }
    const rows = Array.from({ length: 11 }, (_, index) => (
      <ServiceProvider key={String(index)} services={provideValue(Id, 'a')}>
        <Sees />
        <p>
          <Later />
        </p>
      </ServiceProvider>
    ));
    function Sees() {
      useService(Rates);
      return null;
    }
    const page = watch(respond(createScope([], { parent: app }), rows));
    await eventually(() => expect(loader.loads).toHaveLength(1));
    await reload(app, Rates);
    expect(await app.getAsync(Rates)).not.toBe(first);
    expect(await textOf(page)).toBe('first;'.repeat(11));
    await expectAllToCloseWith(app);
  });

  describe.each(['the app', 'the request', 'a provider'])('with a dependant that is bound in %s', (home) => {
    it.each([
      ['it', [Rates], Doc],
      ['an id of it', [Rates, Id], docA],
    ])('gives a component that reads %s the rates that it rests on', async (_, deps, query) => {
      const bindingsIn = (place) => (place === home ? [slow(Doc, deps)] : []);
      const app = createScope([quick(Rates, []), bindingsIn('the app')]);
      await app.getAsync(Rates);
      const verdict = (doc, rates) => (doc.deps[0] === rates ? 'match;' : `${doc.name} with ${rates.name};`);
      const DocFirst = () => verdict(useService(query), useService(Rates));
      function RatesFirst() {
        const rates = useService(Rates);
        return verdict(useService(query), rates);
      }
      const page = watch(
        respond(
          createScope(bindingsIn('the request'), { parent: app }),
          <ServiceProvider services={bindingsIn('a provider')}>
            <p>
              <DocFirst />
              <RatesFirst />
            </p>
          </ServiceProvider>,
        ),
      );
      await eventually(() => expect(loader.loads).toHaveLength(1));
      const reloading = reload(app, Rates);
      await tick();
      expect(await textOf(page)).toBe('match;match;');
      await reloading;
      await expectAllToCloseWith(app);
    });
  });

  it('ends in unstable when a stable id is read before one that is new in each render', async () => {
    const scope = createScope([slow(Doc, [Id])]);
    function Page() {
      useService(docA);
      useService(given(Id, {}, Doc));
    }
    const page = watch(respond(scope, <Page />));
    while (page.state === 'pending' && loader.loads.length < 200) await tick().then(loader.resolveAll);
    expect(page.error?.code).toBe('unstable');
    await expectAllToCloseWith(scope);
  });

  it('does not take a component that reads many ids, one after another, for a loop', async () => {
    const scope = createScope([quick(Doc, [Id])]);
    const ids = [...Array(25).keys()];
    // biome-ignore lint/correctness/useHookAtTopLevel: the list never changes
    const Page = () => ids.map((id) => useService(given(Id, id, Doc)).name).join();
    expect(await respond(scope, <Page />)).toBe(ids.map((id) => `Doc(${id})`).join());
    await expectAllToCloseWith(scope);
  });
});
