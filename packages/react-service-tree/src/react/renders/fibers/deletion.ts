/**
 * Some renderers skip the cleanup of an insertion effect in a tree that is deleted while suspended. So this module
 * watches the components that are in the tree but not shown, and looks whether they are still there.
 */
import { enqueue, RELEASE } from '../../../core/instances/queue.js';
import { isCell } from '../cells.js';
import { forEachHook } from './hooks.js';
import { type Fiber, type Root, rootOf } from './tree.js';

/** See `presence.ts`. */
export interface Presence {
  /** Set while it is in the tree. Lets go of what it holds for that time. */
  end: (() => void) | undefined;
  isShown: boolean;
  /** None where React's fields are unknown, and then only the cleanup tells. */
  root: Root | undefined;
  /** A hook has its provider's until it has been hidden. Then it is looked for, as the content of its cell. */
  fiber: Fiber | undefined;
}

const isHidden = ({ end, root, isShown }: Presence): unknown => end && root && !isShown;

/** Those that were hidden when they were added. Most are only waiting for their passive effects. */
const watched: Presence[] = [];

/** Call when a component has come, or been hidden. */
export function watchForDeletion(presence: Presence): void {
  if (isHidden(presence)) watched.push(presence);
}

/** Call when anything has been hidden or deleted. A renderer may drop a hidden tree beside it with no cleanup at all. */
export function noteHidden(): void {
  if (watched.length) enqueue(RELEASE, endDeleted);
}

function endDeleted(): void {
  new Set(watched.splice(0)).forEach(watchForDeletion);
  const lost = new Set(watched.filter(({ fiber }) => !fiber));
  for (const root of new Set([...lost].map(({ root }) => root as Root))) {
    forEachHook(root, (state, fiber) => {
      const presence = isCell(state) && (state.current as Presence);
      if (presence && lost.has(presence)) presence.fiber = fiber;
    });
  }
  for (const presence of watched) if (!presence.fiber || !rootOf(presence.fiber)) presence.end?.();
}
