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
  /** It is React's one retry after an error. */
  isRetry?: boolean;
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
  fail(): void;
  /** What to throw in place of `promise`, to learn of a fallback that is committed for it. */
  watch(promise: Promise<void>): unknown;
}

export function createPasses(): Passes {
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
    fail() {
      passes.current.failed = true;
      passes.guessEndedAfterTask();
    },
    watch(promise) {
      const pass = passes.current;
      let listeners = 0;
      pass.waited = true;
      return {
        // biome-ignore lint/suspicious/noThenProperty: React listens when this is thrown, and again when it commits the fallback
        then(resolve: () => void, reject: () => void) {
          if (listeners++) {
            pass.caught = true;
            passes.end();
          }
          return promise.then(resolve, reject);
        },
      };
    },
  };
  return passes;
}
