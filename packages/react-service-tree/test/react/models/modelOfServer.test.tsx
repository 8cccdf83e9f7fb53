/** Reloads, resets and preloads of app-wide services while a server streams pages, whose clients may leave. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { checkAfterStep, checkAtRest } from '../../support/checkpoints';
import { itInEachMode } from '../../support/eachMode';
import { allowLogs } from '../../support/failOnConsole';
import {
  EXPIRY_MS,
  endLoads,
  expectClosedAppsToBeGone,
  expectNone,
  expectNoOldRatesOpen,
} from '../../support/idRules';
import { arbRun } from '../../support/serverModel';
import { createWorld } from '../../support/serverWorld';

const STEPS_PER_APP = 25;

async function expectSettled(world, clock) {
  await endLoads(world, clock);
  expect(world.requests.size, 'pages that hang').toBe(0);
  expect([...world.unsettled], 'calls that hang').toEqual([]);
}

async function play(run, sandbox, isStrict) {
  const { clock } = sandbox;
  const world = createWorld(sandbox, run, isStrict);
  try {
    for (const step of run.steps) {
      world.actions[step.action](step.pick, step);
      if (step.pause === 'settle') await expectSettled(world, clock);
      else if (step.pause) await clock.pass(...step.pause);
      checkAfterStep();
      expect(world.faults).toEqual([]);
      expectNone(world.services, ({ running }) => running, 'running on a server');
    }
    world.arm(undefined);
    await expectSettled(world, clock);
    await clock.pass(EXPIRY_MS);
    await endLoads(world, clock);
    checkAtRest();
    expectNone(world.services, ({ kind, disposals }) => !disposals && kind !== 'Rates', 'kept for nobody');
    expectNoOldRatesOpen(world);
  } finally {
    world.arm(undefined);
    world.close();
    await endLoads(world, clock);
  }
  checkAtRest();
  expect(world.faults).toEqual([]);
  expectNone(world.services, ({ disposals }) => disposals !== 1, 'not closed once');
  return world;
}

itInEachMode(
  'ends every page, on services that match',
  { steps: 500, stepsPerApp: STEPS_PER_APP },
  async ({ sandbox, isStrict, steps, assert }) => {
    // Loads and disposers take long on purpose.
    allowLogs(/is still loading, and the onMount|is waiting for the disposer/);
    const apps = [];
    const totals = { reads: 0, insideCalls: 0 };
    await assert(
      fc.asyncProperty(arbRun(STEPS_PER_APP), async (run) => {
        const { services, reads, insideCalls } = await play(run, sandbox, isStrict);
        apps.push(services);
        totals.reads += reads;
        totals.insideCalls += insideCalls;
      }),
    );
    expect(totals.reads).toBeGreaterThan(steps / 10);
    expect(totals.insideCalls).toBeGreaterThan(steps / 200);
    await expectClosedAppsToBeGone(apps);
  },
);
