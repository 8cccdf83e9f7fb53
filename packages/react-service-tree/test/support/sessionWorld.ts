/** Renders the apps of sessionModel.ts in a sandbox, and notes every fault that it sees. */
import { isWithoutFields } from './build';
import { isActivity, isPage, isSignedIn, numbered } from './sessionModel';

/** React 18 refuses an urgent render that suspends outside any boundary. 19.0 may then loop or hang, with any app. */
export const needsBoundaryAbove = ({ version }) => /^(18|19\.0)\./.test(version);

/** These can lose a page when one render fails and the next suspends outside any boundary: see halfCommittedTree.test.tsx. */
export const commitsHalfATree = ({ version }) => /^19\.[0-2]\./.test(version);

export function createWorld({ React, DOM, Server, library, clock }, run, isStrict) {
  const { createElement: h, useContext, useEffect, useInsertionEffect, useLayoutEffect, useState } = React;
  const { abortSignal, provideAsync, provideFactory, provideValue, ServiceProvider, token, useService } =
    library;
  const nodes = numbered(run.children);
  const world = {
    nodes,
    faults: [],
    /** One for each load, or service with a promise. */
    services: [],
    /** The services of mounted readers, the pages on screen, and those that show an error. */
    mounted: new Set(),
    /** The services of readers whose passive effect has not been cleaned up. */
    connected: new Set(),
    shown: new Set(),
    failed: new Set(),
  };
  const fault = (text) => void world.faults.push(text);
  for (const node of nodes) {
    Object.assign(node, {
      signOuts: [],
      setters: {},
      context: React.createContext(),
      token: token(`N${node.id}`),
    });
  }

  /**
   * Whether React has committed a sign-out since a service was made, and before the turns of a render. One
   * below other keys was in another component, which says nothing of this one.
   */
  world.isLeft = ({ page, turns }, now = {}) =>
    [...page.above, page].some(({ id, signOuts }) =>
      signOuts.some(({ turn, keys }) => turns.keys.startsWith(keys) && turn > turns[id] && !(turn > now[id])),
    );

  /** Stands for a cookie: what the render that starts a load knows, and no binding says. */
  let rendering;
  let isServer = false;

  function createService(signal) {
    const service = { ...rendering, signal, state: 'loading', disposals: 0 };
    service.promise = new Promise((resolve, reject) => {
      service.end = (state) => {
        service.state = state;
        if (state === 'ready') resolve(service);
        else reject(new Error('offline'));
      };
    });
    service.promise.catch(() => {});
    world.services.push(service);
    return service;
  }
  const options = { dispose: (service) => void service.disposals++ };
  const load = (signal) => createService(signal).promise;
  const bindingOf = ({ token, waitsFor }) => {
    if (isServer) return provideValue(token, undefined);
    if (waitsFor === 'promise') return provideFactory(token, [abortSignal], createService, options);
    const lifetime = waitsFor === 'transient' ? 'transient' : undefined;
    return provideAsync(token, [abortSignal], load, { ...options, lifetime });
  };

  function Reader({ page, pageKey, turns }) {
    rendering = { page, pageKey, turns };
    clock.now += run.slowness;
    const service = useService(page.token);
    const check = (when) => service?.signal.aborted && fault(`page ${page.id} has a closed service ${when}`);
    check('in a render');
    if (service?.state === 'loading') throw service.promise;
    if (service?.state === 'failed') throw new Error('offline');
    useInsertionEffect(() => {
      check('in a commit');
      service.wasCommitted = true;
      if (service.page !== page || service.pageKey !== pageKey)
        fault(`page ${page.id} has another's service`);
      if (world.isLeft(service, turns)) fault(`page ${page.id} has the service of a user who signed out`);
    });
    useEffect(() => {
      world.connected.add(service);
      return () => world.connected.delete(service);
    }, [service]);
    useLayoutEffect(() => {
      world.shown.add(page);
      world.mounted.add(service);
      return () => {
        world.shown.delete(page);
        world.mounted.delete(service);
      };
    });
    return null;
  }

  class Catch extends React.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    componentDidCatch(error) {
      if (error.code === 'unstable' && isWithoutFields && !run.followsRules) return;
      if ((error.cause ?? error).message !== 'offline')
        fault(`page ${this.props.page.id} throws ${error.message}`);
    }
    render() {
      return this.state.error ? h(Failed, this.props) : this.props.children;
    }
  }
  function Failed({ page }) {
    useLayoutEffect(() => {
      world.failed.add(page);
      return () => world.failed.delete(page);
    }, [page]);
    return null;
  }

  function SignIn({ node, turn, keys }) {
    useInsertionEffect(() => void node.signOuts.push({ turn, keys }));
    return null;
  }

  const wrap = (boundary, isHidden, children) => {
    if (boundary === 'activity')
      return h(React.Activity, { mode: isHidden ? 'hidden' : 'visible' }, children);
    return boundary ? h(React.Suspense, { fallback: null }, children) : children;
  };

  /** `states` has what the app keeps at its top for each node, and `turns` those of the gates above, with the keys. */
  const list = (children, states, turns) =>
    children.map((node) => h(viewOf(node), { key: node.id, node, states, turns }));

  function Page({ node, states, turns }) {
    const key = states.key[node.id];
    const reader = h(Reader, { key, page: node, pageKey: key, turns });
    const content = [
      wrap(node.hasBoundaryInside && 'suspense', false, reader),
      list(node.children, states, { ...turns, keys: `${turns.keys}${key}/` }),
    ];
    // A hook's own load is bound at the top, so that only the hook can keep it.
    const services = node.waitsFor === 'transient' ? [] : bindingOf(node);
    return h(Catch, { page: node }, h(ServiceProvider, { key, services }, ...content));
  }

  function Account({ node, states, turns }) {
    const turn = states.turn[node.id];
    const content = isSignedIn(turn)
      ? wrap(
          node.hasBoundaryInside && 'suspense',
          false,
          h(Reader, { page: node, turns: { ...turns, [node.id]: turn } }),
        )
      : h(SignIn, { node, turn, keys: turns.keys });
    const services = isSignedIn(turn) ? bindingOf(node) : [];
    return h(Catch, { page: node }, h(ServiceProvider, { services }, content));
  }

  const Boundary = ({ node, states, turns }) =>
    wrap(node.type, states.isHidden[node.id], list(node.children, states, turns));

  const gated = ({ node, states, turns }, turn) =>
    wrap(
      node.boundary,
      states.isHidden[node.id],
      isSignedIn(turn)
        ? list(node.children, states, { ...turns, [node.id]: turn })
        : h(SignIn, { node, turn, keys: turns.keys }),
    );

  function useTurn(node) {
    node.heard = useContext(node.context);
    return node.heard;
  }

  const gates = {
    props: (props) => gated(props, props.states.turn[props.node.id]),
    context: function ByContext(props) {
      return gated(props, useTurn(props.node));
    },
    deferred: function ByDeferredValue(props) {
      return gated(props, React.useDeferredValue(useTurn(props.node)));
    },
    state: function ByState(props) {
      const { node } = props;
      const [turn, setTurn] = useState(node.turn);
      // It can be turned only while it is on screen.
      useLayoutEffect(() => {
        node.setters.turn = setTurn;
        return () => delete node.setters.turn;
      }, [node]);
      return gated(props, turn);
    },
  };
  gates.class = gates.context;
  const memoizedGates = Object.fromEntries(
    Object.entries(gates).map(([name, gate]) => [name, React.memo(gate)]),
  );
  const viewOf = ({ type, source, isMemoized }) =>
    type === 'gate'
      ? (isMemoized ? memoizedGates : gates)[source]
      : ({ page: Page, account: Account }[type] ?? Boundary);

  const initial = nodes.map((node) => ({ ...node }));

  function Holder({ node, children }) {
    const [value, setTurn] = useState(initial[node.id].turn);
    useInsertionEffect(() => void Object.assign(node.setters, { turn: setTurn }), [node]);
    return h(node.context.Provider, { value }, children);
  }
  class ClassHolder extends React.Component {
    state = { value: initial[this.props.node.id].turn };
    componentDidMount() {
      this.props.node.setters.turn = (value) => this.setState({ value });
    }
    render() {
      return h(this.props.node.context.Provider, this.state, this.props.children);
    }
  }

  const isHeld = ({ source }) => ['context', 'deferred', 'class'].includes(source);
  const kept = [
    ...nodes
      .filter((node) => node.type === 'account' || node.source === 'props')
      .map((node) => [node, 'turn']),
    ...nodes.filter((node) => node.type === 'page').map((node) => [node, 'key']),
    ...nodes.filter(isActivity).map((node) => [node, 'isHidden']),
  ];
  const NO_TURNS = { keys: '' };
  const hasBoundaryAbove = run.hasBoundaryAbove || needsBoundaryAbove(React) || isWithoutFields;
  world.canFail = hasBoundaryAbove || !commitsHalfATree(React);

  /** Each has a state of its own, so that React may run their transitions apart. */
  function App() {
    const [, setTime] = useState();
    // biome-ignore lint/correctness/useHookAtTopLevel: the list never changes
    const pairs = kept.map(([node, name]) => useState(initial[node.id][name]));
    useInsertionEffect(() => {
      world.tick = () => setTime({});
      for (const [index, [node, name]] of kept.entries()) node.setters[name] = pairs[index][1];
    });
    const states = React.useMemo(
      () => {
        const all = { turn: {}, key: {}, isHidden: {} };
        for (const [index, [node, name]] of kept.entries()) all[name][node.id] = pairs[index][0];
        return all;
      },
      pairs.map(([value]) => value),
    );
    const top = nodes.filter(({ above }) => !above.length);
    const services = nodes.filter(({ waitsFor }) => waitsFor === 'transient').map(bindingOf);
    return h(
      ServiceProvider,
      { services },
      wrap(hasBoundaryAbove && 'suspense', false, list(top, states, NO_TURNS)),
    );
  }

  const app = nodes
    .filter(isHeld)
    .reduce((child, node) => h(node.source === 'class' ? ClassHolder : Holder, { node }, child), h(App));
  const ui = h(isStrict ? React.StrictMode : React.Fragment, null, app);
  const container = document.createElement('div');
  const rootOptions = { onCaughtError() {}, onRecoverableError() {} };
  if (run.start === 'hydrate') {
    isServer = true;
    container.innerHTML = Server.renderToString(ui);
    isServer = false;
    world.root = DOM.hydrateRoot(container, ui, rootOptions);
  } else {
    world.root = DOM.createRoot(container, rootOptions);
    if (run.start === 'render') world.root.render(ui);
    else React.startTransition(() => world.root.render(ui));
  }
  world.pages = nodes.filter(isPage);
  return world;
}
