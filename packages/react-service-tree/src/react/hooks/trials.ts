/**
 * Decides whether the copies of a transient that are never committed are a loop: see `suspects.ts`. They are if their
 * component suspends on a promise inside its copy, which the library does not see.
 *
 * React renders a component again at once if it has set its own state, unless it suspends. So a trial has three passes.
 * The first is lent the copy of an earlier render that did suspend, and whose promise has had time to settle. If that
 * pass ends, the second has a new copy. Only a loop suspends there. Otherwise the third goes on with the lent copy.
 */
import { NONE } from '../../core/bindings/binding.js';
import { enqueue, TELL } from '../../core/instances/queue.js';
import { after } from '../../core/instances/timers.js';
import type { Query } from '../../core/keys/types.js';
import { type Attempt, addDraft, lastDraftOf } from '../renders/attempts.js';
import type { Cell } from '../renders/cells.js';
import { unstable } from '../renders/loops.js';
import { acquit, countRestart, ERROR_MS, type Suspect } from '../renders/suspects.js';

export interface Trial<Copy> {
  readonly suspect: Suspect;
  /** Without one, the trial only finds out whether the component suspends, and so leaves a copy to lend. */
  readonly lent: Copy | undefined;
  passes: number;
}

/**
 * No trial shows a child that suspends on its parent's copy. So restarts also have an end, which comes the sooner the
 * more there are: after some 15 seconds for such a loop, and 45 for a clock that ticks ten times a second.
 */
const MAX_STRIKES_TIMES_MS = 5e7;

/** Call for each new copy, which is the last draft of `attempt`. Returns a trial if it is a suspect. */
export function startTrial<Copy>(
  key: Query,
  attempt: Attempt<Copy>,
  fits: (copy: Copy) => boolean,
): Trial<Copy> | undefined {
  const suspect = countRestart(key);
  if (!suspect) return undefined;
  if (suspect.isLoop || suspect.strikes * (Date.now() - suspect.since) > MAX_STRIKES_TIMES_MS) {
    after(ERROR_MS, () => acquit(key));
    throw unstable(key.label, 'renderer');
  }

  const spare = suspect.spare as Copy | undefined;
  const trial = { suspect, lent: spare && fits(spare) ? spare : undefined, passes: 0 };
  suspect.spare = undefined;
  if (trial.lent) addDraft(attempt, trial.lent);
  enqueue(TELL, () => {
    if (trial.passes > 1) return;
    suspect.spare ??= lastDraftOf(attempt);
    // React may yet go on with the component, if `use` has suspended it only briefly. It has to ask anew then.
    attempt.drafts = NONE;
  });
  return trial;
}

/** Call in each pass of a component on trial. Returns the lent copy if this pass is to have it. */
export function nextPass<Copy>(trial: Trial<Copy>, cell: Cell): Copy | undefined {
  const { suspect, lent } = trial;
  const pass = ++trial.passes;
  if (pass < (lent ? 3 : 2)) cell.rerender({});
  if (lent) suspect.isLoop = pass === 2;
  return pass === 2 ? undefined : lent;
}
