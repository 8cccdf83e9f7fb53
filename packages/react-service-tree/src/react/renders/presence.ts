/**
 * A component is *in the tree* from its commit to its deletion, which only an insertion effect spans. It is *shown*
 * while its passive effects are on: not in a hidden Activity, and not in the middle of StrictMode's replay.
 */
import type { Presence } from './fibers/deletion.js';
import { noteHidden, watchForDeletion } from './fibers/index.js';

export type { Presence };

/** For an insertion effect. Returns its cleanup. `release` is called once, even if React skips that cleanup. */
export function untilDeleted(presence: Presence, release: () => void): () => void {
  const end = (): void => {
    if (presence.end !== end) return;
    presence.end = undefined;
    release();
    noteHidden();
  };
  presence.end = end;
  watchForDeletion(presence);
  return end;
}

/** For a passive effect, and its cleanup. */
export function setShown(presence: Presence, isShown: boolean): void {
  presence.isShown = isShown;
  if (isShown) return;
  watchForDeletion(presence);
  noteHidden();
}
