/**
 * All that the engine puts off is done by this queue, in one microtask. The wait lets React finish a commit: a hold
 * that one effect releases may be taken again by the next, and components clean up before their services do.
 */

/** The steps, in their order. What a step adds to an earlier one is done in the next round. */
export const RELEASE = 0;
/** Cleanups of `onMount`. They come before starts, so that an old service and its successor never run together. */
export const STOP = 1;
export const START = 2;
/** Scopes and instances that nothing holds by now. */
export const CLOSE = 3;
/** Updates of React's state, which see the outcome of all the other steps. */
export const TELL = 4;

type Step = typeof RELEASE | typeof STOP | typeof START | typeof CLOSE | typeof TELL;

/** It is empty unless `settle` is to come. */
let steps: Set<() => unknown>[] = [];

/** A task that is in the queue already is not added again. */
export function enqueue(step: Step, task: () => unknown): void {
  if (!steps.length) Promise.resolve().then(settle);
  steps[step] ??= new Set();
  steps[step].add(task);
}

function settle(): void {
  try {
    while (steps.some(({ size }) => size)) {
      for (const tasks of steps) {
        for (const task of tasks ?? []) {
          tasks.delete(task);
          task();
        }
      }
    }
    steps = [];
  } catch (error) {
    // The task's failure must not strand the others.
    Promise.resolve().then(settle);
    throw error;
  }
}

let depth = 0;

/** Runs a factory, an `onMount` or its cleanup. */
export function callUser<A extends unknown[], T>(code: (...args: A) => T, ...args: A): T {
  depth++;
  try {
    return code(...args);
  } finally {
    depth--;
  }
}

/** Such code may dispose its own scope, or reset a service. The engine is then in mid-step, and acts after it. */
export const isInUserCode = (): boolean => depth > 0;
