/** React 19 skips the siblings of a component that suspends, and may never tell them of a changed context. */
import * as React from 'react';
import {
  createScope,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
  useService,
} from 'react-service-tree';
import { expect, it } from 'vitest';
import { tick } from '../../support/probes';
import { Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [User, Orders, Greeting, Clock] = ['User', 'Orders', 'Greeting', 'Clock'].map((name) => token(name));
const Theme = React.createContext();

const common = [
  provideAsync(Orders, [User], (user) => tick(10).then(() => `${user}'s orders`)),
  provideValue(Clock, 'clock'),
];
const greeting = provideFactory(Greeting, [User], (user) => user);

const ReadsUser = ({ children }) => useService(User) && children;
const ReadsTheme = ({ children }) => React.useContext(Theme) && children;
const Locates = () => `${useLocator().get(User)};`;
const memoized = (children) => React.createElement(React.memo(() => <div>{children}</div>));

const later = {
  'a reader': <Reader of={User} />,
  'a reader below another': (
    <ReadsUser>
      <Reader of={User} />
    </ReadsUser>
  ),
  'a reader below a provider': (
    <ServiceProvider services={greeting}>{memoized(<Reader of={Greeting} />)}</ServiceProvider>
  ),
};

/** Each makes a function, which gives the page anew or as it was. */
const pages = {
  'with new props':
    (...children) =>
    () =>
      React.createElement(Waiting, null, ...children),
  ...Object.fromEntries(
    Object.entries({
      'below a reader of the same service': ReadsUser,
      "below a reader of the app's own context": ReadsTheme,
      'below a nested provider': ({ children }) => (
        <ServiceProvider services={[]}>{children}</ServiceProvider>
      ),
    }).map(([name, Above]) => [
      name,
      (...children) => {
        const page = <Waiting>{React.createElement(Above, null, ...children)}</Waiting>;
        return () => page;
      },
    ]),
  ),
};

const changes = {
  'a value': (user) => ({ services: [provideValue(User, user), common] }),
  'the list of keys': (user) => ({
    services: [provideValue(User, user), provideValue(token(user), 0), common],
  }),
  'a lent scope': (user) => ({ scope: createScope([provideValue(User, user), common]) }),
};

describeApp('a sibling after one that suspends on a change', (app) => {
  const show = (user, props, page) =>
    app.show(
      <Theme.Provider value={user}>
        <ServiceProvider {...props}>{page}</ServiceProvider>
      </Theme.Provider>,
    );

  /** Notes what is on screen whenever the first sibling is shown. */
  function createFirst() {
    const screens = new Set();
    function First() {
      const orders = useService(Orders);
      React.useLayoutEffect(() => void screens.add(app.text()));
      return `${orders};`;
    }
    return { first: <First />, screens };
  }

  async function switchUsers(change, pageOf, sibling) {
    const { first, screens } = createFirst();
    const page = pageOf(first, memoized(sibling));
    for (const user of ['ann', 'bob']) {
      show(user, change(user), page());
      await app.until(`${user}'s orders;${user};`);
    }
    expect([...screens]).toEqual(["ann's orders;ann;", "bob's orders;bob;"]);
  }

  for (const [where, pageOf] of Object.entries(pages)) {
    it.each(Object.keys(later))(`is never shown with the last user's service: %s, ${where}`, (name) =>
      switchUsers(changes['a value'], pageOf, later[name]),
    );
  }

  const belowReader = pages['below a reader of the same service'];

  it.each(['the list of keys', 'a lent scope'])('follows a change of %s', (name) =>
    switchUsers(changes[name], belowReader, later['a reader below a provider']),
  );

  it("gets the next user's locator", () => switchUsers(changes['a lent scope'], belowReader, <Locates />));

  it('follows a second change, made behind the fallback', async () => {
    const page = belowReader(createFirst().first, memoized(later['a reader']));
    show('ann', changes['a value']('ann'), page());
    await app.until("ann's orders;ann;");
    for (const user of ['bob', 'cy']) show(user, changes['a value'](user), page());
    await app.until("cy's orders;cy;");
  });

  it('follows a transition that is committed behind a fallback', async () => {
    let end;
    let pending;
    function First() {
      if (pending && !React.use) throw pending;
      if (pending) React.use(pending);
    }
    const sibling = memoized(later['a reader']);
    const ui = (user) => (
      <ServiceProvider services={provideValue(User, user)}>
        {user}:
        <Waiting>
          <First />
          {sibling}
        </Waiting>
      </ServiceProvider>
    );
    app.show(ui('ann'));
    pending = new Promise((resolve) => (end = resolve));
    app.show(ui('ann'));
    await tick(20);
    app.transition(ui('bob'));
    await app.until('bob:…');
    end();
    if (!React.use) pending = undefined;
    await app.until('bob:bob;');
  });

  it('follows a change that is committed as the fallback goes, before the paint', async () => {
    const IsStuck = React.createContext();
    const First = () => (React.useContext(IsStuck) ? <Stuck /> : null);
    const page = memoized(
      <Waiting>
        <First />
        {memoized(later['a reader'])}
      </Waiting>,
    );
    for (const [user, isStuck, text] of [
      ['ann', false, 'ann;'],
      ['ann', true, '…'],
      ['bob', false, 'bob;'],
    ]) {
      show(
        user,
        { services: provideValue(User, user) },
        <IsStuck.Provider value={isStuck}>{page}</IsStuck.Provider>,
      );
      expect(app.text()).toBe(text);
      await tick(20);
    }
  });

  it('renders only if the change is its concern, where React can tell', async () => {
    let renders = 0;
    function Bystander() {
      renders++;
      return `${useService(Clock)};`;
    }
    const page = pages['below a nested provider'](createFirst().first, memoized(<Bystander />));
    show('ann', changes['a value']('ann'), page());
    await app.until("ann's orders;clock;");
    const before = renders;
    show('bob', changes['a value']('bob'), page());
    await app.until("bob's orders;clock;");
    expect(renders === before).toBe(!!React.use);
  });
});
