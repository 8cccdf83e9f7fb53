/** Ids, reloads, resets, preloads, toasts and held-back renders while users come and go, on roots without `act`. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isWithoutFields } from '../../support/build';
import { checkAfterStep, checkAtRest } from '../../support/checkpoints';
import { itInEachMode } from '../../support/eachMode';
import { allowLogs } from '../../support/failOnConsole';
import { collectGarbage } from '../../support/garbage';
import { arbRun } from '../../support/idModel';
import {
  EXPIRY_MS,
  endLoads,
  expectClosedAppsToBeGone,
  expectNone,
  expectNoOldRatesOpen,
  expectPollingToKeepNothing,
} from '../../support/idRules';
import { createWorld } from '../../support/idWorld';
import { allowSeveralRenderers } from '../../support/react';
import { bundleLibrary, bundleReact, createSandbox } from '../../support/sandbox';

const STEPS_PER_APP = 25;

/** Whether a service is of a user who has left, or of an id that none of the slots has. */
const isLeft = (service, user, slots) =>
  ('user' in service && service.user !== user) ||
  ('id' in service && !slots.some(({ id }) => id === service.id));

async function expectSettled(world, clock) {
  world.closePopup();
  await endLoads(world, clock);
  expect([...world.unsettled], 'calls that hang').toEqual([]);
  const { user, slots } = world.state;
  const visible = slots.filter(({ isHidden }) => user && !isHidden);
  const expected = visible.filter(({ isOn }) => isOn).map(({ key }) => key);
  expect([...world.shown].map(({ slot }) => slot).sort(), 'what is on screen').toEqual(expected.sort());
  const docs = world.used().filter(({ kind }) => kind === 'Doc');
  expectNone(docs, (doc) => doc !== docs.find(({ id }) => id === doc.id), 'not shared');
  expectNone(world.used(), ({ isReplaced }) => isReplaced, 'shown after its reload');
  expectNone(world.used(), ({ running }) => running !== 1, 'shown, but not running');
  const holders = visible.filter(({ isOn, way }) => isOn || way === 'provider');
  const running = world.services.filter((service) => service.running);
  expectNone(
    running,
    (service) => service.isReplaced || isLeft(service, user, holders),
    'running for nobody',
  );
  await expectUnlessHeldByReact(world, clock, () =>
    expectNone(
      world.services.filter((service) => !service.disposals && 'user' in service),
      (service) => service.user !== user && !world.askedFor.has(service.user),
      'open after a sign-out',
    ),
  );
}

/** Without the fields, what a provider holds that React never committed is closed only after a collection. */
async function expectOnceDropped(world, clock, check) {
  for (let round = 0; ; round++) {
    try {
      return check();
    } catch (error) {
      if (!isWithoutFields || round === 5) throw error;
    }
    await collectGarbage();
    await clock.pass(EXPIRY_MS);
    await endLoads(world, clock);
  }
}

/** While the app is mounted, React's spare tree may keep such a provider from being collected. */
const expectUnlessHeldByReact = (world, clock, check) =>
  world.uncommitted.size ? undefined : expectOnceDropped(world, clock, check);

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
      expectNone(world.used(), ({ disposals }) => disposals, 'closed in use');
    }
    world.arm(undefined);
    await expectSettled(world, clock);
    world.closeToast();
    await clock.pass(EXPIRY_MS);
    await endLoads(world, clock);
    const { user, slots } = world.state;
    await expectUnlessHeldByReact(world, clock, () => {
      const open = world.services.filter(({ disposals }) => !disposals);
      expectNone(open, (service) => isLeft(service, user, slots), 'kept for nobody');
      expectNoOldRatesOpen(world);
    });
    checkAtRest();
    if (run.countsMemory && !world.uncommitted.size) await expectPollingToKeepNothing(world, clock);
  } finally {
    world.close();
    await endLoads(world, clock);
  }
  checkAtRest();
  expect(world.faults).toEqual([]);
  await expectOnceDropped(world, clock, () =>
    expectNone(world.services, ({ disposals, running }) => disposals !== 1 || running, 'not closed once'),
  );
  return world;
}

itInEachMode(
  'keeps ids, reloads and users apart',
  { steps: 1250, stepsPerApp: STEPS_PER_APP },
  async ({ sandbox, isStrict, steps, assert }) => {
    // Loads fail, and take long, on purpose.
    allowLogs(
      /factory: |The above error occurred|is still loading, and the onMount|is waiting for the disposer/,
    );
    allowLogs(/disposed: |does nothing on the server/);
    allowSeveralRenderers();
    const apps = [];
    let insideCalls = 0;
    await assert(
      fc.asyncProperty(arbRun(STEPS_PER_APP), async (run) => {
        const world = await play(run, sandbox, isStrict);
        apps.push(world.services);
        insideCalls += world.insideCalls;
      }),
    );
    expect(apps.flat().length).toBeGreaterThan(steps / 4);
    expect(apps.flat().filter(({ isReplaced }) => isReplaced).length).toBeGreaterThan(steps / 100);
    expect(insideCalls).toBeGreaterThan(steps / 100);
    await expectClosedAppsToBeGone(apps);
  },
);

it('moves providers that a transition mounts on what a reload has just replaced', async () => {
  const slot = (id, way, reads, hasBoundary) => ({ id, way, reads, hasBoundary, isMemoized: true });
  const run = {
    slots: [
      slot(1, 'provider', 'Cursor', true),
      slot(1, 'given', 'Editor', true),
      slot(0, 'provider', 'Doc'),
    ],
    keepFor: 0,
    isSessionKeyed: true,
    slowness: 6,
    steps: [
      { action: 'end', pick: 0, pause: [0, 1] },
      { action: 'reloadRates', pause: [0, 2] },
      { action: 'toggle', pick: 0, priority: 'transition', pause: [0, 1] },
    ],
  };
  const world = await play(run, createSandbox(bundleReact('production'), bundleLibrary('production')), false);
  expect(world.services.length).toBeGreaterThan(0);
});

/** Runs that the model has found, shrunk. Each has one slot. */
const shrunk = {
  'gives no keepFor to a preload that a reload starts again after its user has signed out': {
    slot: { id: 0, way: 'given', reads: 'Doc' },
    keepFor: 2000,
    start: 'sync',
    isStrict: false,
    steps: [
      { action: 'end', pick: 0, pause: [0, 2] },
      { action: 'end', pick: 0, pause: [0, 2] },
      { action: 'endAll' },
      { action: 'arm', pick: 0, inside: { place: 'a factory', call: 'get' } },
      { action: 'reloadDoc', pick: 0 },
      { action: 'end', pick: 0 },
      { action: 'preload', pick: 1 },
      { action: 'reloadRates' },
      { action: 'user', pick: 0, priority: 'sync', pause: [0, 0] },
      { action: 'user', pick: 0, priority: 'sync', pause: 'settle' },
    ],
  },
  'starts what a reader shows after two resets in its first load': {
    slot: { id: 0, way: 'given', reads: 'Cursor', hasBoundary: true },
    steps: [{ action: 'resetApi' }, { action: 'resetDoc', pick: 0 }],
  },
  'keeps nothing of a preload that a reset starts again after its user has signed out': {
    slot: { id: 1, way: 'provider', reads: 'Printer' },
    steps: [
      { action: 'preload', pick: 1, pause: [0, 0] },
      { action: 'user', pick: 0, priority: 'sync', pause: [600] },
      { action: 'resetRates' },
    ],
  },
  'keeps nothing of a reload that another starts again after its user has signed out': {
    slot: { id: 0, way: 'given', reads: 'Printer' },
    steps: [
      { action: 'arm', pick: 0, inside: { place: 'a disposer', call: 'reload' }, pause: 'settle' },
      { action: 'reloadDoc', pick: 1 },
      { action: 'user', pick: 0, priority: 'transition', pause: 'settle' },
    ],
  },
  'keeps nothing of an id that only a dropped transition had read when it was reloaded': {
    slot: { id: 1, way: 'given', reads: 'Doc', hasBoundary: true },
    isLent: true,
    steps: [
      { action: 'id', pick: 0, priority: 'transition', pause: [0, 30] },
      { action: 'id', pick: 0, priority: 'transition', pause: [0, 2] },
      { action: 'reloadDoc', pick: 45, pause: [0, 1] },
      { action: 'holdBack', pick: 35, priority: 'sync', pause: [0, 30] },
      { action: 'popup', pick: 13, inside: { place: 'onMount' }, pause: [0, 2] },
    ],
  },
  'commits no closed service of an id that is reloaded while a transition renders it': {
    slot: { id: 1, way: 'given', reads: 'Printer', isMemoized: true, hasBoundary: true },
    keepFor: 2000,
    slowness: 6,
    isStrict: false,
    steps: [
      { action: 'id', pick: 0, priority: 'default', pause: [0, 30] },
      { action: 'holdBack', pick: 56, priority: 'default', pause: [600] },
      { action: 'hide', pick: 0, priority: 'sync', pause: 'settle' },
      { action: 'joinDoc', pick: 34, pause: [0, 1] },
      { action: 'hide', pick: 0, priority: 'sync', pause: [0, 2] },
      { action: 'id', pick: 0, priority: 'transition', pause: [0, 1] },
      { action: 'reloadDocs', pick: 31, pause: [0, 1] },
    ],
  },
  'keeps nothing of a user whose sign-out has overtaken a transition': {
    slot: { id: 0, way: 'provider', reads: 'Doc', isMemoized: true, hasBoundary: true },
    start: 'transition',
    slowness: 6,
    steps: [
      { action: 'end', pick: 0, pause: 'settle' },
      { action: 'rebind', priority: 'transition', pause: [0, 30] },
      { action: 'user', pick: 2, priority: 'sync', pause: [600] },
    ],
  },
  'keeps no chain of results behind an old instance that React still refers to': {
    slot: { id: 1, way: 'given', reads: 'Editor', isMemoized: true },
    countsMemory: true,
    steps: [
      { action: 'rebind', priority: 'sync', pause: 'settle' },
      { action: 'id', pick: 0, priority: 'sync', pause: [0, 2] },
      { action: 'id', pick: 0, priority: 'sync' },
    ],
  },
};

it.each(Object.entries(shrunk))('%s', async (_, { slot, isStrict = true, ...rest }) => {
  const run = { slots: [slot], keepFor: 0, slowness: 0, ...rest };
  const world = await play(
    run,
    createSandbox(bundleReact('development'), bundleLibrary('development')),
    isStrict,
  );
  expect(world.services.length).toBeGreaterThan(0);
});
