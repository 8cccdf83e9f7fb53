/** Runs that the model of sessions meets about once in 50,000 steps, shrunk. */
import * as React from 'react';
import { beforeAll, expect, it } from 'vitest';
import { isWithoutFields } from '../../support/build';
import { allowLogs } from '../../support/failOnConsole';
import { allowSeveralRenderers } from '../../support/react';
import { bundleLibrary, bundleReact, createSandbox } from '../../support/sandbox';
import { isActivity, numbered } from '../../support/sessionModel';
import { play } from '../../support/sessionRules';
import { needsBoundaryAbove } from '../../support/sessionWorld';
import runs from './rareSessions.json';

let sandbox;
beforeAll(() => {
  sandbox = createSandbox(bundleReact('production'), bundleLibrary('production'));
});

const possible = Object.entries(runs).filter(
  ([, run]) => React.Activity || !numbered(run.children).some(isActivity),
);

it.each(possible)('keeps to the rules for %s', async (_, run) => {
  allowSeveralRenderers();
  allowLogs(/factory: |unstable: /);
  const totals = { updates: 0, loads: 0, left: 0, lost: 0 };
  await play(run, sandbox, false, totals);
  // Behind a boundary that the run does not have, its sign-out may never be committed.
  expect(needsBoundaryAbove(React) || isWithoutFields ? totals.loads : totals.left).toBeGreaterThan(0);
});
