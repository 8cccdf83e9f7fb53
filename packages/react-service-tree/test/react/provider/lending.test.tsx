import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  createScope,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useLocator,
} from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { needsFields } from '../../support/build';
import { createLoader, createProbes, eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [A, B] = ['A', 'B'].map((name) => token(name));

describeApp('a provider that is given a scope', (app, { Mode }) => {
  const page = (scope) => (
    <Waiting>
      <ServiceProvider scope={scope}>
        <Reader of={A} />
      </ServiceProvider>
    </Waiting>
  );

  it('keeps it, and the scopes above, from being disposed whenUnused until it goes', async () => {
    const { factory, live } = createProbes();
    const parent = createScope([provideFactory(A, [], factory('a'))]);
    app.show(page(createScope([], { parent })));
    const disposal = parent.dispose({ whenUnused: true });
    await tick(10);
    expect(live()).toEqual(['a']);
    app.show(null);
    await disposal;
    expect(live()).toEqual([]);
  });

  it('counts as a use while React still waits for its page', async () => {
    const { load, resolveAll } = createLoader(() => 'loaded');
    const scope = createScope([provideAsync(A, [], load)]);
    allowCaughtErrors();
    app.show(<Boundary>{page(scope)}</Boundary>);
    const disposed = vi.fn();
    scope.dispose({ whenUnused: true }).then(disposed);
    resolveAll();
    const [text, disposals] = needsFields(
      'to know that React waits for a provider which it has not committed',
      {
        withFields: [/^loaded;$/, 0],
        without: [/^disposed/, 1],
      },
    );
    await eventually(() => expect(app.text()).toMatch(text));
    expect(disposed).toHaveBeenCalledTimes(disposals);
    app.show(null);
    await eventually(() => expect(disposed).toHaveBeenCalled());
  });

  it('does not hold up a scope that is unused, or disposed outright, and reports its failures', async () => {
    const [unused, used] = [1, 2].map(() =>
      createScope([provideFactory(A, [], () => 'a', { eager: true, dispose: () => JSON.parse('{') })]),
    );
    app.show(page(used));
    const results = await Promise.allSettled([
      unused.dispose({ whenUnused: true }),
      used.dispose({ whenUnused: true }),
      used.dispose(),
    ]);
    expect(results.map(({ reason }) => reason.errors.length)).toEqual([1, 1, 1]);
  });

  it("follows another root's bindings through its locator, and keeps them open", async () => {
    const { make, live } = createProbes();
    const service = provideFactory(A, [B], make);
    let locator;
    const Keep = () => {
      locator = useLocator();
    };
    const ui = (user) => (
      <ServiceProvider services={[provideValue(B, user), service]}>
        <Keep />
      </ServiceProvider>
    );
    app.show(ui('ann'));
    const container = document.createElement('div');
    const second = createRoot(container);
    flushSync(() => second.render(<Mode>{page(locator)}</Mode>));
    app.show(ui('bob'));
    await eventually(() => expect([container.textContent, live()]).toEqual(['bob;', ['bob']]));
    app.show(null);
    await tick();
    expect(live()).toEqual(['bob']);
    second.unmount();
    await eventually(() => expect(live()).toEqual([]));
  });

  it.each(['before', 'as it goes'])(
    "stops a session's onMount with its own provider, though a toast keeps it open (mounted %s)",
    async (when) => {
      const { factory, live } = createProbes();
      let sockets = 0;
      const onMount = () => {
        sockets++;
        return () => sockets--;
      };
      let locator;
      const Keep = () => {
        locator = useLocator();
      };
      const toasts = (count) => [...Array(count).keys()].map((key) => <p key={key}>{page(locator)}</p>);
      const session = (
        <ServiceProvider services={provideFactory(A, [], factory('socket'), { onMount })}>
          <Keep />
          <Reader of={A} />
        </ServiceProvider>
      );
      const ui = (first, second) => (
        <>
          {first}
          {second}
        </>
      );
      app.show(ui(session));
      app.show(ui(session, toasts(1)));
      expect(sockets).toBe(1);
      app.show(ui(null, toasts(when === 'before' ? 1 : 2)));
      await tick();
      expect([sockets, live()]).toEqual([0, ['socket']]);
      app.show(ui(null, toasts(3)));
      expect([sockets, app.text()]).toEqual([0, 'socket;socket;socket;']);
      app.show(null);
      await eventually(() => expect(live()).toEqual([]));
    },
  );

  it('says so when it hides the provider of a missing key', () => {
    allowCaughtErrors();
    app.show(
      <ServiceProvider services={provideValue(A, 1)}>
        <Boundary>{page(createScope([]))}</Boundary>
      </ServiceProvider>,
    );
    expect(app.container.querySelector('button').title).toMatch(
      /further up binds A.*hides the providers above/,
    );
  });
});
