import { ServiceError } from 'react-service-tree/core';
import { expect, vi } from 'vitest';
import { doomed } from './build';
import { PATIENCE } from './patience';

/** Makes services that record what happens to them. */
export function createProbes() {
  const built = [];
  const events = [];
  const make = (name, ...deps) => {
    const probe = {
      name,
      deps,
      disposals: 0,
      [Symbol.dispose]() {
        probe.disposals++;
        events.push(`dispose ${name}`);
      },
    };
    built.push(probe);
    return probe;
  };
  return {
    built,
    events,
    make,
    factory:
      (name) =>
      (...deps) =>
        make(name, ...deps),
    live: () => built.filter((probe) => !probe.disposals).map((probe) => probe.name),
    expectAllDisposedOnce: () => expect(built.filter((probe) => probe.disposals !== 1)).toEqual([]),
  };
}

/** An async factory whose loads the test settles. */
export function createLoader(make = (...args) => ({ args })) {
  const loads = [];
  const load = (...args) =>
    new Promise((resolve, reject) => {
      const call = {
        args,
        resolve() {
          if (!call.settled) resolve(make(...args));
          call.settled = true;
        },
        reject(error) {
          call.settled = true;
          reject(error);
        },
      };
      loads.push(call);
    });
  doomed.loaders?.push({ loads });
  return { load, loads, resolveAll: () => [...loads].map((call) => call.resolve()) };
}

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until `check` passes, with time to spare on a busy machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: doomed.isHasty ? 700 : PATIENCE });

/** The ServiceError that `run` throws. */
export function errorOf(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(ServiceError);
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** A promise that the test settles, by `open`. */
export function createGate() {
  let open;
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return { promise, open };
}

/** Lets a test look at a promise without waiting for it. */
export function watch(promise) {
  const outcome = { state: 'pending' };
  promise.then(
    (value) => Object.assign(outcome, { state: 'resolved', value }),
    (error) => Object.assign(outcome, { state: 'rejected', error }),
  );
  return outcome;
}
