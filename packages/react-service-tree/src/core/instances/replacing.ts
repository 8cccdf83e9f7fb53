/**
 * What the rest of the library knows of reloads and resets. Both end in a *swap*, which puts new instances in the
 * places of old ones. The code that does so is in `features/reload`, so that an app without them does not ship it.
 */
import type { Instance, Preference } from './instance.js';

/** One swap, as it is told to those whom it concerns. */
export interface Swap {
  /** Whether it is that of `reset`, and not of `reload`. */
  readonly isReset: boolean;
  successorOf(old: Instance): Instance;
  /** Adds the old instances to a React root's past, or to a new one. */
  remember(past: Past | undefined): Past;
  /** Makes `onMount` wait for a root that is on screen. Returns what to call once its components have cleaned up. */
  delayHandover(): () => void;
  /** Has `render` called once the swap is complete. */
  tell(render: () => void): void;
}

/** A holder that moves to the successor, as a component does. */
export interface Follower {
  /** Whether a reload is to have the successor ready before it swaps. */
  readonly needsSuccessor: boolean;
  onReplace(old: Instance, swap: Swap): void;
}

/** One who has seen an instance but does not hold it, as a render that has yet to commit. */
export interface Witness {
  readonly isClosed: boolean;
  onSwap(swap: Swap): void;
}

/** Replaced instances that a React root goes on showing, until a render can move all its components at once. */
export interface Past {
  /** What stood, before the swaps, in the place of an instance that planning gives now. */
  recall(instance: Instance): Instance;
  readonly keeps: Preference;
  release(): void;
}

export function addWitness(instance: Instance, witness: Witness): void {
  const { witnesses } = instance;
  if (!witnesses.includes(witness))
    instance.witnesses = [...witnesses.filter(({ isClosed }) => !isClosed), witness];
}

export const witnessesOf = ({ witnesses }: Instance): Witness[] =>
  (witnesses as Witness[]).filter(({ isClosed }) => !isClosed);

export function markReplaced(instance: Instance): void {
  instance.isReplaced = true;
}
