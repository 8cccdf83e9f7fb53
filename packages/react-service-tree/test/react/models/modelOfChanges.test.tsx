/** One user follows another above random memoized trees that suspend. No reader on screen may have the last one. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { needsFields, SUSPENSE_ABOVE } from '../../support/build';
import { checkAfterStep, checkAtRest } from '../../support/checkpoints';
import { itInEachMode } from '../../support/eachMode';

const STEPS_PER_APP = 10;

const oneOf = fc.constantFrom;

function arbNode(depth, types) {
  return fc.record({
    type: oneOf(...types),
    /** Whether it is spared by its parent's renders. */
    isMemoized: fc.boolean(),
    children: depth ? fc.array(arbNode(depth - 1, types), { maxLength: 3 }) : fc.constant([]),
  });
}

const arbStep = fc.record({
  action: oneOf('user', 'user', 'user', 'user and keys', 'toggle', 'toggle', 'end', 'end all', 'end all'),
  pick: fc.nat(9),
  priority: oneOf('sync', 'sync', 'default', 'transition'),
  /** The milliseconds and the tasks that may pass before the next step. */
  pause: oneOf([0, 0], [0, 1], [0, 2], [0, 30], [600]),
});

function createApp({ React, DOM, library }, tree, isStrict) {
  const { createElement: h, useContext, useInsertionEffect, useLayoutEffect } = React;
  const { provideAsync, provideFactory, provideValue, ServiceProvider, token, useService } = library;
  const [User, Orders, Name, Extra] = ['User', 'Orders', 'Name', 'Extra'].map((name) => token(name));
  const [Theme, Toggles] = [React.createContext(), React.createContext()];
  const app = {
    loads: [],
    shown: new Set(),
    stale: [],
    reads: 0,
    state: { user: 0, keys: 0, toggles: 0 },
  };

  const load = (user) => new Promise((resolve) => app.loads.push(() => resolve(user)));
  const [orders, name] = [provideAsync(Orders, [User], load), provideFactory(Name, [User], (user) => user)];
  const cache = new Map();
  /** Suspends on a promise that is not the library's. */
  function fetched(user) {
    if (!cache.has(user))
      cache.set(user, { promise: load(user).then(() => (cache.get(user).isDone = true)) });
    const { promise, isDone } = cache.get(user);
    if (React.use) React.use(promise);
    else if (!isDone) throw promise;
    return user;
  }

  const reader = (useUser) =>
    function Reader({ children }) {
      const user = useUser();
      useLayoutEffect(() => {
        const entry = { user };
        app.reads++;
        app.shown.add(entry);
        // A boundary that opens in the very commit of a change is mended before the paint.
        if (user !== app.committed && app.committed === app.laidOut) app.stale.push(user);
        return () => app.shown.delete(entry);
      });
      return children;
    };
  const Inside = needsFields(SUSPENSE_ABOVE, { withFields: React.Fragment, without: React.Suspense });
  const views = {
    user: reader(() => useService(User)),
    name: reader(() => useService(Name)),
    orders: reader(() => useService(Orders)),
    query: reader(() => fetched(useService(User))),
    theme: ({ children }) => useContext(Theme) && children,
    // It brings a fallback that is no user's.
    other: ({ children }) => fetched(`other ${useContext(Toggles)}`) && children,
    provider: ({ children }) => h(ServiceProvider, { services: [name, orders] }, h(Inside, null, children)),
    suspense: ({ children }) => h(React.Suspense, { fallback: null }, children),
    activity: ({ children }) =>
      h(React.Activity, { mode: useContext(Toggles) % 2 ? 'hidden' : 'visible' }, children),
  };
  const Node = ({ node }) => h(views[node.type], null, list(node.children));
  const Memoized = React.memo(Node);
  const list = (nodes) => nodes.map((node, key) => h(node.isMemoized ? Memoized : Node, { key, node }));

  function App() {
    const [{ user, keys, toggles }, setState] = React.useState(app.state);
    useInsertionEffect(() => void Object.assign(app, { committed: user, setState }));
    useLayoutEffect(() => void Object.assign(app, { laidOut: user }));
    const services = [provideValue(User, user), name, orders, keys % 2 === 1 && provideValue(Extra, 0)];
    const page = h(ServiceProvider, { services }, h(React.Suspense, { fallback: null }, list(tree)));
    return h(Theme.Provider, { value: user + 1 }, h(Toggles.Provider, { value: toggles }, page));
  }
  app.root = DOM.createRoot(document.createElement('div'));
  DOM.flushSync(() => app.root.render(h(isStrict ? React.StrictMode : React.Fragment, null, h(App))));
  return app;
}

function take({ action, pick, priority }, app, { schedule }) {
  const { loads, state } = app;
  if (action.startsWith('end')) {
    for (const end of action === 'end' ? loads.splice(pick % loads.length, 1) : loads.splice(0)) end();
    return;
  }
  app.state =
    action === 'toggle'
      ? { ...state, toggles: state.toggles + 1 }
      : { ...state, user: state.user + 1, keys: state.keys + Number(action !== 'user') };
  schedule[priority](() => app.setState(app.state));
}

const END_ALL = { action: 'end all', pause: [600] };

itInEachMode(
  'shows no reader the last user',
  { steps: 2000, stepsPerApp: STEPS_PER_APP },
  async ({ sandbox, isStrict, steps, assert }) => {
    const types = ['user', 'name', 'orders', 'query', 'theme', 'other', 'provider', 'suspense'];
    const arbTree = fc.array(arbNode(3, sandbox.React.Activity ? [...types, 'activity'] : types), {
      minLength: 1,
      maxLength: 3,
    });
    const arbSteps = fc.array(arbStep, { minLength: STEPS_PER_APP, maxLength: STEPS_PER_APP });
    let reads = 0;

    async function play(tree, run) {
      const app = createApp(sandbox, tree, isStrict);
      async function check(step) {
        take(step, app, sandbox);
        await sandbox.clock.pass(...step.pause);
        checkAfterStep();
        const shown = [...app.shown].map(({ user }) => user);
        expect([...app.stale, ...shown.filter((user) => user !== app.committed)]).toEqual([]);
      }
      try {
        for (const step of [...run, END_ALL]) await check(step);
        for (let round = 0; app.loads.length; round++) {
          expect(round, 'the loads never end').toBeLessThan(50);
          await check(END_ALL);
        }
        expect(app.committed).toBe(app.state.user);
        checkAtRest();
        reads += app.reads;
      } finally {
        app.root.unmount();
        await sandbox.clock.pass(600);
      }
      checkAtRest();
    }

    await assert(fc.asyncProperty(fc.noBias(arbTree), fc.noBias(arbSteps), play));
    expect(reads).toBeGreaterThan(steps / 2);
  },
);
