// First, as React keeps the `queueMicrotask` that it finds when it loads.
import './failOnSpin';
import { act, cleanup, configure } from '@testing-library/react';
import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { afterEach, beforeEach, expect } from 'vitest';
import { isWithoutFields } from './build';
import { allowLogs } from './failOnConsole';
import { checkInvariants, forgetTrees } from './invariants';
import { PATIENCE } from './patience';

const expected = process.env.EXPECTED_REACT;
expect(version).toMatch(expected === 'canary' ? /-(canary|experimental)-/ : new RegExp(`^${expected}\\.`));
expect(domVersion).toContain(version);

configure({ asyncUtilTimeout: PATIENCE });

// jsdom would print these past the console that the tests watch.
window.addEventListener('error', (event) => {
  event.preventDefault();
  console.error(event.error);
});

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  forgetTrees();
  globalThis.forgetSuspects?.();
  // There a load may wake React two seconds late, which is in the next test.
  if (isWithoutFields) allowLogs(/A suspended resource finished loading inside a test/);
});
afterEach(async () => {
  checkInvariants({ atRest: false });
  await act(async () => cleanup());
  checkInvariants({ atRest: true });
});
