/** Renders the trees of treeModel.ts with real providers and readers, and notes every fault that it sees. */
import * as React from 'react';
import {
  all,
  given,
  onDemand,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  reset,
  retain,
  ServiceProvider,
  token,
  useLocator,
  useService,
} from 'react-service-tree';
import { isWithoutFields } from './build';
import { createLoader, createProbes } from './probes';
import { Stuck } from './react';
import { BROKEN, below, DEPS, expectations, expected, initialTree, KEYS, keyOf } from './treeModel';

const { Activity, Component, Fragment, memo, Suspense, useEffect, useLayoutEffect, useState } = React;

const IDS = [0, 1, 2, 3].map((id) => ({ name: `id${id}`, deps: [] }));
const describeProbe = (probe) => `${probe.name}(${probe.deps.map(describeProbe)})`;
export const isLive = (probe) => !probe.disposals && probe.deps.every(isLive);

/** The ways to replace an instance. An earlier release has only the first. */
const replacers = [
  reload,
  ...(reset
    ? [
        reload,
        (locator, query) => reload(locator, query, { join: true }),
        async (locator, query) => reset(locator, query),
      ]
    : []),
];

/** Without React's fields, the trees follow the two rules of docs/private-fields.md. */
const Inside = isWithoutFields ? Suspense : Fragment;
const mayWaitFor = (key) => !isWithoutFields || key !== 'transient';

const Children = React.createContext();
const Outlet = () => React.useContext(Children);

/** Tries its children again whenever the tree changes. */
class Retrying extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  static getDerivedStateFromProps = ({ tree }, state) =>
    tree === state.tree ? null : { tree, error: undefined };
  render = () =>
    this.state.error ? <i data-id={this.props.id}>{this.state.error.code}</i> : this.props.children;
}

export function createWorld(keepFor) {
  const tokens = Object.fromEntries(KEYS.map((key) => [key, token(key)]));
  tokens.id = parameter('id', { keepFor });
  const queryOf = (key, id) => (id === undefined ? tokens[key] : given(tokens.id, IDS[id], tokens[key]));
  const locators = new Map();
  const probes = createProbes();
  const loader = createLoader((make) => make());
  const faults = [];
  const running = new Set();
  const world = { probes, loader, faults, running, renders: 0, rendered: new Set() };
  let pooled;

  const onMount = (probe) => {
    if (running.has(probe) || !isLive(probe)) faults.push(`bad start of ${probe.name}`);
    running.add(probe);
    return () => running.delete(probe);
  };

  // The place is no input, so equal bindings at two places show whose scope a reader got.
  function binding(key, version, place) {
    if (key === 'id') return provideValue(tokens.id, IDS[version]);
    const make = (...deps) => {
      if (version === BROKEN) return JSON.parse('{');
      if (key === 'picked') return deps[0][0];
      if (key === 'lazy') deps = [deps[0].get()];
      if (key !== 'pooled') return probes.make(`${key}${version}@${place}`, ...deps);
      if (!pooled || pooled.disposals) pooled = probes.make('pooled');
      return pooled;
    };
    const options = {
      inputs: [world, version],
      onMount: ['pooled', 'picked'].includes(key) ? undefined : onMount,
      lifetime: ['singleton', 'transient'].includes(key) ? key : undefined,
    };
    const wrap = { picked: all, lazy: onDemand }[key] ?? ((query) => query);
    const deps = DEPS[key].map((dep) => wrap(tokens[dep]));
    if (key !== 'loaded' && key !== 'doc') return provideFactory(tokens[key], deps, make, options);
    return provideAsync(
      tokens[key],
      deps,
      (...args) => loader.load(() => () => make(...args)).then((run) => run()),
      options,
    );
  }

  function Leaf({ id, of, given, name, waits }) {
    world.rendered.add(id);
    const probe = useService(queryOf(of, given));
    if (name && describeProbe(probe) !== name) faults.push(`${describeProbe(probe)} is given for ${name}`);
    const check = (when) => void (isLive(probe) || faults.push(`${probe.name} is disposed ${when}`));
    check('in a render');
    useEffect(() => () => check('in a cleanup'));
    if (waits && !probe.hasData) {
      probe.promise ??= loader.load(() => {}).then(() => Object.assign(probe, { hasData: true }));
      throw probe.promise;
    }
    return (
      <i data-id={id} data-probe={probes.built.indexOf(probe)}>
        {describeProbe(probe)}
      </i>
    );
  }

  const MemoizedLeaf = memo(Leaf);

  function KeepLocator({ id }) {
    const locator = useLocator();
    useEffect(() => void locators.set(id, locator));
  }

  /** That of any provider so far, deleted ones too. */
  const locatorAt = (pick) => [...locators.values()].at(-1 - (pick % Math.min(locators.size, 5)));

  /** Returns a box, which holds the old instance once the reload or reset has succeeded. */
  world.reload = ({ pick, given }) => {
    const [locator, query, result] = [locatorAt(pick), queryOf(pick % 3 ? 'doc' : 'loaded', given), {}];
    if (!locator) return result;
    let old;
    const note = (error) => ['disposed', 'factory', 'loading'].includes(error.code) || faults.push(error);
    try {
      old = locator.get(query);
    } catch (error) {
      note(error);
    }
    replacers[pick % replacers.length](locator, query).then(() => Object.assign(result, { old }), note);
    return result;
  };

  /** Lets go of the last, and retains another. */
  world.retain = (pick) => {
    world.letGo?.();
    try {
      world.letGo = locators.size ? retain(locatorAt(pick)) : undefined;
    } catch (error) {
      if (error.code !== 'disposed') throw error;
    }
  };

  const servicesOf = (bindings, place) =>
    Object.entries(bindings).map(([key, version]) => binding(key, version, place));

  // Its children come through a context, so it learns of a change above from the library alone.
  const MemoizedProvider = memo(({ bindings, place }) => (
    <ServiceProvider services={servicesOf(JSON.parse(bindings), place)}>
      <Inside>
        <Outlet />
      </Inside>
    </ServiceProvider>
  ));

  /** An endless render would hang the test, so it is ended and reported. */
  function isEndless(tree) {
    if (++world.renders <= 20_000) return false;
    faults.splice(0, faults.length, `endless render of ${JSON.stringify(tree)}`);
    return true;
  }

  const StuckIn = ({ tree }) => !isEndless(tree) && Stuck();

  function Branch({ node, tree, above }) {
    const here = below(node, above);
    const children = node.children?.map((child) => (
      <Branch key={keyOf(child)} node={child} tree={tree} above={here} />
    ));
    if (node.bindings) children.push(<KeepLocator key="locator" id={node.id} />);
    if (isEndless(tree)) return undefined;
    if (node.type === 'reader')
      return (
        <Retrying id={node.id} tree={tree}>
          {node.kind === 'memoized' ? (
            <MemoizedLeaf id={node.id} of={node.key} given={node.given} />
          ) : (
            <Leaf
              id={node.id}
              of={node.key}
              given={node.given}
              name={expected(node.key, here.chain, node.given).name}
              waits={node.kind === 'waiting' && mayWaitFor(node.key)}
            />
          )}
        </Retrying>
      );
    if (node.type === 'suspense')
      return (
        <Suspense>
          {children}
          {node.off && <StuckIn tree={tree} />}
        </Suspense>
      );
    if (node.type === 'condition') return !node.off && children;
    if (node.type === 'activity')
      return <Activity mode={node.off ? 'hidden' : 'visible'}>{children}</Activity>;
    if (!node.isMemoized)
      return (
        <ServiceProvider services={servicesOf(node.bindings, here.place)}>
          <Inside>{children}</Inside>
        </ServiceProvider>
      );
    return (
      <Children.Provider value={children}>
        <MemoizedProvider bindings={JSON.stringify(node.bindings)} place={here.place} />
      </Children.Provider>
    );
  }

  world.App = function App() {
    const [tree, setTree] = useState(initialTree);
    world.setTree = setTree;
    useLayoutEffect(() => {
      world.committed = tree;
      // No frame may show a memoized reader with the service of the tree before.
      const names = new Map(expectations(tree, true).map(({ id, name }) => [id, name]));
      for (const { id, text, probe, hidden } of world.container ? readersIn(world.container, world) : []) {
        if (probe && !hidden && text !== names.get(id))
          faults.push(`${text} is committed for ${names.get(id)}`);
      }
    });
    return (
      <Suspense>
        <Branch node={tree} tree={tree} />
      </Suspense>
    );
  };
  return world;
}

/** Every reader in the document, hidden ones too. */
export const readersIn = (container, { probes }) =>
  [...container.querySelectorAll('i')].map((element) => ({
    id: Number(element.dataset.id),
    text: element.textContent,
    probe: probes.built[element.dataset.probe],
    hidden: element.style.display === 'none',
  }));
