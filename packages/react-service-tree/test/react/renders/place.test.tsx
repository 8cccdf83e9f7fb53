import * as React from 'react';
import { flushSync } from 'react-dom';
import { provideAsync, provideValue, ServiceProvider, token } from 'react-service-tree';
import { expect, it } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { onceDropped } from '../../support/garbage';
import { createLoader, eventually, tick } from '../../support/probes';
import { Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';
import { createSession, Profile } from '../../support/session';

const { createContext, Fragment, startTransition, useContext, useDeferredValue, useState } = React;
const Rows = token('Rows');

describeApp('whose scope it is', (app) => {
  const keyed = {
    'the provider': (session, user) => session.provider(user),
    'a component above': ({ Page }, user) => <Page key={user} />,
    'an element above': ({ Page }, user) => (
      <main key={user}>
        <Page />
      </main>
    ),
  };
  itNeedsFields(SUSPENSE_ABOVE).each(
    Object.keys(keyed).flatMap((where) => ['show', 'update', 'transition'].map((how) => [where, how])),
  )('loads again when the key of %s changes in mid-load (%s)', async (where, how) => {
    const session = createSession();
    app.show(<Waiting />);
    app[how](<Waiting>{keyed[where](session, 'ann')}</Waiting>);
    await session.started(1);
    session.cookie = 'bob';
    app[how](<Waiting>{keyed[where](session, 'bob')}</Waiting>);
    await session.expectOnlyBob(app);
  });

  itNeedsFields(SUSPENSE_ABOVE).each([
    ['a sign-in page', 'sign in'],
    ['a sign-in page that is still loading', <Stuck key="stuck" />],
  ])('loads again after %s, with no key and not a microtask between', async (_, signIn) => {
    const session = createSession();
    const page = <session.Page />;
    app.show(<Waiting>{page}</Waiting>);
    app.show(<Waiting>{signIn}</Waiting>);
    session.cookie = 'bob';
    app.show(<Waiting>{page}</Waiting>);
    await session.expectOnlyBob(app);
  });

  itNeedsFields(SUSPENSE_ABOVE).each(
    [
      ['inside the boundary', Waiting, Fragment],
      ['around the boundary', Fragment, Waiting],
      ['with no boundary', Fragment, Fragment],
    ].flatMap((row) => [
      [row[0], 'urgently', ...row.slice(1)],
      [row[0], 'in transitions', ...row.slice(1)],
    ]),
  )('loads again when a gate %s signs out and in %s', async (_, how, Above, Below) => {
    const session = createSession();
    const SignedIn = createContext(false);
    const Gate = () =>
      useContext(SignedIn) ? (
        <Below>
          <session.Page />
        </Below>
      ) : (
        <Commit />
      );
    let onCommit;
    function Commit() {
      React.useLayoutEffect(() => onCommit?.());
      return 'sign in';
    }
    let setSignedIn;
    function Auth({ children }) {
      const [signedIn, set] = useState();
      setSignedIn = (value) => (how === 'urgently' ? set(value) : startTransition(() => set(value)));
      return <SignedIn.Provider value={signedIn}>{children}</SignedIn.Provider>;
    }
    app.show(
      <Auth>
        <Above>
          <Gate />
        </Above>
      </Auth>,
    );
    setSignedIn(true);
    await session.started(1);
    await new Promise((resolve) => {
      onCommit = () => void resolve();
      setSignedIn(false);
    });
    session.cookie = 'bob';
    setSignedIn(true);
    await session.expectOnlyBob(app);
  });

  it('loads again when a mounted provider drops a binding in mid-load and is given it again', async () => {
    const loader = createLoader((user) => user);
    let cookie = 'ann';
    const [guest, member] = [
      [provideValue(Profile, 'guest')],
      [provideAsync(Profile, [], () => loader.load(cookie))],
    ];
    const ui = (services) => (
      <Waiting>
        <ServiceProvider services={services}>
          <Reader of={Profile} />
        </ServiceProvider>
      </Waiting>
    );
    for (const services of [guest, member, guest]) app.show(ui(services));
    cookie = 'bob';
    app.show(ui(member));
    loader.resolveAll();
    await app.until('bob;');
  });

  itNeedsFields(SUSPENSE_ABOVE).each(['show', 'transition'])(
    'gives a page its own rows when another is left in mid-load (%s)',
    async (how) => {
      const { load, loads, resolveAll } = createLoader((kind) => kind);
      const pageOf = (kind) => () => (
        <ServiceProvider services={provideAsync(Rows, [], () => load(kind), { inputs: [7] })}>
          <Reader of={Rows} />
        </ServiceProvider>
      );
      const [Invoices, Orders] = [pageOf('invoices'), pageOf('orders')];
      app[how](
        <Waiting>
          <Invoices />
        </Waiting>,
      );
      await eventually(() => expect(loads).toHaveLength(1));
      app[how](
        <Waiting>
          <Orders />
        </Waiting>,
      );
      await eventually(() => expect(loads).toHaveLength(2));
      resolveAll();
      await app.until('orders;');
    },
  );

  itNeedsFields(SUSPENSE_ABOVE).each(['a fallback', 'a transition', 'a deferred value'])(
    'keeps its load behind %s while a clock ticks',
    async (how) => {
      const session = createSession();
      const controls = {};
      function Shell() {
        const [isOpen, open] = useState(false);
        const [time, setTime] = useState(0);
        const deferred = useDeferredValue(isOpen);
        Object.assign(controls, { open, setTime });
        return (
          <Waiting>
            <p title={time}>{(how === 'a deferred value' ? deferred : isOpen) && <session.Page />}</p>
          </Waiting>
        );
      }
      app.show(<Shell />);
      if (how === 'a transition') startTransition(() => controls.open(true));
      else flushSync(() => controls.open(true));
      await session.started(1);
      for (let time = 1; time < 12; time++) {
        if (time % 2) flushSync(() => controls.setTime(time));
        else controls.setTime(time);
        await tick(10);
      }
      session.resolveAll();
      await app.until('ann;');
      expect(session.users()).toEqual(['ann']);
    },
  );

  it('aborts and disposes an attempt whose page is left, which with the fields needs no garbage collector', async () => {
    const session = createSession();
    app.show(
      <Waiting>
        <session.Page />
      </Waiting>,
    );
    await tick(50);
    expect(session.loads[0].args[1].aborted).toBe(false);
    app.show(<Waiting>elsewhere</Waiting>);
    await onceDropped(() => expect(session.loads[0].args[1].aborted).toBe(true));
  });

  itNeedsFields(SUSPENSE_ABOVE)(
    'keeps the loads of keyed siblings that are reordered in mid-load',
    async () => {
      const session = createSession();
      app.show(<Waiting>{[session.provider('a')]}</Waiting>);
      session.cookie = 'bob';
      app.show(<Waiting>{[session.provider('b'), session.provider('a')]}</Waiting>);
      session.resolveAll();
      await app.until('bob;ann;');
      expect(session.users()).toEqual(['ann', 'bob']);
    },
  );
});
