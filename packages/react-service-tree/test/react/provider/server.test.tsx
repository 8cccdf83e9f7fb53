/** These run with a global `document`, as some servers have: that must not make a server look like a client. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { Suspense, useId, version } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import {
  abortSignal,
  createScope,
  provideAsync,
  provideFactory,
  ServiceProvider,
  token,
} from 'react-service-tree';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { respond, Url } from '#docs/server.tsx';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { allowLogs } from '../../support/failOnConsole';
import { afterCollection } from '../../support/garbage';
import { createLoader, createProbes, eventually, tick } from '../../support/probes';
import { allowSeveralRenderers, describeModes, Reader, settle } from '../../support/react';

const A = token('A');
const stream = (ui) =>
  new Promise((resolve, onError) => {
    const { pipe } = renderToPipeableStream(ui, {
      onAllReady: () => resolve(text(pipe(new PassThrough()))),
      onError,
    });
  });
const plain = (html) => html.replace(/<[^>]*>/g, '');
beforeEach(() => void allowSeveralRenderers());
afterEach(() => vi.restoreAllMocks());

describeModes('server rendering', ({ Mode }) => {
  const page = (services, readers = 1) => {
    const Page = () =>
      [...Array(readers).keys()].map((key) => (
        <ServiceProvider key={key} services={services}>
          <Reader of={A} />
        </ServiceProvider>
      ));
    return (
      <Mode>
        <main>
          <Suspense fallback="…">
            <Page />
          </Suspense>
        </main>
      </Mode>
    );
  };

  it('renders to a string, runs no onMount, and leaves no scope behind', async () => {
    const { factory, built, expectAllDisposedOnce } = createProbes();
    const onMount = vi.fn();
    const services = [provideFactory(A, [], factory('a'), { onMount })];
    expect([1, 2].map(() => plain(renderToString(page(services))))).toEqual(['a;', 'a;']);
    renderToString(<hr />);
    await afterCollection(expectAllDisposedOnce);
    expect([built.length, onMount.mock.calls.length]).toEqual([2, 0]);
  });

  it('shares nothing between requests with identical bindings, and sets no timer', async () => {
    let count = 0;
    const services = [provideAsync(A, [], async () => `load ${++count}`)];
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    const together = await Promise.all([stream(page(services)), stream(page(services))]);
    expect([...together, await stream(page(services))].map(plain)).toEqual(['load 1;', 'load 2;', 'load 3;']);
    expect(setTimer).not.toHaveBeenCalled();
  });

  it("disposes a request's scope, with the providers in it, when the response ends or is cut off", async () => {
    const { make, live, built } = createProbes();
    const loader = createLoader((url) => make(url));
    const services = [provideAsync(A, [Url, abortSignal], loader.load)];
    const app = createScope([]);
    allowLogs(/The destination stream closed early|The render was aborted/);
    const server = createServer((request, response) => respond(app, page(services), request, response));
    server.listen(0, '127.0.0.1');
    await once(server, 'listening');
    try {
      const [whole, cut] = [
        await fetch(`http://127.0.0.1:${server.address().port}/one`),
        await fetch(`http://127.0.0.1:${server.address().port}/two`),
      ];
      await cut.body.cancel();
      await eventually(() => expect(loader.loads.map(({ args }) => args[1].aborted)).toEqual([false, true]));
      loader.resolveAll();
      expect(plain(await whole.text())).toMatch(/….*\/one;/s);
      await eventually(() => expect([built.length, live()]).toEqual([2, []]));
    } finally {
      server.close().closeAllConnections();
    }
  });

  itNeedsFields(SUSPENSE_ABOVE)(
    "keeps the server's HTML while a boundary hydrates, with no mismatch",
    async () => {
      const { make, expectAllDisposedOnce } = createProbes();
      const container = document.createElement('div');
      container.innerHTML = await stream(page([provideAsync(A, [], async () => 'a')], 3));
      const nodes = [...container.querySelectorAll('i')];

      const loader = createLoader(() => make('a'));
      const onRecoverableError = vi.fn();
      let root;
      await settle(() => {
        root = hydrateRoot(container, page([provideAsync(A, [], loader.load)], 3), { onRecoverableError });
      });
      onTestFinished(() => {
        globalThis.IS_REACT_ACT_ENVIRONMENT = false;
        root.unmount();
      });
      for (let round = 0; round < 4; round++) {
        expect(container.textContent).toBe('a;a;a;');
        await settle(loader.resolveAll);
      }
      expect([...container.querySelectorAll('i')].map((node, index) => node === nodes[index])).toEqual([
        true,
        true,
        true,
      ]);
      expect([loader.loads.length, onRecoverableError.mock.calls]).toEqual([3, []]);
      await settle(() => root.unmount());
      await tick();
      expectAllDisposedOnce();
    },
  );

  it('serves a request after many whose clients left in mid-load', async () => {
    const loader = createLoader(() => 'loaded');
    const services = [provideAsync(A, [], loader.load)];
    const errors = [];
    for (let request = 1; request <= 12; request++) {
      const { abort } = renderToPipeableStream(page(services), {
        onError: (error) => void errors.push(error),
      });
      await eventually(() => expect(loader.loads).toHaveLength(request));
      abort('left');
      loader.resolveAll();
      await tick();
    }
    expect(new Set(errors)).toEqual(new Set(['left']));
    const html = stream(page(services));
    await eventually(() => expect(loader.resolveAll()).toHaveLength(13));
    expect(plain(await html)).toBe('loaded;');
  });

  it('loads an async transient once for each hook, or on React 18 says that it cannot', async () => {
    let count = 0;
    const html = stream(
      page([provideAsync(A, [], async () => `load ${++count}`, { lifetime: 'transient' })], 2),
    );
    if (version.startsWith('18')) await expect(html).rejects.toMatchObject({ code: 'unstable' });
    else expect([plain(await html), count]).toEqual(['load 1;load 2;', 2]);
  });

  it("gives the same ids in hydration, where the request's provider is absent", async () => {
    const Field = () => <input id={useId()} />;
    const app = (
      <Mode>
        <ServiceProvider services={provideFactory(A, [], String)}>
          <Field />
          <Field />
        </ServiceProvider>
      </Mode>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(<ServiceProvider scope={createScope([])}>{app}</ServiceProvider>);
    expect(container.innerHTML).toBe(renderToString(app).replaceAll('/>', '>'));
    let root;
    await settle(() => {
      root = hydrateRoot(container, app);
    });
    await settle(() => root.unmount());
  });
});
