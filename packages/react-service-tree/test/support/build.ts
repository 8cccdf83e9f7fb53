/** Which build of the library the suites run on, and how a test says that it needs React's private fields. */
import { expect, it, vi } from 'vitest';
import { allowLogs, peekLogs } from './failOnConsole';

/** Set in the projects for `no-react-internals`. */
export const isWithoutFields = !!process.env.NO_REACT_INTERNALS;

/** Gives the outcome to expect of this build. `reason` says what only the fields can tell. */
export const needsFields = (_reason, { withFields, without }) => (isWithoutFields ? without : withFields);

/** Why the two rules of docs/private-fields.md are needed. */
export const SUSPENSE_ABOVE = 'to know the retry of a provider that has Suspense above it';
export const ASYNC_TRANSIENT = 'to know the retry of a hook that has a load of its own';

export const DROPPED_RENDER = 'to see that React has dropped a render';

/** Set while a test plays an app that is expected to fail. Its waits are short, and its loads can be ended. */
export const doomed = { loaders: undefined, isHasty: false };

/** On a busy machine a short wait can fail an app that works. So a test gets a second try, with the usual waits. */
const tried = new Set();

const MAX_LOADS = 100;
const MAX_ROUNDS = 1500;
const HOLD_BACK_MS = 2000;
const hasReported = (error) => [String(error), ...peekLogs()].some((text) => text.includes('unstable'));

/**
 * Plays a test up to its first failure. From there it only ends every load, and the app must come to `unstable`.
 * The library's wait of two seconds is cut short, as brokenRules.test.tsx measures that.
 */
async function passesOrIsUnstable(test) {
  allowLogs(/unstable|Hydration failed|error occurred in the|act\(\.\.\.\)/);
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (run, ms, ...args) => setTimeout(run, ms === HOLD_BACK_MS ? 50 : ms, ...args);
  const name = expect.getState().currentTestName;
  Object.assign(doomed, { loaders: [], isHasty: !tried.has(name) });
  tried.add(name);
  try {
    await test();
  } catch (failure) {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    for (let round = 0; !hasReported(failure); round++) {
      const loads = doomed.loaders.flatMap(({ loads }) => loads);
      if (round > MAX_ROUNDS || loads.length > MAX_LOADS) throw failure;
      for (const load of loads) load.resolve();
      if (vi.isFakeTimers()) await vi.runOnlyPendingTimersAsync();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  } finally {
    vi.useRealTimers();
    Object.assign(globalThis, { setTimeout });
    Object.assign(doomed, { loaders: undefined, isHasty: false });
  }
}

/** As `it`, for an app that breaks a rule. Without the fields it has to work all the same, or end in `unstable`. */
export function itNeedsFields(_reason) {
  if (!isWithoutFields) return it;
  const through = (declare) => (title, test) =>
    declare(title, { retry: 1 }, (...args) => passesOrIsUnstable(() => test(...args)));
  return Object.assign(through(it), { each: (rows) => through(it.each(rows)) });
}
