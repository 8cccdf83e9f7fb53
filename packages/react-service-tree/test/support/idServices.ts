/**
 * The services of idModel.ts and serverModel.ts. A test ends their loads and disposers, and they note their own faults.
 * The library gets only a wrapper, `{ service }`, which the test does not keep: so it can count those in memory.
 */

/** A service, and all that it rests on. */
export const restingOn = (service) => [service, ...service.deps.flatMap(restingOn)];

export function createServices(library, run, world) {
  const { onDemand, parameter, provideAsync, provideFactory, token } = library;
  const names = ['Rates', 'Api', 'Doc', 'Editor', 'Cursor', 'Printer', 'Theme'];
  const keys = {
    ...Object.fromEntries(names.map((name) => [name, token(name)])),
    User: parameter('User'),
    Id: parameter('Id', { keepFor: run.keepFor }),
  };
  const { User, Id, Rates, Api, Doc, Editor, Cursor, Printer, Theme } = keys;
  const fault = (text) => void world.faults.push(text);

  const wait = () => new Promise((resolve) => world.waits.push(resolve));
  function load(finish) {
    world.callFrom('a factory');
    return wait().then((hasFailed) => (hasFailed ? Promise.reject('offline') : finish()));
  }

  /** It takes over the user and the id of its dependencies. */
  function create(kind, args, own) {
    world.callFrom('a factory');
    const deps = args.map(({ service }) => service);
    const wrapper = {};
    const name = `${kind} ${world.services.length}`;
    const state = { kind, name, deps, disposals: 0, running: 0, isReplaced: false };
    wrapper.service = Object.assign({}, ...deps, own, state, { wrapper: new WeakRef(wrapper) });
    world.services.push(wrapper.service);
    return wrapper;
  }

  const options = {
    onMount({ service }) {
      if (service.running++ || service.disposals) fault(`${service.name} starts twice, or closed`);
      world.callFrom('onMount');
      return () => {
        service.running--;
        world.callFrom('a cleanup');
      };
    },
    dispose({ service }) {
      service.disposals++;
      if (service.running) fault(`${service.name} is disposed while it runs`);
      world.callFrom('a disposer');
      return run.hasSlowDisposer && service.kind === 'Doc' ? wait() : undefined;
    },
  };
  const loadRates = () => load(() => create('Rates', []));
  function loadDoc(api, rates, id) {
    if (api.service.disposals) fault(`a load starts on the closed ${api.service.name}`);
    return load(() => create('Doc', [api, rates], { id }));
  }
  const createPrinter = (api, id, doc) => Object.assign(create('Printer', [api], { id }), { doc });
  const doc = provideAsync(Doc, [Api, Rates, Id], loadDoc, options);
  const fixed = [
    provideFactory(Api, [User], (user) => create('Api', [], { user }), options),
    doc,
    provideFactory(Editor, [Doc], (doc) => create('Editor', [doc]), options),
    provideFactory(Cursor, [Editor], (editor) => create('Cursor', [editor]), {
      ...options,
      lifetime: 'transient',
    }),
    provideFactory(Printer, [Api, Id, onDemand(Doc)], createPrinter, options),
  ];
  const bindingsOf = (edition) => [
    provideAsync(Rates, [], loadRates, { ...options, inputs: [edition] }),
    fixed,
  ];
  /** For a scope below the app's: a `Doc` of its own, and a service that rests on nothing. */
  const local = { doc, theme: provideFactory(Theme, [], () => create('Theme', []), options) };
  return { keys, bindingsOf, local };
}
