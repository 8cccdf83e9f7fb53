/** Renders the apps of idModel.ts in a sandbox, and notes every fault that it sees. */
import { isWithoutFields } from './build';
import { createCalls } from './idCalls';
import { createServices, restingOn } from './idServices';

export function createWorld({ React, DOM, Server, library, clock, schedule }, run, isStrict) {
  const { createElement: h, Suspense, useEffect, useLayoutEffect } = React;
  const { createScope, given, provideValue, retain, ServiceProvider, useLocator, useService } = library;
  const world = {
    /** User 0 is nobody. */
    state: { user: 1, edition: 0, slots: run.slots.map((slot, key) => ({ ...slot, key, isOn: true })) },
    faults: [],
    services: [],
    /** How to end each load or disposer that is under way. */
    waits: [],
    /** The slots on screen, with their services. */
    shown: new Set(),
    /** Without React's fields: one entry for each provider that React has rendered, and not committed. */
    uncommitted: new Set(),
  };
  const fault = (text) => void world.faults.push(text);
  const { keys, bindingsOf, local } = createServices(library, run, world);
  const { User, Id, Api, Editor, Theme } = keys;
  const scope = run.isLent ? createScope(bindingsOf(0)) : undefined;
  /** What is committed: the app's locator, and that of the session with its user. */
  const mounted = {};
  world.locator = () => mounted.app?.locator ?? scope;
  const calls = createCalls(library, keys, world);
  /** The HTML to hydrate has the boundaries, and nothing else. */
  let isServer = false;
  world.used = () => [...new Set([...world.shown].flatMap(({ service }) => restingOn(service)))];

  /** Once a reader has moved from one instance of an id to the next, no other may show what it has left. */
  function expectNoTear(before, service) {
    const left = restingOn(before).filter(
      (old) => old.kind !== 'Cursor' && !restingOn(service).includes(old),
    );
    if (left.some((old) => world.used().includes(old))) fault(`${before.name} has not moved with the rest`);
  }

  /** Tries again when the test ends its wait, as a user would. */
  class Catch extends React.Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    componentDidCatch(error) {
      if (error.code === 'disposed' && this.props.mayBeDisposed) return;
      if (error.cause !== 'offline') return fault(`a reader throws ${error.message}`);
      world.waits.push(() => {
        error.retry();
        this.setState({ error: undefined });
      });
    }
    render() {
      return this.state.error ? null : this.props.children;
    }
  }

  function useChecked(query, user, id) {
    clock.now += run.slowness;
    const wrapper = useService(query);
    const { service } = wrapper;
    const expectOpen = () => void (service.disposals && fault(`${service.name} is closed in use`));
    if (service.user !== user || service.id !== id) fault(`${service.name} is another's`);
    useLayoutEffect(expectOpen);
    useEffect(() => expectOpen);
    return wrapper;
  }

  function Reader({ slot, user }) {
    const key = keys[slot.reads];
    const { service, doc } = useChecked(slot.way === 'given' ? given(Id, slot.id, key) : key, user, slot.id);
    const last = React.useRef(service);
    useLayoutEffect(() => {
      const entry = { slot: slot.key, service, doc };
      const before = last.current;
      last.current = service;
      world.shown.add(entry);
      if (before.user === user && before.id === slot.id) queueMicrotask(() => expectNoTear(before, service));
      return () => world.shown.delete(entry);
    });
    return null;
  }

  /** Waits for something that is not the library's, and so holds back the commit of what has been rendered beside it. */
  function Late({ data }) {
    if (data && !data.isThere) throw data.promise;
    return null;
  }
  function createData() {
    const data = { isThere: false };
    data.promise = new Promise((resolve) => world.waits.push(resolve)).then(() => {
      data.isThere = true;
    });
    return data;
  }
  /** Without React's fields, the app follows the first rule of docs/private-fields.md. */
  const inside = (content) => (isWithoutFields ? h(Inside, null, content) : content);
  function Inside({ children }) {
    const ref = React.useRef();
    if (!ref.current) {
      ref.current = {};
      world.uncommitted.add(ref.current);
    }
    React.useInsertionEffect(() => void world.uncommitted.delete(ref.current), []);
    return h(Suspense, { fallback: null }, children);
  }
  const never = { promise: new Promise(() => {}) };
  /** A provider that never commits, and has nothing to do with the rest. */
  const stuck = h(
    Suspense,
    { fallback: null },
    h(ServiceProvider, { services: local.theme }, !isWithoutFields && h(Late, { data: never })),
    isWithoutFields && h(Late, { data: never }),
  );

  function Slot({ slot, user }) {
    const reader = slot.isOn && !isServer && h(Catch, null, h(Reader, { slot, user }));
    let content = h(React.Fragment, null, reader, h(Late, { data: slot.data }));
    if (slot.way === 'provider')
      content = h(ServiceProvider, { services: provideValue(Id, slot.id) }, inside(content));
    if (slot.hasBoundary) content = h(Suspense, { fallback: null }, content);
    return React.Activity
      ? h(React.Activity, { mode: slot.isHidden ? 'hidden' : 'visible' }, content)
      : content;
  }
  const MemoizedSlot = React.memo(Slot);

  function Locates({ name, user }) {
    const locator = useLocator();
    useLayoutEffect(() => {
      mounted[name] = { locator, user };
      return () => delete mounted[name];
    });
    return null;
  }

  const initial = world.state;
  let setState;
  function App() {
    const [{ user, edition, slots, isStuck }, set] = React.useState(initial);
    // It catches up with the steps that came before the first commit.
    useLayoutEffect(() => {
      if (!setState) set(world.state);
      setState = set;
    });
    const page = slots.map((slot) => h(slot.isMemoized ? MemoizedSlot : Slot, { key: slot.key, slot, user }));
    const session = h(
      ServiceProvider,
      { key: run.isSessionKeyed ? user : 0, services: provideValue(User, user) },
      h(Locates, { name: 'session', user }),
      inside(page),
    );
    return h(
      ServiceProvider,
      scope ? { scope } : { services: bindingsOf(edition) },
      h(Locates, { name: 'app' }),
      h(Suspense, { fallback: null }, !!user && session),
      isStuck && stuck,
    );
  }

  function mount(content, start = 'sync') {
    const ui = h(isStrict ? React.StrictMode : React.Fragment, null, content);
    const options = { onCaughtError() {}, onRecoverableError() {} };
    const container = document.createElement('div');
    if (start === 'hydrate') {
      isServer = true;
      container.innerHTML = Server.renderToString(ui);
      isServer = false;
      return DOM.hydrateRoot(container, ui, options);
    }
    const root = DOM.createRoot(container, options);
    schedule[start](() => root.render(ui));
    return root;
  }
  const root = mount(h(App), run.start);

  function update(change, { priority }) {
    world.state = { ...world.state, ...change };
    schedule[priority](() => setState?.(world.state));
  }
  const editSlot = (change) => (pick, step) => {
    const { slots } = world.state;
    const picked = slots[pick % slots.length];
    update({ slots: slots.map((slot) => (slot === picked ? { ...slot, ...change(slot) } : slot)) }, step);
  };

  const Toast = ({ user }) => useChecked(Api, user) && null;
  let closeToast;
  world.closeToast = () => {
    closeToast?.();
    closeToast = undefined;
  };

  /** A window with a scope of its own, which a service may dispose under it. So its reader checks nothing. */
  let popup;
  function PopupReader() {
    useService(Theme);
    useService(Editor);
  }
  world.disposeScope = () => popup?.scope.dispose();
  world.closePopup = () => {
    if (!popup) return;
    const { host, scope } = popup;
    popup = undefined;
    host.unmount();
    world.follow("the disposal of a popup's scope", scope.dispose());
  };

  world.actions = {
    ...calls,
    user: (pick, step) => update({ user: pick % 3 }, step),
    id: editSlot(({ id }) => ({ id: (id + 1) % 3 })),
    toggle: editSlot(({ isOn }) => ({ isOn: !isOn })),
    hide: editSlot(({ isHidden }) => ({ isHidden: !!React.Activity && !isHidden })),
    /** With another id half of the time, so that the render which waits has read something new. */
    holdBack: (pick, step) =>
      editSlot(({ id }) => ({ data: createData(), id: pick < 30 ? id : (id + 1) % 3 }))(pick, step),
    stick: (_, step) => update({ isStuck: !world.state.isStuck }, step),
    move: (_, step) => update({ slots: [...world.state.slots].reverse() }, step),
    rebind: (_, step) => update({ edition: world.state.edition + 1 }, step),
    popup(pick, { inside }) {
      world.closePopup();
      const { user } = world.state;
      world.askedFor.add(user);
      const services = [provideValue(User, user), provideValue(Id, pick % 3), local.theme];
      const own = createScope([services, scope ? [] : bindingsOf(0)], { parent: scope });
      if (pick % 2) world.arm({ place: inside.place, call: 'dispose', pick });
      const page = h(ServiceProvider, { scope: own }, h(Suspense, { fallback: null }, h(PopupReader)));
      popup = { scope: own };
      popup.host = mount(h(Catch, { mayBeDisposed: true }, page));
    },
    /** In another root, where it may outlast its session. One without a key would follow the next user. */
    toast() {
      world.closeToast();
      if (!mounted.session || !run.isSessionKeyed) return;
      const { locator, user } = mounted.session;
      world.askedFor.add(user);
      const letGo = retain(locator);
      const host = mount(h(ServiceProvider, { scope: locator }, h(Toast, { user })));
      closeToast = () => {
        host.unmount();
        letGo();
      };
    },
    demand() {
      for (const { doc } of world.shown) if (doc) world.follow('onDemand', doc.getAsync());
    },
  };
  world.close = () => {
    world.arm(undefined);
    world.closeToast();
    world.closePopup();
    root.unmount();
    scope?.dispose();
  };
  return world;
}
