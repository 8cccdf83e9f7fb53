import * as React from 'react';
import { createRoot } from 'react-dom/client';
import {
  createScope,
  given,
  onDemand,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  retain,
  ServiceProvider,
  token,
  useLocator,
  useService,
  useServices,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { DROPPED_RENDER, itNeedsFields, needsFields, SUSPENSE_ABOVE } from '../../support/build';
import { onceDropped } from '../../support/garbage';
import { createNamed } from '../../support/named';
import { eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const { Activity, Fragment, memo } = React;
const [Api, Doc, Editor, Other] = ['Api', 'Doc', 'Editor', 'Other'].map((name) => token(name));
const [Id, User] = [parameter('Id'), parameter('User')];
const Kept = parameter('Kept', { keepFor: 600_000 });

let probes, loader, log, onMount, sync, quick, slow, aborted;
beforeEach(() => {
  ({ probes, loader, log, onMount, sync, quick, slow, aborted } = createNamed());
});

const ways = {
  given: ({ param = Id, id, of }) => <Reader of={given(param, id, of)} />,
  'a provider': ({ param = Id, id, of, Inside = Fragment }) => (
    <ServiceProvider services={provideValue(param, id)}>
      <Inside>
        <Reader of={of} />
      </Inside>
    </ServiceProvider>
  ),
};
/** Without the fields, a provider that React has thrown away uses its id until it is collected. */
const Inside = needsFields(DROPPED_RENDER, { withFields: Fragment, without: Waiting });
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));
const running = () => log.filter((entry, at) => entry[0] === '+' && !log.includes(`-${entry.slice(1)}`, at));

for (const [way, Use] of Object.entries(ways)) {
  describeApp(`a service per id, through ${way}`, (app, { strict }) => {
    const onceLeft = way === 'given' ? eventually : onceDropped;
    const inside = (services, children) => (
      <ServiceProvider services={services}>
        <Waiting>{children}</Waiting>
      </ServiceProvider>
    );

    it('is shared, keeps running through a move, and ends after its last reader', async () => {
      const services = [sync(Doc, [Id], { onMount }), sync(Editor, [Doc], { onMount })];
      const tab = <Use id={1} of={Editor} />;
      app.show(inside(services, <p>{tab}</p>));
      await tick();
      log.length = 0;
      for (const Pane of ['div', 'span']) {
        app.show(inside(services, <Pane>{tab}</Pane>));
        await tick();
      }
      app.show(
        inside(
          services,
          <span>
            {tab}
            <Reader of={given(Id, 1, Editor)} />
          </span>,
        ),
      );
      await tick();
      expect(app.text()).toBe('Editor(Doc(1));Editor(Doc(1));');
      // StrictMode stops and starts what a new component uses.
      expect(log.splice(0).filter((entry) => !strict || entry.includes("'"))).toEqual([]);
      app.show(inside(services, null));
      await lives([]);
      expect(log).toEqual(['-Editor(Doc(1))', '-Doc(1)']);
    });

    it('stops the old id before it starts the new, and finds an idle one again', async () => {
      const services = sync(Doc, [Kept], { onMount });
      const show = async (id) => {
        app.show(
          inside(
            services,
            [0, 1].map((key) => <Use key={key} param={Kept} id={id} of={Doc} />),
          ),
        );
        await tick();
        return log.splice(0);
      };
      await show(1);
      expect(await show(2)).toEqual(['-Doc(1)', '+Doc(2)']);
      expect(await show(1)).toEqual(['-Doc(2)', '+Doc(1)']);
      app.show(null);
      await lives([]);
    });

    it.each(['show', 'transition'])('loads once under an outer Suspense (%s)', async (how) => {
      const scope = createScope([slow(Doc, [Id])]);
      app[how](
        <Waiting>
          <ServiceProvider scope={scope}>
            {[1, 2, 1].map((id, index) => (
              <Use key={String(index)} id={id} of={Doc} />
            ))}
          </ServiceProvider>
        </Waiting>,
      );
      await eventually(() => expect(loader.resolveAll() && app.text()).toBe('Doc(1);Doc(2);Doc(1);'));
      expect(loader.loads).toHaveLength(2);
      app.show(null);
      await onceLeft(() => expect(probes.live()).toEqual([]));
    });

    it('keeps the old id in a transition, and aborts a load that is left', async () => {
      const services = slow(Doc, [Id]);
      const page = (id) => inside(services, <Use id={id} of={Doc} Inside={Inside} />);
      app.show(page(1));
      loader.resolveAll();
      await app.until('Doc(1);');
      app.transition(page(2));
      await eventually(() => expect(loader.loads).toHaveLength(2));
      app.transition(page(3));
      await eventually(() => expect(loader.loads).toHaveLength(3));
      expect(app.text()).toBe('Doc(1);');
      loader.loads[2].resolve();
      await app.until('Doc(3);');
      await eventually(() => expect(aborted()).toEqual([true, true, false]));
    });

    it('ends with a dependency, idle or not, and outlasts other changes', async () => {
      const stable = sync(Doc, [Api, Kept]);
      const page = (api, other, id) =>
        inside(
          [stable, provideValue(Api, api), provideValue(Other, other)],
          <Use param={Kept} id={id} of={Doc} />,
        );
      for (const step of [
        ['a', 0, 1],
        ['a', 0, 2],
        ['a', 1, 2],
        ['a', 2, 1],
      ]) {
        app.show(page(...step));
        await tick();
      }
      expect(probes.built.map(({ name }) => name)).toEqual(['Doc(a,1)', 'Doc(a,2)']);
      app.show(page('b', 2, 1));
      await lives(['Doc(b,1)']);
    });

    it('takes over from a preload, and so does not wait for its 30 s', async () => {
      const scope = createScope([quick(Doc, [Id], { onMount })]);
      const page = (children) => <ServiceProvider scope={scope}>{children}</ServiceProvider>;
      app.show(page());
      await scope.getAsync(given(Id, 1, Doc));
      expect(log).toEqual([]);
      app.show(page(<Use id={1} of={Doc} />));
      await tick();
      expect([app.text(), running()]).toEqual(['Doc(1);', ['+Doc(1)']]);
      app.show(page());
      await lives([]);
    });

    it('leaves nothing idle or preloaded of a user who signs out, even in mid-load', async () => {
      const scope = createScope([slow(Doc, [User, Kept])]);
      const page = (user, id) => (
        <ServiceProvider scope={scope}>
          {inside(provideValue(User, user), <Use param={Kept} id={id} of={Doc} Inside={Inside} />)}
        </ServiceProvider>
      );
      scope.getAsync(given(User, 'ann', given(Kept, 9, Doc)));
      for (const id of [1, 2]) {
        app.show(page('ann', id));
        loader.resolveAll();
        await app.until(`Doc(ann,${id});`);
      }
      expect(probes.live()).toHaveLength(3);
      app.show(page('ann', 3));
      app.show(page('bob', 3));
      loader.resolveAll();
      await app.until('Doc(bob,3);');
      await lives(['Doc(bob,3)']);
    });

    it('loads again for a reader who comes back after a failure', async () => {
      allowCaughtErrors();
      const services = slow(Doc, [Kept]);
      const page = inside(
        services,
        <Boundary>
          <Use param={Kept} id={1} of={Doc} Inside={Inside} />
        </Boundary>,
      );
      app.show(page);
      loader.loads[0].reject(new Error('offline'));
      await app.until('factory: Doc;');
      app.show(inside(services, null));
      await eventually(() => expect(aborted()).toEqual([true]));
      app.show(page);
      loader.resolveAll();
      await app.until('Doc(1);');
    });

    itNeedsFields(SUSPENSE_ABOVE)('ends in unstable when the id is made anew in each render', async () => {
      allowCaughtErrors();
      let ids = 0;
      const Page = () => <Use id={ids++} of={Doc} />;
      app.show(
        inside(
          quick(Doc, [Id]),
          <Boundary>
            <Page />
          </Boundary>,
        ),
      );
      await eventually(() => expect(app.text()).toMatch(/^unstable: /));
      await lives([]);
    });

    // React 18 and 19.0 have no Activity.
    for (const Hidden of Activity ? [Activity] : []) {
      it('is held but stopped in a hidden Activity, and runs on when two swap', async () => {
        const services = sync(Doc, [Id], { onMount });
        const show = async (shown) => {
          const tabs = [0, 1].map((tab) => (
            <Hidden key={tab} mode={tab === shown ? 'visible' : 'hidden'}>
              <Use id={1} of={Doc} />
            </Hidden>
          ));
          app.show(inside(services, tabs));
          await eventually(() => expect(app.container.querySelectorAll('i')).toHaveLength(2));
          await tick();
          return log.splice(0).slice(-1);
        };
        expect([await show(), await show(0), await show(1), await show(0), await show()]).toEqual([
          [],
          ['+Doc(1)'],
          [],
          [],
          ['-Doc(1)'],
        ]);
        expect(probes.live()).toEqual(['Doc(1)']);
      });

      it('stops before the one that replaces it starts, though a hidden reader still holds it', async () => {
        const doc = sync(Doc, [Api, Id], { onMount });
        const tabs = ['visible', 'hidden'].map((mode) => (
          <Hidden key={mode} mode={mode}>
            <Use id={1} of={Doc} />
          </Hidden>
        ));
        app.show(inside([doc, provideValue(Api, 'a')], tabs));
        await eventually(() => expect(app.container.querySelectorAll('i')).toHaveLength(2));
        await tick();
        log.length = 0;
        app.show(inside([doc, provideValue(Api, 'b')], tabs));
        await eventually(() => expect(log).toEqual(['-Doc(a,1)', '+Doc(b,1)']));
      });
    }
  });
}

describeApp('ids with the rest', (app) => {
  it('keeps an inline given as a dependency and in useServices, and renders no other reader', async () => {
    const [seen, renders] = [new Set(), []];
    const Row = memo(({ id }) => {
      renders.push(id);
      return <Reader of={given(Id, id, Doc)} />;
    });
    const Both = () => void seen.add(useServices({ doc: given(Id, 1, Doc), editor: Editor, other: Other }));
    const doc = sync(Doc, [Id]);
    const make = (doc) => probes.make('Editor', doc);
    const page = (api) => (
      <ServiceProvider
        services={[
          doc,
          provideFactory(Editor, [given(Id, 2, Doc)], make),
          provideValue(Other, 0),
          provideValue(Api, api),
        ]}
      >
        <Both />
        <Row id={3} />
      </ServiceProvider>
    );
    app.show(page(0));
    await tick();
    seen.clear();
    renders.length = 0;
    for (const api of [0, 1, 2]) app.show(page(api));
    await tick();
    expect([seen.size, probes.built.length, probes.live().length]).toEqual([1, 4, 4]);
    if (React.use) expect(renders).toEqual([]);
  });

  it("starts a dependency's onMount for a load that awaits it, below a committed provider", async () => {
    const socket = provideFactory(
      Api,
      [Id],
      () => {
        const self = {};
        self.opened = new Promise((open) => Object.assign(self, { open }));
        return self;
      },
      { onMount: (self) => self.open('history') },
    );
    app.show(
      <ServiceProvider services={[socket, provideAsync(Doc, [Api], ({ opened }) => opened)]}>
        <ServiceProvider services={provideValue(Id, 1)}>
          <Waiting>
            <Reader of={Doc} />
          </Waiting>
        </ServiceProvider>
      </ServiceProvider>,
    );
    await app.until('history;');
  });

  it('drops the preloads of a user whose page was left before it ever showed', async () => {
    const scope = createScope([quick(Api, [User])]);
    const show = (page) =>
      app.show(
        <ServiceProvider scope={scope}>
          <Waiting>{page}</Waiting>
        </ServiceProvider>,
      );
    await scope.getAsync(given(User, 'ann', Api));
    show(
      <ServiceProvider services={provideValue(User, 'ann')}>
        <Reader of={Api} />
        <Stuck />
      </ServiceProvider>,
    );
    await tick(20);
    expect(probes.live()).toEqual(['Api(ann)']);
    show('signed out');
    await onceDropped(() => expect(probes.live()).toEqual([]));
  });

  it('starts what onDemand builds for an id, and stops it with its dependant', async () => {
    let handle;
    const Page = () => {
      handle = useService(Editor);
    };
    const services = [
      sync(Doc, [Id], { onMount }),
      provideFactory(Editor, [onDemand(given(Id, 1, Doc))], (doc) => doc),
    ];
    app.show(
      <ServiceProvider services={services}>
        <Page />
      </ServiceProvider>,
    );
    await tick();
    expect([probes.built.length, handle.get().name, log]).toEqual([0, 'Doc(1)', ['+Doc(1)']]);
    app.show(null);
    await lives([]);
    expect(log).toEqual(['+Doc(1)', '-Doc(1)']);
  });

  it.each([
    ['its own provider', (services, user) => [[], [services, provideValue(User, user)]]],
    ['the app', (services, user) => [services, provideValue(User, user)]],
  ])(
    "retains a user's services in %s across a sign-out, stopped, for a toast and no one else",
    async (_, split) => {
      let locator;
      const Keep = () => {
        locator = useLocator();
      };
      const services = sync(Api, [User], { onMount });
      const page = (user) => {
        const [outer, inner] = split(services, user);
        return (
          <ServiceProvider services={outer}>
            <ServiceProvider key={user} services={inner}>
              <Keep />
              <Reader of={Api} />
            </ServiceProvider>
          </ServiceProvider>
        );
      };
      app.show(page('ann'));
      const [ofAnn, letGo] = [locator, retain(locator)];
      app.show(page('bob'));
      await tick();
      const toast = document.createElement('div');
      const root = createRoot(toast);
      root.render(
        <ServiceProvider scope={ofAnn}>
          <Reader of={Api} />
        </ServiceProvider>,
      );
      await eventually(() => expect(toast.textContent).toBe('Api(ann);'));
      await tick(20);
      expect([app.text(), running()]).toEqual(['Api(bob);', ['+Api(bob)']]);
      letGo();
      root.unmount();
      await lives(['Api(bob)']);
    },
  );
});
