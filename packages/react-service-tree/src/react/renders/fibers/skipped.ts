/** Finds the readers of a context that a suspended render may have passed over. */
import { type Cell, isCell } from '../cells.js';
import { hookStatesOf } from './hooks.js';
import type { Place } from './place.js';
import { type Fiber, isOffscreen } from './tree.js';

function readsAny({ dependencies }: Fiber, contexts: readonly unknown[]): boolean {
  for (let read = dependencies?.firstContext; read; read = read.next)
    if (contexts.includes(read.context)) return true;
  return false;
}

const VISIBILITY = 0x2000;

/**
 * Whether no boundary below can have had a part in the render. One that stays hidden through an urgent render
 * leaves work to come back for, though not through a sliced one.
 */
const isComplete = ({ fiber, updates, transitions, isHidden }: Place): boolean =>
  !!updates && !transitions && !isHidden && !fiber.childLanes && !(fiber.subtreeFlags & VISIBILITY);

/** What is new has the change, and what React has not gone into has neither a reader nor a fallback. */
const wasEntered = ({ alternate, child }: Fiber): boolean => !!alternate && child !== alternate.child;

/**
 * Call as `top` is committed from `place`. Gives the cells of the components below it that read one of the contexts,
 * and that a boundary hides, or hid until now.
 */
export function skippedCells(top: Fiber, place: Place | undefined, contexts: readonly unknown[]): Cell[] {
  const entered = place && isComplete(place) ? [] : [top];
  const hidden: Fiber[] = [];
  for (const fiber of entered) {
    for (let { child } = fiber; child; child = child.sibling) {
      if (isOffscreen(child) && (child.memoizedState || child.alternate?.memoizedState)) hidden.push(child);
      else if (wasEntered(child)) entered.push(child);
    }
  }
  for (const fiber of hidden) for (let { child } = fiber; child; child = child.sibling) hidden.push(child);
  return hidden.flatMap((fiber) => (readsAny(fiber, contexts) ? hookStatesOf(fiber).filter(isCell) : []));
}
