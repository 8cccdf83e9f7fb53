/**
 * A pass is one go of React over the tree. React does not announce them, so this module goes by signs:
 * a fallback was committed, a task ended, a load settled. They can mislead; `attempts.ts` allows for that.
 */
import { later } from '../life.js';

export interface Pass {
  /** A reader has suspended in it. */
  waited?: boolean;
  /** A reader has thrown an error in it. */
  failed?: boolean;
  /** It ended with a fallback being committed. */
  caught?: boolean;
  /** It must not be taken for ended while it may be about to commit. */
  fragile?: boolean;
}

export interface Passes {
  current: Pass;
  /** Equal siblings were seen in a time-sliced pass, so the end of a task is no sign any more. */
  crowded: boolean;
  end(): void;
  /** For the weaker signs. */
  guessEnded(): void;
  guessEndedAfterTask(): void;
  /** What to throw in place of `promise`, to learn of a fallback that is committed for it. */
  watch(promise: Promise<void>): unknown;
}

/** Stands in for a promise. React listens to it when it is thrown, and again when it commits the fallback. */
interface Watcher {
  /** The pass in which it was last thrown, and how often it has been listened to since. */
  pass: Pass;
  listeners: number;
  then(resolve: () => void, reject: () => void): unknown;
}

export function createPasses(): Passes {
  // Each serves until its fallback: given a new object on every throw, React 19.0 can retry without end.
  const watchers = new WeakMap<Promise<void>, Watcher>();

  function createWatcher(promise: Promise<void>): Watcher {
    const watcher: Watcher = {
      pass: passes.current,
      listeners: 0,
      // biome-ignore lint/suspicious/noThenProperty: it is thrown as a promise is
      then(resolve, reject) {
        if (watcher.listeners++) {
          watchers.delete(promise);
          watcher.pass.caught = true;
          passes.end();
        }
        return promise.then(resolve, reject);
      },
    };
    watchers.set(promise, watcher);
    return watcher;
  }

  const passes: Passes = {
    current: {},
    crowded: false,
    end() {
      passes.current = {};
    },
    guessEnded() {
      if (!passes.current.fragile || passes.current.waited) passes.end();
    },
    guessEndedAfterTask() {
      const pass = passes.current;
      later(() => pass === passes.current && !passes.crowded && passes.guessEnded());
    },
    watch(promise) {
      passes.current.waited = true;
      const watcher = watchers.get(promise) ?? createWatcher(promise);
      if (watcher.pass !== passes.current) Object.assign(watcher, { pass: passes.current, listeners: 0 });
      return watcher;
    },
  };
  return passes;
}
