/** The rules that the models of ids and of a server share. */
import { expect } from 'vitest';
import { expectNoSpin } from './failOnSpin';
import { afterCollection } from './garbage';

/** Longer than a preload and `keepFor` together. */
export const EXPIRY_MS = 40_000;

export function expectNone(services, test, fault) {
  const names = services.filter(test).map(({ name }) => name);
  expect(names, fault).toEqual([]);
}

export async function endLoads(world, clock) {
  for (let round = 0; round === 0 || world.waits.length; round++) {
    expect(round, 'the loads never end').toBeLessThan(30);
    world.actions.endAll();
    await clock.pass(1200);
    expectNoSpin();
  }
}

const ratesOf = (services) => services.filter(({ kind }) => kind === 'Rates');

export function expectNoOldRatesOpen({ services }) {
  const open = ratesOf(services).filter(({ disposals }) => !disposals);
  expect(open.length, 'old rates are still open').toBeLessThanOrEqual(1);
}

/** The library's or React's are the only references to a wrapper. */
const inMemory = (services) => services.filter(({ wrapper }) => wrapper.deref());

const POLLS = 8;

/** Polls in whatever state a run has ended in. React keeps the render before the last, and so a result or two. */
export async function expectPollingToKeepNothing(world, clock) {
  const before = world.services.length;
  for (let poll = 0; poll < POLLS; poll++) {
    world.actions.reloadRates();
    await endLoads(world, clock);
  }
  const results = ratesOf(world.services.slice(before));
  expect(results).toHaveLength(POLLS);
  expectNoOldRatesOpen(world);
  await afterCollection(() => expect(inMemory(results).length, 'results in memory').toBeLessThanOrEqual(3));
}

/** Takes the services of each app that has been closed. React keeps something of the last few that it rendered. */
export const expectClosedAppsToBeGone = (apps) =>
  afterCollection(() => {
    const kept = apps.filter((services) => inMemory(services).length);
    expect(kept.length, 'closed apps in memory').toBeLessThanOrEqual(3);
  });
