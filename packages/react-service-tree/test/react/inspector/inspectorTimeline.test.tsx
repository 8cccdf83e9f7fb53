import { fireEvent, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { startTransition, useState } from 'react';
import {
  all,
  constant,
  createScope,
  decorate,
  given,
  named,
  optional,
  parameter,
  provideAlias,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  reload,
  reset,
  ServiceProvider,
  token,
  useLocator,
} from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';
import { expect, it } from 'vitest';
import { afterCollection } from '../../support/garbage';
import { createLoader } from '../../support/probes';
import { describeModes, Reader, settle, Waiting } from '../../support/react';

const [User, Api, Cart, Plugin] = ['User', 'Api', 'Cart', 'Plugin'].map((name) => token(name));
const disposable = () => ({ name: 'service', [Symbol.dispose]() {} });

/** Oldest first, without the clock, and with every duration as "…". */
const events = () =>
  [...document.querySelectorAll('tbody tr')].reverse().map(({ cells }) =>
    [...cells]
      .slice(1)
      .map((cell) => cell.textContent)
      .join(' | ')
      .slice(2)
      .replace(/[\d.]+ m?s/, '…'),
  );

async function expectEvents(...expected) {
  await waitFor(() => expect(events()).toEqual(expected));
  fireEvent.click(screen.getByText('Clear'));
}

const app = (services, children) => (
  <ServiceProvider name="App" services={services}>
    <Waiting>{children}</Waiting>
    <ServiceInspector />
  </ServiceProvider>
);

describeModes("the inspector's timeline", ({ render }) => {
  async function open(ui) {
    const view = await render(ui);
    fireEvent.click(screen.getByRole('tab', { name: 'Timeline' }));
    return view;
  }

  it('traces a rebuild and a disposal to the binding that changed, also for what was built before it opened', async () => {
    const shared = [provideFactory(Api, [User], Object), provideFactory(Cart, [Api], disposable)];
    const ui = (user) => app([shared, provideValue(User, user)], <Reader of={Cart} />);
    const view = await open(ui('ada'));
    await view.update(ui('bob'));
    await expectEvents(
      'built | Api | App | User changed',
      'built | Cart | App | User changed',
      'changed | User | App | A new value',
      'disposed | Cart | App | User changed',
    );
  });

  it('names an override, its end, and the removal of a provider', async () => {
    const shared = [provideValue(User, 'ada'), provideFactory(Cart, [User], disposable)];
    const ui = (services) =>
      app(
        shared,
        services && (
          <ServiceProvider name="Guest" services={services}>
            <Reader of={Cart} />
          </ServiceProvider>
        ),
      );
    const view = await open(ui());
    await view.update(ui([provideValue(User, 'guest')]));
    await expectEvents('built | Cart | Guest | Guest provides User');
    await view.update(ui([]));
    await expectEvents(
      'built | Cart | App | First use',
      'changed | User | Guest | Was a value, now a value (inherited from App)',
      'disposed | Cart | Guest | User changed',
    );
    await view.update(ui([provideValue(User, 'guest')]));
    await view.update(ui());
    await expectEvents(
      'built | Cart | Guest | Guest provides User',
      'changed | User | Guest | Was a value (inherited from App), now a value',
      'disposed | Cart | Guest | Guest was removed',
      'ended |  | Guest | Guest was removed',
    );
  });

  it('names a constant, a binding, a list and an optional key that changed', async () => {
    const cart = (id, build) => provideFactory(Cart, [constant(id), all(Plugin), optional(User)], build);
    const view = await open(app([cart(1, String)], <Reader of={Cart} />));
    for (const [services, reason, ...keys] of [
      [[cart(2, String)], 'Its constant changed', 'Cart'],
      [[cart(2, Number)], 'Its binding changed', 'Cart'],
      [
        [cart(2, Number), provideValue(named(Plugin, 'a'), 1), provideValue(User, 1)],
        'all(Plugin) and User changed',
        'Plugin("a")',
        'User',
      ],
    ]) {
      await view.update(app(services, <Reader of={Cart} />));
      const changes = keys.map((key) => expect.stringContaining(`changed | ${key} | App`));
      await expectEvents(`built | Cart | App | ${reason}`, ...changes);
    }
  });

  it('says what replaced what, for each kind of binding, and shows no value until asked', async () => {
    class Rest {}
    const [connect, withLog] = [function connect() {}, function withLog() {}];
    const ui = (services) =>
      app(provideAlias(Api, User), <ServiceProvider name="Page" services={services} />);
    const view = await open(ui([]));
    const secret = (text) => provideClass(Api, [User, constant(text)], Rest);
    const closure = (inputs) => provideAsync(Api, [], async function load() {}, { inputs });
    for (const [services, reason] of [
      [provideAlias(Api, Cart), 'Was alias of User (inherited from App), now alias of Cart'],
      [secret('a'), 'Was alias of Cart, now class Rest(User, string)'],
      [secret('b'), 'A new constant for class Rest(User, string)'],
      [provideValue(Api, 'c'), 'Was class Rest(User, string), now a value'],
      [provideFactory(Api, [], connect), 'Was a value, now factory connect'],
      [provideFactory(Api, [], connect, { sealed: true }), 'New options or dependencies for factory connect'],
      [closure([1]), 'Was factory connect, now async factory load'],
      [closure([2]), 'New inputs for async factory load'],
      [
        decorate(Api, [], withLog),
        'Was async factory load, now alias of User (inherited from App) with decorator withLog',
      ],
      [[], 'Removed decorator withLog'],
      [decorate(Api, [], withLog), 'Added decorator withLog'],
      [
        provideAlias(Api, Cart),
        'Was alias of User (inherited from App) with decorator withLog, now alias of Cart',
      ],
      [[], 'Was alias of Cart, now alias of User (inherited from App)'],
    ]) {
      await view.update(ui(services));
      await expectEvents(`changed | Api | Page | ${reason}`);
    }
    fireEvent.click(screen.getByLabelText('Show values and ids'));
    for (const services of [provideValue(Api, 'c'), secret('a'), secret('b')])
      await view.update(ui(services));
    await expectEvents(
      ...[/App\) → "c"$/, /"c" → class Rest/, /"a" → "b"$/].map((end) => expect.stringMatching(end)),
    );
  });

  it('gives the reason for a load that a transition has not committed yet', async () => {
    const loader = createLoader(String);
    let setUser;
    function App() {
      const [user, set] = useState('ada');
      setUser = set;
      return app([provideValue(User, user), provideAsync(Api, [User], loader.load)], <Reader of={Api} />);
    }
    await open(<App />);
    await settle(loader.resolveAll);
    await expectEvents('loaded | Api | App | Began before the inspector opened');
    await settle(() => startTransition(() => setUser('bob')));
    await expectEvents('loading | Api | App | User changed');
    await settle(loader.resolveAll);
    await expectEvents('loaded … | Api | App | User changed', 'changed | User | App | A new value');
  });

  it('follows a load that fails, is tried again and is aborted, but not the wait of its dependant', async () => {
    const loader = createLoader();
    const scope = createScope([], { name: 'App' });
    const page = createScope([provideAsync(Api, [], loader.load), provideAsync(Cart, [Api], loader.load)], {
      parent: scope,
      name: 'Page',
    });
    await open(<ServiceInspector scope={scope} />);
    await settle(() => page.getAsync(Cart));
    await settle(() => loader.loads[0].reject(new Error('<Offline>')));
    await settle(() => page.getAsync(Cart));
    await expectEvents('failed … | Api | Page | First use<Offline>', 'loading | Api | Page | Tried again');
    await settle(() => page.dispose());
    await settle(loader.resolveAll);
    await expectEvents('aborted … | Api | Page | Page was disposed', 'ended |  | Page | Page was disposed');
  });

  it('takes a wait that began before it opened for no attempt, and counts a repeated failure', async () => {
    const loader = createLoader();
    const jam = () => {
      throw new Error('!');
    };
    const scope = createScope([provideAsync(Api, [], loader.load), provideFactory(Cart, [Api], jam)], {
      name: 'App',
    });
    scope.getAsync(Cart);
    await open(<ServiceInspector scope={scope} />);
    await settle(loader.resolveAll);
    for (const _ of [1, 2]) await settle(() => scope.getAsync(Cart));
    await expectEvents(
      'loaded | Api | App | Began before the inspector opened',
      'failed | Cart | App | First use!',
      'failed ×2 | Cart | App | Tried again!',
    );
  });

  it('tells a reset as such, with what it ends and what is built after it', async () => {
    let locator;
    function Grab() {
      locator = useLocator();
      return <Reader of={Cart} />;
    }
    await open(app([provideFactory(User, [], Object), provideFactory(Cart, [User], disposable)], <Grab />));
    await settle(() => reset(locator, User));
    await expectEvents(
      'reset | User | App | Asked to reset',
      'built | User | App | User was reset',
      'built | Cart | App | User was reset',
      'disposed | Cart | App | User was reset',
    );
  });

  it("tells a reset of one id's instance, and one from above its own scope", async () => {
    const Id = parameter('Id');
    const parent = createScope([provideFactory(User, [], Object)], { name: 'App' });
    const scope = createScope([provideFactory(Cart, [Id], Object), provideFactory(Api, [User], Object)], {
      parent,
      name: 'Page',
    });
    for (const query of [given(Id, 'a', Cart), Api]) scope.get(query);
    await open(<ServiceInspector scope={scope} />);
    fireEvent.click(screen.getByLabelText('Show values and ids'));
    await settle(() => reset(scope, given(Id, 'a', Cart)));
    await settle(() => reset(scope, User));
    await expectEvents(
      'reset | Cart for Id "a" | Page | Asked to reset',
      'reset | User | App | Asked to reset',
    );
  });

  it('ends a first load that a reload replaces, and a reload that a reset aborts', async () => {
    const loader = createLoader(String);
    const scope = createScope([provideAsync(Api, [], loader.load)], { name: 'App' });
    await open(<ServiceInspector scope={scope} />);
    await settle(() => scope.getAsync(Api));
    await settle(() => reload(scope, Api));
    await settle(loader.resolveAll);
    await expectEvents(
      'aborted … | Api | App | A reload replaced it',
      'reloaded … | Api | App | Asked to reload',
      'loaded … | Api | App | For a reload of Api',
    );
    await settle(() => reload(scope, Api));
    await settle(() => reset(scope, Api));
    await expectEvents(
      'aborted … | Api | App | A reset took its place',
      'aborted … | Api | App | Its reload did not use it',
      'reset | Api | App | Asked to reset',
    );
  });

  it('leaves no event under way once all has settled, and makes up no attempt', async () => {
    const steps = fc.constantFrom('get', 'reload', 'join', 'reset', 'resolve', 'reject', 'open');
    const runs = fc.sample(fc.array(fc.tuple(steps, fc.boolean()), { minLength: 4 }), {
      seed: 3,
      numRuns: 15,
    });
    for (const run of runs) {
      const loader = createLoader(String);
      const scope = createScope([provideAsync(Api, [], loader.load), provideAsync(Cart, [Api], loader.load)]);
      const view = await render(null);
      const show = () => view.update(<ServiceInspector scope={scope} />);
      const actions = {
        get: (key) => scope.getAsync(key),
        reload: (key) => reload(scope, key).catch(() => {}),
        join: (key) => reload(scope, key, { join: true }).catch(() => {}),
        reset: (key) => reset(scope, key),
        resolve: loader.resolveAll,
        reject: () => loader.loads.at(-1)?.reject(new Error('!')),
      };
      for (const [step, isApi] of run)
        await (step === 'open' ? show() : settle(() => actions[step](isApi ? Api : Cart)));
      await show();
      for (const _ of run) await settle(loader.resolveAll);
      fireEvent.click(screen.getByRole('tab', { name: 'Timeline' }));
      expect(
        events().filter((event) => /^(re)?loading/.test(event)),
        run.join(' '),
      ).toEqual([]);
      const attempts = events().filter(
        (event) => !/Asked to|took its place|Nothing was replaced/.test(event),
      );
      expect(attempts.length, run.join(' ')).toBeLessThanOrEqual(loader.loads.length);
      await view.unmount();
    }
  });

  it('counts a busy transient in one row, and leaves out scopes beside its own', async () => {
    const parent = createScope([provideFactory(Api, [], Object, { lifetime: 'transient' })]);
    const [scope, other] = ['Mine', 'Other'].map((name) => createScope([], { parent, name }));
    await open(<ServiceInspector scope={scope} />);
    await settle(() => {
      for (let round = 0; round < 3000; round++) for (const asker of [scope, other]) asker.get(Api);
    });
    await expectEvents('built ×3000 | Api | Mine | Transient, for one user');
  });

  it('has the end of each scope that closes with another, innermost first and once', async () => {
    const scope = createScope([], { name: 'App' });
    const page = createScope([], { parent: scope, name: 'Page' });
    const first = createScope([], { parent: page, name: 'First' });
    await open(<ServiceInspector scope={scope} />);
    await settle(() => createScope([], { parent: page, name: 'Second' }));
    await settle(() => first.dispose());
    await settle(() => page.dispose());
    await expectEvents(
      'ended |  | First | First was disposed',
      'ended |  | Second | Page was disposed',
      'ended |  | Page | Page was disposed',
    );
  });

  it('gives the members in which a changed object differs', async () => {
    const user = { a: 1, b: 2, c: 3, d: 4, e: 5, role: 'clerk' };
    const view = await open(app(provideValue(User, user)));
    fireEvent.click(screen.getByLabelText('Show values and ids'));
    await view.update(app(provideValue(User, { ...user, role: 'owner' })));
    await view.update(app(provideValue(User, null)));
    await expectEvents(
      'changed | User | App | A new valuerole: "clerk" → "owner"',
      'changed | User | App | A new value{a: 1, b: 2, c: 3, d: 4, …} → null',
    );
  });

  it('keeps the latest 1,000 events', async () => {
    const keys = Array.from({ length: 2100 }, (_, index) => named(Api, `${index}`));
    const scope = createScope([]);
    await open(<ServiceInspector scope={scope} />);
    await settle(() =>
      createScope(
        keys.map((key) => provideFactory(key, [], Object, { eager: true })),
        { parent: scope, name: 'Many' },
      ),
    );
    await screen.findByText('Show all 1000');
    expect(events().at(-1)).toBe('built | Api("2099") | Many | Eager');
  });

  it('keeps no replaced service in memory', async () => {
    const refs = [];
    const build = () => {
      const service = disposable();
      refs.push(new WeakRef(service));
      return service;
    };
    const ui = (user) =>
      app([provideValue(User, user), provideFactory(Cart, [User], build)], <Reader of={Cart} />);
    const view = await open(ui(0));
    for (const user of [1, 2, 3, 4, 5]) await view.update(ui(user));
    await waitFor(() => expect(events()).toHaveLength(15));
    await afterCollection(() =>
      expect(refs.slice(1, 3).map((ref) => ref.deref())).toEqual([undefined, undefined]),
    );
  });
});
