/** When TanStack Router aborts the signals of `beforeLoad` and `loader`: the table in its guide, with none of our code. */
import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from '@tanstack/react-router';
import { expect, it, vi } from 'vitest';
import { eventually } from '../support/probes';
import { describeApp } from '../support/realRoot';

describeApp("TanStack Router's signals", (app) => {
  async function start(options) {
    vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
    const signals = { beforeLoad: [], loader: [] };
    const noting = (name) => (context) => void signals[name].push(context.abortController.signal);
    const root = createRootRoute();
    const under = (parent, path, more) => createRoute({ getParentRoute: () => parent, path, ...more });
    const car = under(root, 'car', {
      beforeLoad: noting('beforeLoad'),
      loader: noting('loader'),
      ...options,
    });
    const router = createRouter({
      routeTree: root.addChildren([
        under(root, '/', { component: () => 'home' }),
        under(root, 'about'),
        car.addChildren([under(car, 'parts')]),
      ]),
      history: createMemoryHistory(),
    });
    app.show(<RouterProvider router={router} />);
    await app.until('home');
    /** For each call so far, whether its signal is still live. */
    const expectLive = (name, expected) =>
      eventually(() => expect(signals[name].map(({ aborted }) => !aborted)).toEqual(expected));
    return { router, expectLive, go: (to) => router.navigate({ to }) };
  }

  it("ends beforeLoad's with any next navigation, and the loader's when its route is left", async () => {
    const { go, expectLive } = await start();
    await go('/car');
    await expectLive('beforeLoad', [true]);
    await go('/car/parts');
    await expectLive('beforeLoad', [false, true]);
    await expectLive('loader', [true]);
    await go('/');
    await expectLive('beforeLoad', [false, false]);
    await expectLive('loader', [false]);
  });

  it("ends the loader's when it has run again", async () => {
    const { router, go, expectLive } = await start();
    await go('/car');
    await router.invalidate();
    await expectLive('loader', [false, true]);
  });

  it("ends a preload's beforeLoad at once, and hands its loader's to the visit", async () => {
    const { router, go, expectLive } = await start();
    await router.preloadRoute({ to: '/car' });
    await expectLive('beforeLoad', [false]);
    await go('/about');
    await go('/car');
    await expectLive('loader', [true]);
  });

  it("ends an unused preload's at the first navigation after its time, or with the cache", async () => {
    const { router, go, expectLive } = await start({ preloadGcTime: 0 });
    await router.preloadRoute({ to: '/car' });
    await expectLive('loader', [true]);
    await go('/about');
    await expectLive('loader', [false]);
    await router.preloadRoute({ to: '/car' });
    router.clearCache();
    await expectLive('loader', [false, false]);
  });

  it.each([
    [undefined, [false]],
    [0, [false, true]],
  ])('runs a loader with fresh data on return only if gcTime is 0 (%s)', async (gcTime, live) => {
    const { go, expectLive } = await start({ staleTime: Number.POSITIVE_INFINITY, gcTime });
    for (const to of ['/car', '/', '/car']) await go(to);
    await expectLive('loader', live);
  });
});
