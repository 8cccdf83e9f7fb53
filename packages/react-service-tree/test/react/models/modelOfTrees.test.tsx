import fc from 'fast-check';
import * as React from 'react';
import { expect, it } from 'vitest';
import { checkAfterStep, checkAtRest } from '../../support/checkpoints';
import { takeLogs } from '../../support/failOnConsole';
import { eventually } from '../../support/probes';
import { describeModes, settle } from '../../support/react';
import { applyEdit, arbStep, expectations, initialTree } from '../../support/treeModel';
import { createWorld, isLive, readersIn } from '../../support/treeWorld';

const { Activity, startTransition } = React;
/** Per mode. MODEL_STEPS and MODEL_SEED make a longer or different run. */
const STEPS = Number(process.env.MODEL_STEPS ?? (process.env.SHORT_RUNS ? 200 : 600));
const SEED = Number(process.env.MODEL_SEED ?? 1);
const STEPS_PER_TREE = 40;
// React's development build captures a stack for every element, which would be much of the time.
Error.stackTraceLimit = 1;

const restsOn = (probe, other) => probe === other || probe.deps.some((dep) => restsOn(dep, other));

function expectToMatch(readers, tree, world) {
  const shown = readers.filter(({ hidden }) => !hidden);
  const model = expectations(tree);
  expect(shown.map(({ id, text }) => [id, text])).toEqual(
    model.map(({ id, name, broken }) => [id, broken ? 'factory' : name]),
  );
  const places = model.flatMap(({ broken, key, id, home }) =>
    broken ? [] : [key === 'transient' ? id : home],
  );
  const held = shown.flatMap(({ probe }) => probe ?? []);
  expect(held.map((probe) => held.indexOf(probe))).toEqual(places.map((place) => places.indexOf(place)));
  expect(held.filter((probe) => probe.name !== 'pooled' && !world.running.has(probe))).toEqual([]);
}

/** Returns how many readers were rightly left alone. */
function expectOnlyAffectedRenders(before, after, tree, world) {
  const probeOf = (readers, id) => readers.find((reader) => reader.id === id && !reader.hidden)?.probe;
  const unaffected = expectations(tree).filter(
    ({ id, kind, key }) =>
      // These two are rebuilt to the same object.
      kind === 'memoized' &&
      !['pooled', 'picked'].includes(key) &&
      probeOf(after, id) &&
      probeOf(after, id) === probeOf(before, id),
  );
  expect(unaffected.filter(({ id }) => world.rendered.has(id))).toEqual([]);
  return unaffected.length;
}

describeModes('random trees', ({ render }) => {
  const wrappers = ['suspense', 'suspense', 'condition', ...(Activity ? ['activity'] : [])];

  it(`hold what the model says through ${STEPS} steps`, { timeout: STEPS * 200 }, async () => {
    let compared = 0;
    let spared = 0;
    let reloads = 0;
    const arbSteps = fc.array(arbStep, { minLength: STEPS_PER_TREE, maxLength: STEPS_PER_TREE });
    const property = fc.asyncProperty(arbSteps, async (steps) => {
      const world = createWorld(steps[0].transition ? 0 : Number.POSITIVE_INFINITY);
      const { loads, resolveAll } = world.loader;
      const view = await render(<world.App />);
      world.container = view.container;
      let tree = initialTree();
      let settled;
      try {
        for (const [index, step] of steps.entries()) {
          world.renders = 0;
          world.rendered.clear();
          const before = settled;
          const edited = applyEdit(tree, step, index + 1, wrappers);
          [tree, settled] = [edited.tree, undefined];
          await settle(() =>
            step.transition ? startTransition(() => world.setTree(tree)) : world.setTree(tree),
          );
          let reloaded;
          if (step.edit === 'reload')
            await settle(() => {
              reloaded = world.reload(step);
            });
          if (step.edit === 'retain') await settle(() => world.retain(step.pick));
          const pending = () => loads.filter(({ settled }) => !settled);
          if (step.loads === 'one') await settle(pending()[step.pick % pending().length]?.resolve);
          for (let round = 0; step.loads === 'all' && pending().length; round++) {
            expect(round, 'the loads never end').toBeLessThan(30);
            await settle(resolveAll);
          }
          if (step.pick % 50 === 0) globalThis.gc();
          checkAfterStep();

          const readers = readersIn(view.container, world);
          expect(readers.filter(({ probe }) => probe && !isLive(probe))).toEqual([]);
          expect(world.faults).toEqual([]);
          if (pending().length) continue;
          // Only a transition into a subtree that is stuck for good may be left uncommitted.
          if (world.committed !== tree) await settle(() => world.setTree(tree));
          if (pending().length) continue;
          settled = readersIn(view.container, world);
          expectToMatch(settled, tree, world);
          // Only when no transition is left over, whose commit would be a change of binding.
          const old = before && reloaded?.old;
          if (old) {
            expect(settled.filter(({ probe, hidden }) => probe && !hidden && restsOn(probe, old))).toEqual(
              [],
            );
            reloads++;
          }
          if (before && edited.swapsOnly && React.use)
            spared += expectOnlyAffectedRenders(before, settled, tree, world);
          compared++;
        }
      } finally {
        await view.unmount();
        world.letGo?.();
        // Factories throw on purpose.
        const expected = /factory: |The above error occurred/;
        world.faults.push(...takeLogs().filter((text) => !expected.test(text)));
      }
      await settle(resolveAll);
      // Attempts that never committed go when the library next looks.
      await eventually(world.probes.expectAllDisposedOnce);
      expect([world.faults, world.running.size]).toEqual([[], 0]);
      checkAtRest();
    });
    await fc.assert(property, {
      seed: SEED,
      numRuns: STEPS / STEPS_PER_TREE,
      endOnFailure: true,
    });
    expect(compared).toBeGreaterThan(STEPS / 2);
    expect(reloads).toBeGreaterThan(STEPS / 100);
    if (React.use) expect(spared).toBeGreaterThan(STEPS / 100);
  });
});
