/** How an attempt goes from state to state, by what React's tree tells. docs/architecture.md has the table. */
import { type Attempt, type AttemptState, dropDrafts } from '../attempts.js';
import { compare, type Place } from './place.js';
import type { Fiber, Root } from './tree.js';
import { transitionsOf, uncommittedOf } from './updates.js';
import { hasWaited, isRetry, standingOf, transitionsAt } from './waiting.js';

/** The last attempt that was left in each root, until something is committed there. */
export const lastLeft: WeakMap<Root, { place: Place; slot: number; strikes: number }> =
  /* @__PURE__ */ new WeakMap();

export function leave(attempt: Attempt): void {
  const { place, slot, strikes } = attempt;
  if (place) lastLeft.set(place.root, { place, slot, strikes });
  dropDrafts(attempt);
}

const isReplacedForGood = ({ state, replacedIn }: Attempt, { root }: Place): boolean =>
  state === 'replaced' && !(replacedIn & uncommittedOf(root));

/** Whether an attempt goes on in a new render of its place. */
export const goesOn = (attempt: Attempt, now: Place): boolean =>
  !!attempt.place && !isReplacedForGood(attempt, now) && hasWaited(attempt.place, now);

/** Its component is being rendered, and is about to add a draft. */
export function onRender(attempt: Attempt, now: Place): void {
  if (attempt.place && !goesOn(attempt, now)) leave(attempt);
  const earlier = attempt.place;
  attempt.state = earlier && isRetry(earlier, now) ? 'retried' : 'rendered';
  attempt.place = now;
  if (earlier) {
    // An urgent render does not end the transition that an earlier draft is for, nor does another one prolong it.
    const transitions = transitionsAt(earlier);
    if (transitions) {
      now.lanes = (now.lanes & ~transitionsOf(now.root)) | transitions;
      now.transitions = earlier.transitions;
    }
    now.isDeferred ||= earlier.isDeferred;
    const isUrgent = earlier.lanes & now.root.pendingLanes && !transitions;
    now.isBorrowed = earlier.isBorrowed || !!(isUrgent && transitionsAt(now));
  } else {
    const left = lastLeft.get(now.root);
    const isBack = left?.slot === attempt.slot && compare(left.place, now) === 'same';
    if (!isBack || !isRetry(left.place, now)) return;
    attempt.state = 'restarted';
    attempt.strikes = left.strikes;
  }
}

/** Another component is being rendered in its position. */
export function onRival(attempt: Attempt, now: Place): void {
  const earlier = attempt.place as Place;
  const own = (earlier.updates & earlier.lanes & now.root.pendingLanes) | transitionsAt(earlier);
  // A render that has not taken up the attempt's own updates says nothing of it.
  if (own & ~now.updates || compare(earlier, now) !== 'out') return;
  attempt.state = 'replaced';
  attempt.replacedIn = own ? 0 : now.updates;
}

/** Time has passed, or something has been committed. */
export function onLook(attempt: Attempt, cache: Map<Fiber, Fiber>): void {
  const { place } = attempt;
  if (!place) return;
  const standing: AttemptState = isReplacedForGood(attempt, place) ? 'left' : standingOf(place, cache);
  if (standing === 'left') leave(attempt);
  else if (attempt.state !== 'replaced') attempt.state = standing;
  // React will use the lanes that it has finished for other updates.
  place.lanes &= uncommittedOf(place.root);
}
