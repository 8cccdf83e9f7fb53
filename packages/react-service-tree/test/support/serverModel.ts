/** Random requests to a streaming server, and random things that happen to its app-wide services meanwhile. */
import fc from 'fast-check';
import { arbInside, CALL_ACTIONS } from './idCalls';

const oneOf = fc.constantFrom;

const arbPart = fc.record({
  id: fc.nat(1),
  /** How its id reaches the service. */
  way: oneOf('given', 'given', 'provider'),
  reads: oneOf('Doc', 'Editor', 'Cursor', 'Printer'),
  /** When it reads the rates too. */
  readsRates: oneOf('never', 'before', 'after'),
  hasBoundary: fc.boolean(),
});

const arbPage = fc.record({
  user: oneOf(1, 1, 2),
  docIsBoundIn: oneOf('the app', 'the app', 'the request', 'a provider'),
  parts: fc.array(arbPart, { minLength: 1, maxLength: 3 }),
});

const arbStep = fc.record({
  action: oneOf(...Array(6).fill('request'), ...Array(4).fill('reloadRates'), 'leave', ...CALL_ACTIONS),
  pick: fc.nat(59),
  page: arbPage,
  inside: arbInside,
  /** The milliseconds and the tasks that may pass before the next step, or all that it takes to settle. */
  pause: oneOf(undefined, [0, 0], [0, 1], [0, 30], [0, 30], [0, 30], [600], 'settle'),
});

export const arbRun = (steps) =>
  fc.noBias(
    fc.record({
      keepFor: oneOf(0, 2000),
      hasSlowDisposer: fc.boolean(),
      steps: fc.array(arbStep, { minLength: steps, maxLength: steps }),
    }),
  );
