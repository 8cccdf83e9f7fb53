import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { act } from '@testing-library/react';
import * as React from 'react';
import { createMemoryRouter, RouterProvider, useParams } from 'react-router';
import {
  constant,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { afterEach, expect, it, vi } from 'vitest';
import { ASYNC_TRANSIENT, itNeedsFields, needsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createLoader, createProbes, eventually, tick } from '../../support/probes';
import { allowCaughtErrors, Boundary, describeModes, Reader, settle, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const { Fragment, lazy, useRef, useState } = React;
const [A, B] = ['A', 'B'].map((name) => token(name));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** A service with a promise of its own, on which readers suspend without the library's help. */
class Cache {
  constructor(load) {
    this.promise = load().then((data) => {
      this.data = data;
      return data;
    });
  }
  read() {
    if (React.use) return React.use(this.promise);
    if (!this.data) throw this.promise;
    return this.data;
  }
}
const Cached = () => useService(Cache).read();

describeApp('a child that suspends on a new service', (app) => {
  const WithQueries = ({ children }) => (
    <QueryClientProvider client={useService(QueryClient)}>{children}</QueryClientProvider>
  );
  const Queried = ({ load }) => useSuspenseQuery({ queryKey: ['data'], queryFn: load }).data;
  const pages = {
    useSuspenseQuery: (load) => (
      <ServiceProvider services={provideClass(QueryClient)}>
        <WithQueries>
          <Queried load={load} />
        </WithQueries>
      </ServiceProvider>
    ),
    "the service's promise": (load) => (
      <ServiceProvider services={provideClass(Cache, [constant(load)])}>
        <Cached />
      </ServiceProvider>
    ),
    "a transient's promise": (load) => (
      <ServiceProvider services={provideClass(Cache, [constant(load)], { lifetime: 'transient' })}>
        <Cached />
      </ServiceProvider>
    ),
  };

  itNeedsFields(SUSPENSE_ABOVE).each(
    Object.keys(pages).flatMap((what) => [
      [what, 'show'],
      [what, 'transition'],
    ]),
  )(
    'gets its page with one request each, through %s, nested, lazy and among equal siblings (%s)',
    async (what, how) => {
      const load = vi.fn(() => tick(10).then(() => 'data;'));
      const Page = () => pages[what](load);
      const Lazy = lazy(async () => ({ default: Page }));
      const Layout = () => (
        <ServiceProvider services={provideValue(A, { inline: true })}>
          <Page />
          <Page />
          <Lazy />
        </ServiceProvider>
      );
      app.show(<Waiting />);
      app[how](
        <Waiting>
          <Layout />
        </Waiting>,
      );
      await app.until('data;data;data;');
      expect(load).toHaveBeenCalledTimes(3);
    },
  );

  it('loads once when React Router makes its params anew in each retry', async () => {
    const load = vi.fn(({ id }) => tick(10).then(() => `order ${id}`));
    let refresh;
    function Order() {
      refresh = useState()[1];
      return (
        <ServiceProvider services={[provideValue(A, useParams()), provideAsync(B, [A], load)]}>
          <Waiting>
            <Reader of={B} />
          </Waiting>
        </ServiceProvider>
      );
    }
    const router = createMemoryRouter([{ path: '/:id', Component: Order }], { initialEntries: ['/1'] });
    app.show(<RouterProvider router={router} />);
    await app.until('order 1;');
    router.navigate('/2');
    await app.until('order 2;');
    refresh({});
    await tick(30);
    expect([app.text(), load.mock.calls.length]).toEqual(['order 2;', 2]);
  });

  it('gives a service the ref of the render that commits, not one that looks like it', async () => {
    const Late = lazy(() => tick(10).then(() => ({ default: () => 'late' })));
    let ref;
    const Keep = () => {
      ref = useService(A);
    };
    function Page() {
      const own = useRef(null);
      return (
        <ServiceProvider services={provideValue(A, own)}>
          <p ref={own}>
            <Keep />
            <Late />
          </p>
        </ServiceProvider>
      );
    }
    app.show(
      <Waiting>
        <Page />
      </Waiting>,
    );
    await app.until('late');
    expect(ref.current.textContent).toBe('late');
  });
});

describeModes('retries', ({ render }) => {
  itNeedsFields(SUSPENSE_ABOVE).each([10, 60_000, 3_600_000])(
    'shows a load of %i ms once all fake timers have run',
    async (ms) => {
      const view = await render(null);
      vi.useFakeTimers();
      const load = vi.fn(() => tick(ms).then(() => 'loaded'));
      const Page = () => (
        <ServiceProvider services={provideAsync(A, [], load)}>
          <Reader of={A} />
        </ServiceProvider>
      );
      await act(async () =>
        view.rerender(
          <Waiting>
            <Page />
          </Waiting>,
        ),
      );
      await act(() => vi.runAllTimersAsync());
      expect([view.text(), load.mock.calls.length, vi.getTimerCount()]).toEqual(['loaded;', 1, 0]);
    },
  );

  const inside = (services, key) => (
    <ServiceProvider key={key} services={services}>
      <Cached />
    </ServiceProvider>
  );
  let keys = 0;
  const loops = {
    'an inline factory': [/inputs/, (load) => inside(provideFactory(Cache, [], () => new Cache(load)))],
    'a value from useState': [
      /useState/,
      function useLoop(load) {
        return inside(provideValue(Cache, useState(() => new Cache(load))[0]));
      },
    ],
    'a new key in each render': [
      /stable keys/,
      (load) => inside(provideClass(Cache, [constant(load)]), keys++),
    ],
    'a component defined in another': [
      /define components outside/,
      (load) => {
        const Inner = () => inside(provideClass(Cache, [constant(load)]));
        return <Inner />;
      },
    ],
  };
  itNeedsFields(SUSPENSE_ABOVE).each([
    ...Object.keys(loops).map((cause) => [cause, 'development']),
    ['an inline factory', 'production'],
  ])('ends a loop that %s causes with an error, in %s', async (cause, mode) => {
    allowCaughtErrors();
    vi.stubEnv('NODE_ENV', mode);
    const { load, resolveAll } = createLoader(() => 'data');
    const [hint, usePage] = loops[cause];
    const Page = () => usePage(load);
    const view = await render(
      <Boundary>
        <Waiting>
          <Page />
        </Waiting>
      </Boundary>,
    );
    for (let round = 0; round < 45 && view.text() === '…'; round++) await settle(resolveAll);
    expect(view.text()).toBe('unstable: Cache;');
    expect(hint.test(view.getByRole('button').title)).toBe(mode === 'development');
  });

  itNeedsFields(SUSPENSE_ABOVE)(
    'raises no such error for an inline factory whose parent keeps rendering while a child loads',
    async () => {
      const { load, resolveAll } = createLoader(() => ({ default: () => 'late' }));
      const Late = lazy(load);
      const Page = () => (
        <ServiceProvider services={provideFactory(A, [], () => 'a')}>
          <Reader of={A} />
          <Late />
        </ServiceProvider>
      );
      const view = await render(null);
      for (let round = 0; round < 50; round++)
        await view.update(
          <Waiting>
            <Page />
          </Waiting>,
        );
      await settle(resolveAll);
      expect(view.text()).toBe('a;late');
    },
  );

  itNeedsFields(ASYNC_TRANSIENT).each([
    ['above', Waiting, Fragment],
    ['inside', Fragment, Waiting],
  ])(
    'gives each transient hook of one component its own load, with Suspense %s the provider',
    async (_, Above, Inside) => {
      const { make, built, expectAllDisposedOnce } = createProbes();
      const { load, loads, resolveAll } = createLoader(() => make(`load ${built.length};`));
      const services = provideAsync(A, [], load, { lifetime: 'transient' });
      const Twice = () => useService(A).name + useService(A).name;
      const view = await render(
        <Above>
          <ServiceProvider services={services}>
            <Inside>
              <Twice />
            </Inside>
          </ServiceProvider>
        </Above>,
      );
      for (const _ of [1, 2]) await settle(resolveAll);
      expect([view.text(), loads.length]).toEqual(['load 0;load 1;', 2]);
      await view.unmount();
      expectAllDisposedOnce();
    },
  );

  itNeedsFields(SUSPENSE_ABOVE)('tries all failed loads of a page again with one press', async () => {
    allowCaughtErrors();
    const { load, loads, resolveAll } = createLoader(() => 'loaded');
    const services = [provideAsync(A, [], load, { eager: true }), provideAsync(B, [], load, { eager: true })];
    const view = await render(
      <ServiceProvider services={services}>
        <Boundary onReset={(error) => error.retry()}>
          <Waiting>
            <Reader of={A} />
            <Reader of={B} />
          </Waiting>
        </Boundary>
      </ServiceProvider>,
    );
    await settle(() => loads.map(({ reject }) => reject(new Error('offline'))));
    await settle(() => view.getByRole('button').click());
    for (const _ of [1, 2]) await settle(resolveAll);
    await eventually(() => expect([view.text(), loads.length]).toEqual(['loaded;loaded;', 4]));
  });
});

describeApp('a key that differs in each retry', (app) => {
  it.each(['provider', 'hook'])("ends a %s's loop after ten lost loads", async (whose) => {
    allowCaughtErrors();
    let keys = 0;
    const load = vi.fn(() => tick(5));
    const services = provideAsync(A, [], load, { lifetime: whose === 'hook' ? 'transient' : undefined });
    const provided = (children, key) => (
      <ServiceProvider key={key} services={services}>
        {children}
      </ServiceProvider>
    );
    const Page = () =>
      whose === 'hook' ? <Reader key={keys++} of={A} /> : provided(<Reader of={A} />, keys++);
    app.show(
      provided(
        <Boundary>
          <Waiting>
            <Page />
          </Waiting>
        </Boundary>,
      ),
    );
    await app.until('unstable: A;');
    expect(load.mock.calls.length).toBeLessThan(
      needsFields('to know which of the loads that overlap are retries', { withFields: 13, without: 40 }),
    );
  });
});
