/** Random editors, whose slots each show a document of the user, and random things that happen to them. */
import fc from 'fast-check';
import { arbInside, CALL_ACTIONS } from './idCalls';

const oneOf = fc.constantFrom;

const arbSlot = fc.record({
  id: fc.nat(1),
  /** How its id reaches the service. */
  way: oneOf('given', 'provider'),
  reads: oneOf('Doc', 'Editor', 'Cursor', 'Printer'),
  isMemoized: fc.boolean(),
  hasBoundary: fc.boolean(),
});

const arbStep = fc.record({
  action: oneOf(
    ...['user', 'user', 'id', 'id', 'toggle', 'hide', 'move', 'rebind', 'toast', 'popup', 'demand'],
    ...['holdBack', 'holdBack', 'stick'],
    ...CALL_ACTIONS,
  ),
  pick: fc.nat(59),
  inside: arbInside,
  priority: oneOf('sync', 'default', 'transition'),
  /** The milliseconds and the tasks that may pass before the next step, or all that it takes to settle. */
  pause: oneOf(undefined, [0, 0], [0, 1], [0, 1], [0, 2], [0, 30], [600], 'settle', 'settle'),
});

export const arbRun = (steps) =>
  fc.noBias(
    fc.record({
      slots: fc.array(arbSlot, { minLength: 1, maxLength: 3 }),
      start: oneOf('sync', 'sync', 'transition', 'hydrate'),
      keepFor: oneOf(0, 2000),
      /** Whether the services are those of a scope from outside React. */
      isLent: fc.boolean(),
      isSessionKeyed: fc.boolean(),
      hasSlowDisposer: fc.boolean(),
      /** How long a reader takes to render. React yields every 5 ms. */
      slowness: oneOf(0, 6),
      /** Whether it ends with a count of what polling keeps in memory, which takes a collection. */
      countsMemory: fc.nat(19).map((number) => number === 0),
      steps: fc.array(arbStep, { minLength: steps, maxLength: steps }),
    }),
  );
