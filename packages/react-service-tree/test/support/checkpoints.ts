/** What every model checks besides its own rules. */
import { expectNoSpin } from './failOnSpin';
import { checkInvariants } from './invariants';

/** React may be in mid-render, and loads, timers and microtasks may be pending. */
export function checkAfterStep() {
  expectNoSpin();
  checkInvariants({ atRest: false });
}

/** Every load and disposer has ended, React is idle, and no `keepFor` is running. The app may be mounted or not. */
export function checkAtRest() {
  expectNoSpin();
  checkInvariants({ atRest: true });
}
