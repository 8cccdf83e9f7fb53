/** The TanStack Router guide, on a real root. A car is open for as long as its request's signal is live. */
import { createMemoryHistory, Link, RouterContextProvider, RouterProvider } from '@tanstack/react-router';
import { fireEvent } from '@testing-library/dom';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { carRoute, createAppRouter, refreshCar, session, setUser } from '#docs/tanstackRoutes.tsx';
import { eventually } from '../support/probes';
import { describeApp } from '../support/realRoot';

describeApp('TanStack Router', (app) => {
  let [router, requests] = [];
  const go = (to) => void router.navigate({ to });
  const urls = () => requests.map(({ url }) => url.replace(/^\/api\/(\w+)\/cars/, '$1'));
  const expectOpen = (...expected) =>
    eventually(() => expect(urls().filter((_, index) => !requests[index].signal.aborted)).toEqual(expected));
  const contextCar = () => router.state.matches.at(-1).context.car;

  /** Answers the request with this index, once it has been made. */
  async function answer(index, name, status = 200) {
    await eventually(() => expect(requests[index]).toBeDefined());
    requests[index].resolve({ status, json: async () => ({ name }) });
  }

  async function visit(options) {
    requests = [];
    vi.stubGlobal(
      'fetch',
      (url, { signal }) => new Promise((resolve) => requests.push({ url, signal, resolve })),
    );
    vi.stubGlobal('scrollTo', () => {});
    onTestFinished(() => vi.unstubAllGlobals());
    session.user = 'ann';
    router = createAppRouter();
    router.update({ ...options, history: createMemoryHistory({ initialEntries: ['/cars/1'] }) });
    app.show(
      <>
        <RouterProvider router={router} />
        <RouterContextProvider router={router}>
          <Link to="/cars/2" preloadDelay={0} />
        </RouterContextProvider>
      </>,
    );
    await answer(0, 'Drifter');
    await app.until('Drifter');
  }

  async function hover() {
    fireEvent.mouseEnter(app.container.querySelector('a'));
    fireEvent.mouseOver(app.container.querySelector('a'));
    await expectOpen('ann/1', 'ann/2');
  }

  afterEach(async () => {
    await setUser(router, undefined);
    await app.until('Sign in');
    await expectOpen();
  });

  it('loads a car once, keeps it among the child routes, and ends it with its route', async () => {
    await visit();
    const car = contextCar();
    go('/cars/1/parts');
    await app.until('DrifterParts for the Drifter');
    expect([contextCar() === car, urls()]).toEqual([true, ['ann/1']]);
    go('/sign-in');
    await expectOpen();
  });

  it('holds a car that no component reads, for as long as its route', async () => {
    const { component } = carRoute.options;
    carRoute.update({ component: () => 'Drifter' });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => {
      vi.useRealTimers();
      carRoute.update({ component });
    });
    await visit();
    await router.navigate({ to: '/cars/1/parts' });
    await router.invalidate({ sync: true });
    await vi.advanceTimersByTimeAsync(600_000);
    expect([urls(), requests[0].signal.aborted]).toEqual([['ann/1'], false]);

    // A navigation aborts the signal of beforeLoad as it starts, though the user may never leave.
    go('/cars/2');
    await vi.advanceTimersByTimeAsync(600_000);
    await expectOpen('ann/1', 'ann/2');
    await router.navigate({ to: '/cars/1' });

    const refreshed = refreshCar(router, 'ann', '1');
    await answer(2, 'Renamed');
    await refreshed;
    await vi.advanceTimersByTimeAsync(600_000);
    expect([contextCar().name, requests.map(({ signal }) => signal.aborted)]).toEqual([
      'Renamed',
      [true, true, false],
    ]);
    go('/sign-in');
    await expectOpen();
  });

  it('keeps the page while the next loads, and aborts a load that is given up', async () => {
    await visit();
    go('/cars/2');
    await expectOpen('ann/1', 'ann/2');
    go('/cars/3');
    await expectOpen('ann/1', 'ann/3');
    expect(app.text()).toBe('Drifter');
    await answer(2, 'Sable');
    await app.until('Sable');
    await expectOpen('ann/3');
  });

  it('loads and holds a car again on return, though the router would keep its data fresh for ever', async () => {
    await visit({ defaultStaleTime: Number.POSITIVE_INFINITY });
    go('/sign-in');
    await expectOpen();
    go('/cars/1');
    await answer(1, 'Drifter II');
    await app.until('Drifter II');
    expect(router.state.matches.at(-1).abortController.signal.aborted).toBe(false);
    go('/cars/1/parts');
    await app.until('Drifter IIParts for the Drifter II');
    expect(urls()).toEqual(['ann/1', 'ann/1']);
  });

  it.each([
    [404, 'No such car'],
    [401, 'Sign in'],
  ])("follows a load's answer to status %i, and tries again on the next visit", async (status, text) => {
    await visit();
    go('/cars/2');
    await answer(1, undefined, status);
    await app.until(text);
    go('/cars/2/parts');
    await answer(2, 'Larch');
    await app.until('LarchParts for the Larch');
    await expectOpen('ann/2');
  });

  it.each(['before', 'after'])('shares a preload with a click that comes %s it has loaded', async (when) => {
    await visit();
    await hover();
    if (when === 'before') go('/cars/2');
    await answer(1, 'Larch');
    if (when === 'after') await router.preloadRoute({ to: '/cars/2' }).then(() => go('/cars/2'));
    await app.until('Larch');
    await expectOpen('ann/2');
    expect(urls()).toEqual(['ann/1', 'ann/2']);
  });

  it('ends a preload that is not used, when the router drops it', async () => {
    await visit({ defaultPreloadGcTime: 0 });
    await hover();
    await answer(1, 'Larch');
    await router.preloadRoute({ to: '/cars/2' });
    await expectOpen('ann/1', 'ann/2');
    go('/cars/1/parts');
    await expectOpen('ann/1');
  });

  it.each([false, true])(
    'keeps the car through invalidate (sync: %s), and replaces it by a reload',
    async (sync) => {
      await visit();
      await router.invalidate({ sync });
      expect(urls()).toEqual(['ann/1']);
      const refreshed = refreshCar(router, 'ann', '1');
      await answer(1, 'Renamed');
      await refreshed;
      await app.until('Renamed');
      await expectOpen('ann/1');
      expect([contextCar(), requests.length, requests[0].signal.aborted]).toEqual([
        { name: 'Renamed' },
        2,
        true,
      ]);
    },
  );

  it.each(['loading', 'loaded'])(
    'leaves nothing of a user who signs out, with a preload that is %s',
    async (state) => {
      await visit();
      await hover();
      if (state === 'loaded') await answer(1, 'Larch').then(() => router.preloadRoute({ to: '/cars/2' }));
      await setUser(router, undefined);
      await app.until('Sign in');
      await expectOpen();
    },
  );

  it("shows the next user's car at the same address, even if the user changes in mid-load", async () => {
    await visit();
    go('/cars/1/parts');
    await app.until('DrifterParts for the Drifter');
    const shown = new Set();
    new MutationObserver(() => shown.add(app.text())).observe(app.container, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    setUser(router, 'bob');
    await expectOpen('ann/1', 'bob/1');
    const changed = setUser(router, 'cat');
    await answer(1, 'Bobcat');
    await answer(2, 'Catamount');
    await changed;
    await app.until('CatamountParts for the Catamount');
    await expectOpen('cat/1');
    expect([...shown]).toEqual(['CatamountParts for the Catamount']);
  });
});
