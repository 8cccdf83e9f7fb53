/** What every model checks besides its own rules. `library` is the module under test. */
import { expectNoSpin } from './failOnSpin';
import { checkInvariants } from './invariants';

/** React may be in mid-render, and loads, timers and microtasks may be pending. */
export function checkAfterStep(library) {
  expectNoSpin();
  checkInvariants(library, { atRest: false });
}

/** Every load and disposer has ended, React is idle, and no `keepFor` is running. The app may be mounted or not. */
export function checkAtRest(library) {
  expectNoSpin();
  checkInvariants(library, { atRest: true });
}
