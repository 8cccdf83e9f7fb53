/** Streams the pages of serverModel.ts in a sandbox, and notes every fault that it sees. */
import { createCalls, isProvoked } from './idCalls';
import { createServices, restingOn } from './idServices';

export function createWorld({ React, Server, library }, run, isStrict) {
  const { createElement: h } = React;
  const { createScope, given, provideValue, ServiceProvider, useService } = library;
  const world = {
    /** Calls are made for the user of the last request. */
    state: { user: 1 },
    faults: [],
    services: [],
    /** How to end each load or disposer that is under way. */
    waits: [],
    /** The requests whose pages have yet to end. */
    requests: new Set(),
    /** How many readers have had their service. */
    reads: 0,
    /** Nothing stays on screen. */
    used: () => [],
  };
  const fault = (text) => void world.faults.push(text);
  const { keys, bindingsOf, local } = createServices(library, run, world);
  const { User, Id, Rates, Theme } = keys;
  const app = createScope(bindingsOf(0));
  world.locator = () => app;

  function Reader({ part, request }) {
    const { id, way, reads, readsRates } = part;
    const ratesBefore = useService(readsRates === 'before' ? Rates : Theme).service;
    const { service } = useService(way === 'given' ? given(Id, id, keys[reads]) : keys[reads]);
    const ratesAfter = useService(readsRates === 'after' ? Rates : Theme).service;
    if (request.isDisposed) return null;
    world.reads++;
    if (service.user !== request.user || service.id !== id) fault(`${service.name} is another's`);
    const used = [ratesBefore, ...restingOn(service), ratesAfter];
    for (const { name, disposals } of used) if (disposals) fault(`${name} is closed in use`);
    if (new Set(used.filter(({ kind }) => kind === 'Rates')).size > 1)
      fault(`${service.name} is read beside other rates than its own`);
    return null;
  }

  // The elements keep a provider above a suspended reader from being rendered anew.
  function Part({ part, request }) {
    let content = h('p', null, h(Reader, { part, request }));
    if (part.way === 'provider')
      content = h(ServiceProvider, { services: provideValue(Id, part.id) }, content);
    return part.hasBoundary ? h(React.Suspense, { fallback: null }, content) : content;
  }

  function dispose(request) {
    request.isDisposed = true;
    return request.scope.dispose();
  }

  function respond({ user, docIsBoundIn, parts }) {
    world.state = { user };
    const services = [provideValue(User, user), local.theme, docIsBoundIn === 'the request' && local.doc];
    const scope = createScope(services, { parent: app });
    const request = { user, scope, connection: new AbortController(), isDisposed: false };
    world.requests.add(request);

    const content = parts.map((part, key) => h(Part, { key, part, request }));
    let main = h('main', null, content);
    if (docIsBoundIn === 'a provider') main = h(ServiceProvider, { services: local.doc }, main);
    const page = h(isStrict ? React.StrictMode : React.Fragment, null, h(ServiceProvider, { scope }, main));
    const { signal } = request.connection;
    function onError(error) {
      const isExpected = error.code === 'disposed' ? request.isDisposed : isProvoked(error);
      if (!isExpected && !signal.aborted) fault(`a page throws ${error.message}`);
    }
    const rendered = Server.renderToReadableStream(page, { signal, onError }).then(
      (stream) => stream.allReady,
    );
    // React 18 settles nothing if the client leaves before the shell is ready.
    const left = new Promise((resolve) => signal.addEventListener('abort', resolve));
    Promise.race([rendered, left])
      // `onError` has had it.
      .catch(() => {})
      .then(() => {
        world.requests.delete(request);
        request.connection.abort('aborted');
        world.follow('the disposal of a request', dispose(request));
      });
  }

  world.disposeScope = () => world.requests.size && dispose([...world.requests].at(-1));
  world.actions = {
    ...createCalls(library, keys, world),
    request: (_, step) => respond(step.page),
    leave: (pick) => [...world.requests][pick % world.requests.size]?.connection.abort('aborted'),
  };
  world.close = () => world.follow('the disposal of the app', app.dispose());
  return world;
}
