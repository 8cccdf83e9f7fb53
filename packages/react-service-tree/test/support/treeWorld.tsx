/** Renders the trees of treeModel.ts with real providers and readers, and notes every fault that it sees. */
import * as React from 'react';
import { all, provideAsync, provideFactory, ServiceProvider, token, useService } from 'react-service-tree';
import { createLoader, createProbes } from './probes';
import { Stuck } from './react';
import { BROKEN, below, DEPS, expectations, expected, initialTree, KEYS, keyOf } from './treeModel';

const { Activity, Component, memo, Suspense, useEffect, useLayoutEffect, useState } = React;

const tokens = Object.fromEntries(KEYS.map((key) => [key, token(key)]));
const describeProbe = (probe) => `${probe.name}(${probe.deps.map(describeProbe)})`;
export const isLive = (probe) => !probe.disposals && probe.deps.every(isLive);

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

export function createWorld() {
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
    const make = (...deps) => {
      if (version === BROKEN) return JSON.parse('{');
      if (key === 'picked') return deps[0][0];
      if (key !== 'pooled') return probes.make(`${key}${version}@${place}`, ...deps);
      if (!pooled || pooled.disposals) pooled = probes.make('pooled');
      return pooled;
    };
    const options = {
      inputs: [world, version],
      onMount: ['pooled', 'picked'].includes(key) ? undefined : onMount,
      lifetime: ['singleton', 'transient'].includes(key) ? key : undefined,
    };
    const deps = DEPS[key].map((dep) => (key === 'picked' ? all(tokens[dep]) : tokens[dep]));
    if (key !== 'loaded') return provideFactory(tokens[key], deps, make, options);
    return provideAsync(
      tokens[key],
      deps,
      (...args) => loader.load(() => () => make(...args)).then((run) => run()),
      options,
    );
  }

  function Leaf({ id, of, name, waits }) {
    world.rendered.add(id);
    const probe = useService(tokens[of]);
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

  const servicesOf = (bindings, place) =>
    Object.entries(bindings).map(([key, version]) => binding(key, version, place));

  // Its children come through a context, so it learns of a change above from the library alone.
  const MemoizedProvider = memo(({ bindings, place }) => (
    <ServiceProvider services={servicesOf(JSON.parse(bindings), place)}>
      <Outlet />
    </ServiceProvider>
  ));

  function Branch({ node, tree, above }) {
    const here = below(node, above);
    const children = node.children?.map((child) => (
      <Branch key={keyOf(child)} node={child} tree={tree} above={here} />
    ));
    // An endless render would hang the test, so it is ended and reported.
    if (++world.renders > 20_000)
      return void faults.splice(0, faults.length, `endless render of ${JSON.stringify(tree)}`);
    if (node.type === 'reader')
      return (
        <Retrying id={node.id} tree={tree}>
          {node.kind === 'memoized' ? (
            <MemoizedLeaf id={node.id} of={node.key} />
          ) : (
            <Leaf
              id={node.id}
              of={node.key}
              name={expected(node.key, here.chain).name}
              waits={node.kind === 'waiting'}
            />
          )}
        </Retrying>
      );
    if (node.type === 'suspense')
      return (
        <Suspense>
          {children}
          {node.off && <Stuck />}
        </Suspense>
      );
    if (node.type === 'condition') return !node.off && children;
    if (node.type === 'activity')
      return <Activity mode={node.off ? 'hidden' : 'visible'}>{children}</Activity>;
    if (!node.isMemoized)
      return <ServiceProvider services={servicesOf(node.bindings, here.place)}>{children}</ServiceProvider>;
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
