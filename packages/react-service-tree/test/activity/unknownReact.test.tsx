/** React, bundled with one private field renamed throughout. It works as before, and the library must stay safe. */
import { beforeAll, describe, expect, it } from 'vitest';
import { allowLogs, takeLogs } from '../support/failOnConsole';
import { bundleLibrary, bundleReact, createSandbox } from '../support/sandbox';
import { createApp } from '../support/sandboxApp';

/** Those that the proof covers, and those that only some fibers have, whose absence must do no harm. */
const PROVED =
  `_reactInternals tag key index elementType return child sibling alternate pendingProps memoizedProps
  memoizedState updateQueue firstBaseUpdate dependencies lanes childLanes stateNode queue baseQueue next current
  firstContext context pendingLanes entangledLanes entanglements suspendedLanes pingedLanes warmLanes subtreeFlags`.split(
    /\s+/,
  );
const UNPROVED = ['baseLanes', 'lane'];

let libraryCode;
beforeAll(() => {
  libraryCode = bundleLibrary('development');
});

/** Each returns the text that it must end in. These may end in `unstable` instead, unless React is known. */
const withSuspenseAbove = {
  async 'a page follows one that was left'({ h, show, waiting, provide, load, reader, clock }) {
    const pageOf = (rows) => () =>
      provide(
        load(() => rows),
        reader,
      );
    show(waiting(h(pageOf('invoices'))));
    await clock.pass(5);
    show(waiting(h(pageOf('orders'))));
    return 'orders';
  },
  'two equal siblings load'({ show, waiting, provide, load, reader }) {
    show(
      waiting(
        ...['a', 'b'].map((name) =>
          provide(
            load(() => name),
            reader,
          ),
        ),
      ),
    );
    return 'ab';
  },
  async 'a key changes'({ h, show, waiting, provide, load, reader, keyed }) {
    const Page = ({ user }) =>
      provide(
        load(() => user),
        reader,
      );
    for (const user of ['ann', 'bob']) show(waiting(h(Page, { ...keyed(user), user })));
    return 'bob';
  },
  async 'a user signs out in a transition'({ show, transition, waiting, provide, load, reader, clock }) {
    show(waiting('sign in'));
    transition(
      waiting(
        provide(
          load(() => 'ann'),
          reader,
        ),
      ),
    );
    await clock.pass(5);
    show(waiting('sign in'));
    transition(
      waiting(
        provide(
          load(() => 'bob'),
          reader,
        ),
      ),
    );
    return 'bob';
  },
  'a mounted provider drops a binding and gets it again'({ show, waiting, provide, load, make, reader }) {
    const guest = make(() => 'guest');
    const member = (user) => load(() => user);
    for (const services of [guest, member('ann'), guest, member('bob')])
      show(waiting(provide(services, reader)));
    return 'bob';
  },
  "a child waits for a service's own promise"({ h, show, waiting, provide, make, fetch, Show }) {
    const createCache = () => {
      const cache = { promise: fetch('data').then((data) => Object.assign(cache, { data })) };
      return cache;
    };
    const view = ({ data, promise }) => {
      if (!data) throw promise;
      return data;
    };
    show(waiting(provide(make(createCache), h(Show, { view }))));
    return 'data';
  },
  async 'a hidden Activity preloads'({ show, waiting, tab, provide, load, reader, clock }) {
    const page = provide(
      load(() => 'data'),
      reader,
    );
    show(waiting(tab('hidden', page)));
    await clock.pass(100);
    show(waiting(tab('visible', page)));
    return 'data';
  },
  // Suspense inside the provider does not help here, as it is the hook that has to keep the load.
  'a hook reads an async transient'({ show, waiting, provide, load, reader }) {
    show(
      provide(
        load(() => 'data', { lifetime: 'transient' }),
        waiting(reader),
      ),
    );
    return 'data';
  },
};

/** As the manual advises. These need no private field, and load once. */
const asAdvised = {
  'Suspense is inside the provider'({ show, waiting, provide, load, reader }) {
    show(
      waiting(
        provide(
          load(() => 'data'),
          waiting(reader),
        ),
      ),
    );
    return 'data';
  },
  'a row has a provider of its own in place of an async transient'({
    transition,
    waiting,
    provide,
    load,
    reader,
  }) {
    transition(
      provide(
        [],
        provide(
          load(() => 'data'),
          waiting(reader),
        ),
      ),
    );
    return 'data';
  },
  async "an Activity hides a reader's transient"({ h, show, tab, provide, make, fetch, Show, clock }) {
    const dispose = (service) => Object.assign(service, { state: 'disposed' });
    const services = make(() => ({ state: 'open', request: fetch() }), { lifetime: 'transient', dispose });
    for (const mode of ['visible', 'hidden', 'visible']) {
      show(provide(services, tab(mode, h(Show, { view: ({ state }) => state }))));
      await clock.pass(100);
    }
    return 'open';
  },
};

describe.each([undefined, ...PROVED, ...UNPROVED])('React with %s renamed', (field) => {
  it('gives the right service, or says to put Suspense inside the provider', async () => {
    allowLogs(/does not know/);
    const sandbox = createSandbox(bundleReact('production', field), libraryCode);
    for (const [name, scenario] of Object.entries({ ...withSuspenseAbove, ...asAdvised })) {
      const app = createApp(sandbox);
      const expected = await scenario(app);
      const text = await app.result();
      if (name in asAdvised) expect([text, app.loads], name).toEqual([expected, 1]);
      else if (field && text.startsWith('unstable')) expect(text, name).toContain('Put <Suspense> inside');
      else expect(text, name).toBe(expected);
      app.show(null);
    }
    expect(takeLogs()).toEqual(PROVED.includes(field) ? [expect.stringContaining('does not know')] : []);
  });
});

describe('a React whose lanes say that it has left a render, which it then commits', () => {
  it.each(['contextual', 'transient'])('renders afresh, with a new %s service', async (lifetime) => {
    const sandbox = createSandbox(bundleReact('development'), libraryCode);
    const { h, rootOf, clock, show, transition, provide, make, Show, result } = createApp(sandbox);
    const built = [];
    const dispose = (service) => Object.assign(service, { state: 'disposed' });
    const services = make(() => built[built.push({ state: 'open' }) - 1], { lifetime, dispose });

    // Between two slices of the render, and only while the library looks, nothing seems to be pending.
    const fiberRoot = rootOf()._internalRoot;
    let restore;
    function Hide() {
      if (restore) return;
      const { pendingLanes, current } = fiberRoot;
      const { lanes } = current;
      restore = () => Object.assign(current, { lanes }) && Object.assign(fiberRoot, { pendingLanes });
      queueMicrotask(
        () => Object.assign(current, { lanes: 0 }) && Object.assign(fiberRoot, { pendingLanes: 0 }),
      );
    }
    function Slow() {
      if (built.length === 1) queueMicrotask(restore);
      clock.now += 10;
    }
    const page = [h(Hide), h(Show, { view: ({ state }) => state }), h(Slow), h('hr')];
    show(provide(services));
    transition(
      provide(
        services,
        ...(lifetime === 'transient' ? page : [page[0], provide(services, ...page.slice(1))]),
      ),
    );
    expect(await result()).toBe('open');
    expect(built.map(({ state }) => state)).toEqual(['disposed', 'open']);
  });
});
