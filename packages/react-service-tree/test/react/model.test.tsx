import fc from 'fast-check';
import * as React from 'react';
import { provideAsync, provideFactory, ServiceProvider, token, useService } from 'react-service-tree';
import { expect, it } from 'vitest';
import { takeLogs } from '../support/failOnConsole';
import { createLoader, createProbes } from '../support/probes';
import { describeModes, Stuck, settle } from '../support/react';
import { applyEdit, arbStep, BROKEN, DEPS, expectations, initialTree, KEYS } from '../support/treeModel';

const { Activity, Component, Suspense, startTransition, useEffect, useLayoutEffect, useState } = React;
/** Per mode. MODEL_STEPS and MODEL_SEED make a longer or different run. */
const STEPS = Number(process.env.MODEL_STEPS ?? 600);
const SEED = Number(process.env.MODEL_SEED ?? 1);
const STEPS_PER_TREE = 40;

const tokens = Object.fromEntries(KEYS.map((key) => [key, token(key)]));
const describeProbe = (probe) => `${probe.name}(${probe.deps.map(describeProbe)})`;
const isLive = (probe) => !probe.disposals && probe.deps.every(isLive);

/** Tries its children again whenever the tree changes. */
class Retrying extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  static getDerivedStateFromProps = ({ tree }, state) =>
    tree === state.tree ? null : { tree, error: undefined };
  render = () =>
    this.state.error ? <i data-id={this.props.id}>{this.state.error.code}</i> : this.props.children;
}

function createWorld() {
  const probes = createProbes();
  const loader = createLoader((make) => make());
  const faults = [];
  const running = new Set();
  const world = { probes, loader, faults, running, renders: 0 };

  const onMount = (probe) => {
    if (running.has(probe) || !isLive(probe)) faults.push(`bad start of ${probe.name}`);
    running.add(probe);
    return () => running.delete(probe);
  };

  function binding(key, version) {
    const make = (...deps) =>
      version === BROKEN ? JSON.parse('{') : probes.make(`${key}${version}`, ...deps);
    const options = {
      inputs: [world, version],
      onMount,
      lifetime: ['singleton', 'transient'].includes(key) ? key : undefined,
    };
    const deps = DEPS[key].map((dep) => tokens[dep]);
    if (key !== 'loaded') return provideFactory(tokens[key], deps, make, options);
    return provideAsync(
      tokens[key],
      deps,
      (...args) => loader.load(() => () => make(...args)).then((run) => run()),
      options,
    );
  }

  function Leaf({ node }) {
    const probe = useService(tokens[node.key]);
    const check = (when) => void (isLive(probe) || faults.push(`${probe.name} is disposed ${when}`));
    check('in a render');
    useEffect(() => () => check('in a cleanup'));
    return (
      <i data-id={node.id} data-probe={probes.built.indexOf(probe)}>
        {describeProbe(probe)}
      </i>
    );
  }

  function Branch({ node, tree }) {
    const children = node.children?.map((child) => <Branch key={child.id} node={child} tree={tree} />);
    // An endless render would hang the test, so it is ended and reported.
    if (++world.renders > 20_000)
      return void faults.splice(0, faults.length, `endless render of ${JSON.stringify(tree)}`);
    if (node.type === 'reader')
      return (
        <Retrying id={node.id} tree={tree}>
          <Leaf node={node} />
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
    const services = Object.entries(node.bindings).map(([key, version]) => binding(key, version));
    return <ServiceProvider services={services}>{children}</ServiceProvider>;
  }

  world.App = function App() {
    const [tree, setTree] = useState(initialTree);
    world.setTree = setTree;
    useLayoutEffect(() => {
      world.committed = tree;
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
const readersIn = (container, { probes }) =>
  [...container.querySelectorAll('i')].map((element) => ({
    id: Number(element.dataset.id),
    text: element.textContent,
    probe: probes.built[element.dataset.probe],
    hidden: element.style.display === 'none',
  }));

function expectToMatch(readers, tree, world) {
  const shown = readers.filter(({ hidden }) => !hidden);
  const model = expectations(tree);
  expect(shown.map(({ id, text }) => [id, text])).toEqual(
    model.map(({ id, name, broken }) => [id, broken ? 'factory' : name]),
  );
  const places = model.flatMap(({ broken, key, id, place }) =>
    broken ? [] : [key === 'transient' ? id : place],
  );
  const held = shown.flatMap(({ probe }) => probe ?? []);
  expect(held.map((probe) => held.indexOf(probe))).toEqual(places.map((place) => places.indexOf(place)));
  expect(held.filter((probe) => !world.running.has(probe))).toEqual([]);
}

describeModes('random trees', ({ render, strict }) => {
  // StrictMode in React 19.0 and 19.1 cleans up a nested suspended tree as if deleted: see docs/lifecycle.md.
  const canNest = !(strict && /^19\.[01]\./.test(React.version));
  const wrappers = [canNest ? 'suspense' : 'condition', ...(Activity ? ['activity'] : [])];

  it(`hold what the model says through ${STEPS} steps`, { timeout: STEPS * 200 }, async () => {
    let compared = 0;
    const arbSteps = fc.array(arbStep, { minLength: STEPS_PER_TREE, maxLength: STEPS_PER_TREE });
    const property = fc.asyncProperty(arbSteps, async (steps) => {
      const world = createWorld();
      const { loads, resolveAll } = world.loader;
      const view = await render(<world.App />);
      let tree = initialTree();
      try {
        for (const [index, step] of steps.entries()) {
          world.renders = 0;
          tree = applyEdit(tree, step, index + 1, wrappers);
          await settle(() =>
            step.transition ? startTransition(() => world.setTree(tree)) : world.setTree(tree),
          );
          const pending = () => loads.filter(({ settled }) => !settled);
          if (step.loads === 'one') await settle(pending()[step.pick % pending().length]?.resolve);
          for (let round = 0; step.loads === 'all' && pending().length; round++) {
            expect(round, 'the loads never end').toBeLessThan(30);
            await settle(resolveAll);
          }
          if (step.pick % 50 === 0) globalThis.gc();

          const readers = readersIn(view.container, world);
          expect(readers.filter(({ probe }) => probe && !isLive(probe))).toEqual([]);
          expect(world.faults).toEqual([]);
          if (pending().length) continue;
          // Only a transition into a subtree that is stuck for good may be left uncommitted.
          if (world.committed !== tree) await settle(() => world.setTree(tree));
          if (pending().length) continue;
          expectToMatch(readersIn(view.container, world), tree, world);
          compared++;
        }
      } finally {
        await view.unmount();
        // Factories throw on purpose.
        const expected = /factory: |The above error occurred/;
        world.faults.push(...takeLogs().filter((text) => !expected.test(text)));
      }
      await settle(resolveAll);
      world.probes.expectAllDisposedOnce();
      expect([world.faults, world.running.size]).toEqual([[], 0]);
    });
    await fc.assert(property, { seed: SEED, numRuns: STEPS / STEPS_PER_TREE, endOnFailure: true });
    expect(compared).toBeGreaterThan(STEPS / 2);
  });
});
