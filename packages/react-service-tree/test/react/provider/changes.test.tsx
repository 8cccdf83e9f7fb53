import * as React from 'react';
import {
  all,
  constant,
  named,
  optional,
  provideFactory,
  provideLatest,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { takeLogs } from '../../support/failOnConsole';
import { createProbes } from '../../support/probes';
import { describeModes, Reader, Stuck, settle, Waiting } from '../../support/react';

const { memo, startTransition, useState } = React;
const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

describeModes('a change of services', ({ render }) => {
  /** Readers that note their renders. React 18 renders them all, so there only the text is compared. */
  function createReaders() {
    const rendered = new Set();
    const Noted = memo(({ id, of }) => {
      rendered.add(id);
      return `${useService(of)};`;
    });
    const expectRenders = async (view, ui, text, ids) => {
      rendered.clear();
      await view.update(ui);
      expect(view.text()).toBe(text);
      expect([...rendered]).toEqual(React.use ? ids : expect.arrayContaining(ids));
    };
    return { Noted, expectRenders };
  }

  it('renders only the readers whose service rests on it, and none behind an override', async () => {
    const { Noted, expectRenders } = createReaders();
    const dependant = provideFactory(C, [A], (a) => `of ${a}`);
    const body = (
      <>
        <Noted id="a" of={A} />
        <Noted id="b" of={B} />
        <Noted id="c" of={C} />
        <ServiceProvider services={provideValue(A, 'own')}>
          <Noted id="inner c" of={C} />
          <Noted id="inner b" of={B} />
        </ServiceProvider>
      </>
    );
    const ui = (a, b) => (
      <ServiceProvider services={[provideValue(A, a), provideValue(B, b), dependant]}>{body}</ServiceProvider>
    );
    const view = await render(ui(1, 1));
    await expectRenders(view, ui(2, 1), '2;1;of 2;of own;1;', ['a', 'c']);
    await expectRenders(view, ui(2, 2), '2;2;of 2;of own;2;', ['b', 'inner b']);
    await expectRenders(view, ui(3, 2), '3;2;of 3;of own;2;', ['a', 'c']);
  });

  it('reaches a reader that rests on every key of a provider, through providers that do not render by themselves', async () => {
    const { Noted, expectRenders } = createReaders();
    const D = token('D');
    const sum = provideFactory(C, [A, B], (a, b) => a + b);
    const body = (
      <ServiceProvider services={[]}>
        <Noted id="a" of={A} />
        <ServiceProvider services={provideFactory(D, [C], (c) => `of ${c}`)}>
          <Noted id="d" of={D} />
        </ServiceProvider>
      </ServiceProvider>
    );
    const ui = (a, b) => (
      <ServiceProvider services={[provideValue(A, a), provideValue(B, b), sum]}>{body}</ServiceProvider>
    );
    const view = await render(ui(1, 1));
    await expectRenders(view, ui(1, 2), '1;of 3;', ['d']);
    await expectRenders(view, ui(2, 2), '2;of 4;', ['a', 'd']);
  });

  it('reaches the readers of 120 nested providers, which have more keys than there are signals', async () => {
    const Memoized = memo(Reader);
    const body = [A, B].map((key) => <Memoized key={key.label} of={key} />);
    const ui = (outer, inner) => {
      let tree = <ServiceProvider services={provideValue(B, inner)}>{body}</ServiceProvider>;
      for (let level = 0; level < 120; level++)
        tree = (
          <ServiceProvider services={[provideValue(B, level), provideValue(C, level)]}>
            {tree}
          </ServiceProvider>
        );
      return <ServiceProvider services={provideValue(A, outer)}>{tree}</ServiceProvider>;
    };
    const view = await render(ui(1, 1));
    await view.update(ui(2, 1));
    expect(view.text()).toBe('2;1;');
    await view.update(ui(2, 2));
    expect(view.text()).toBe('2;2;');
  });

  it('renders no reader of its other keys when a provider is renamed too', async () => {
    const { Noted, expectRenders } = createReaders();
    const body = [A, B].map((key) => <Noted key={key.label} id={key.label} of={key} />);
    const ui = (user) => (
      <ServiceProvider name={user} services={[provideValue(A, user), provideValue(B, 'b')]}>
        {body}
      </ServiceProvider>
    );
    await expectRenders(await render(ui('ann')), ui('bob'), 'bob;b;', ['A']);
  });

  it('reaches optional and all when a key comes or goes', async () => {
    const { Noted, expectRenders } = createReaders();
    const body = (
      <>
        <Noted id="optional" of={optional(A)} />
        <Noted id="all" of={all(B)} />
      </>
    );
    const ui = (...services) => <ServiceProvider services={services}>{body}</ServiceProvider>;
    const view = await render(ui(provideValue(B, 'b')));
    await expectRenders(view, ui(provideValue(A, 1), provideValue(named(B, 'x'), 'x')), '1;x;', [
      'optional',
      'all',
    ]);
    await expectRenders(view, ui(provideValue(A, 2), provideValue(named(B, 'x'), 'y')), '2;y;', [
      'optional',
      'all',
    ]);
  });

  it('tells a value from 1,000 other bindings, and still follows each of those', async () => {
    const { Noted, expectRenders } = createReaders();
    const keys = Array.from({ length: 1000 }, (_, index) => token(`K${index}`));
    const body = (
      <>
        <Noted id="value" of={A} />
        <Noted id="last" of={keys[999]} />
      </>
    );
    const ui = (value, create) => (
      <ServiceProvider
        services={[keys.map((key) => provideFactory(key, [], create)), provideValue(A, value)]}
      >
        {body}
      </ServiceProvider>
    );
    const view = await render(ui(1, Number));
    await expectRenders(view, ui(2, Number), '2;0;', ['value']);
    await expectRenders(view, ui(2, Boolean), '2;false;', ['last']);
  });

  it('gives a reader that renders by itself the committed service while a transition waits', async () => {
    const controls = {};
    const Own = memo(() => {
      const [count, setCount] = useState(0);
      controls.setCount = setCount;
      return `${useService(A)} ${count}`;
    });
    function App() {
      const [user, setUser] = useState('ann');
      controls.setUser = setUser;
      return (
        <Waiting>
          <ServiceProvider services={provideValue(A, user)}>
            <Own />
            {user === 'bob' && <Stuck />}
          </ServiceProvider>
        </Waiting>
      );
    }
    const view = await render(<App />);
    await settle(() => startTransition(() => controls.setUser('bob')));
    await settle(() => controls.setCount(1));
    expect(view.text()).toBe('ann 1');
  });

  it("gives a route its own service where another's provider stood with equal inputs", async () => {
    const ui = (create) => (
      <ServiceProvider services={provideFactory(A, [], create, { inputs: [] })}>
        <Reader of={A} />
      </ServiceProvider>
    );
    const view = await render(ui(() => 'invoices'));
    await view.update(ui(() => 'orders'));
    expect(view.text()).toBe('orders;');
  });

  it('rebuilds for a new constant only', async () => {
    const { make, built } = createProbes();
    const ui = (id) => (
      <ServiceProvider services={provideFactory(A, [constant(id)], make)}>
        <Reader of={A} />
      </ServiceProvider>
    );
    const view = await render(ui('one'));
    for (const id of ['one', 'two', 'two']) await view.update(ui(id));
    expect(built.map(({ name, disposals }) => [name, disposals])).toEqual([
      ['one', 1],
      ['two', 0],
    ]);
  });

  it('keeps a pooled object open when a rebuild returns it again', async () => {
    const { make, live, expectAllDisposedOnce } = createProbes();
    const pooled = make('pooled');
    const ui = (user) => (
      <ServiceProvider services={provideFactory(A, [], () => pooled, { inputs: [user] })}>
        <Reader of={A} />
      </ServiceProvider>
    );
    const view = await render(ui('ann'));
    await view.update(ui('bob'));
    expect(live()).toEqual(['pooled']);
    await view.unmount();
    expectAllDisposedOnce();
  });

  it('calls the last committed function of provideLatest, and rebuilds nothing for a new one', async () => {
    const create = vi.fn((latest) => ({ name: latest('built with'), latest }));
    const seen = [];
    const ui = (text, isStuck) => (
      <Waiting>
        <ServiceProvider
          services={[provideLatest(A, (start) => `${start} ${text}`), provideFactory(B, [A], create)]}
        >
          <Reader of={B} seen={seen} />
          {isStuck && <Stuck />}
        </ServiceProvider>
      </Waiting>
    );
    const view = await render(ui('first'));
    await view.update(ui('second'));
    expect(view.text()).toBe('built with first;');
    await view.update(ui('never committed', true));
    expect([seen[0].latest('calls'), create.mock.calls.length]).toEqual(['calls second', 1]);
  });

  it.each([
    ['a dependant', B, [expect.stringMatching(/A is rebuilt on every render.*inputs/)]],
    ['none', A, []],
  ])('warns of an inline object only if it has a dependant (%s)', async (_, key, logs) => {
    const dependant = provideFactory(B, [A], Object);
    const ui = () => (
      <ServiceProvider services={[provideValue(A, { retries: 3, onError() {} }), dependant]}>
        <Reader of={key} />
      </ServiceProvider>
    );
    const view = await render(ui());
    for (let round = 0; round < 6; round++) await view.update(ui());
    expect(takeLogs()).toEqual(logs);
  });
});
