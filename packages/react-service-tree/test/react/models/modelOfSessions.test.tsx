/** Holds random apps to three rules while users sign out and in, on a root without `act`. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { isWithoutFields } from '../../support/build';
import { itInEachMode } from '../../support/eachMode';
import { allowLogs } from '../../support/failOnConsole';
import { allowSeveralRenderers } from '../../support/react';
import { arbRun, followingRules } from '../../support/sessionModel';
import { play } from '../../support/sessionRules';

const STEPS_PER_APP = 25;

itInEachMode(
  'holds random sessions to the rules',
  { steps: 1000, stepsPerApp: STEPS_PER_APP },
  async ({ sandbox, newSandbox, isStrict, steps, assert }) => {
    allowSeveralRenderers();
    allowLogs(/offline|factory: |unstable: |The above error occurred|does nothing on the server/);
    // React 19.3's own, each about once in 50,000 steps.
    allowLogs(/A cache instance was released after it was already freed|Unexpected Fiber popped/);
    const boundaries = sandbox.React.Activity ? ['suspense', 'activity'] : ['suspense'];
    const totals = { updates: 0, loads: 0, left: 0, lost: 0 };
    const property = fc.asyncProperty(arbRun(boundaries, STEPS_PER_APP), async (run) => {
      await play(isWithoutFields ? followingRules(run) : run, sandbox, isStrict, totals);
      // As it is, the app may end in `unstable`, and load more on the way. The other rules hold.
      // It gets a React of its own: errors in renders can upset React 19.3's stack of contexts, and so the next app.
      if (isWithoutFields) await play(run, newSandbox(), isStrict, { ...totals });
    });
    await assert(property);
    expect(totals.updates).toBeGreaterThan(steps / 2);
    expect(totals.left).toBeGreaterThan(steps / 20);
    expect(totals.lost).toBeLessThan(steps / 5000);
    expect(totals.loads).toBeLessThan(totals.updates);
  },
);
