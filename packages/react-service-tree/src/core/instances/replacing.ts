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
  /** Has `render` called once the swap is complete. */
  tell(render: () => void): void;
}

/** A holder that moves to the successor, as a component does. */
export interface Follower {
  /** Whether a reload is to have the successor ready before it swaps. It is, unless this is `false`. */
  readonly needsSuccessor?: boolean;
  onReplace(old: Instance, swap: Swap): void;
}

/** One who has seen an instance but does not hold it: a React root, a reload under way, or the inspector. */
export interface Witness {
  readonly isClosed: boolean;
  /** A witness without it is a `Viewer`. */
  onSwap?(swap: Swap): void;
}

/** A React root, as a swap sees it. The swap writes the last three fields, and the root only reads them. */
export interface Viewer extends Witness {
  /** Its passive effects are on, so its components have something to clean up. */
  readonly isShown: boolean;
  /** On React 18, while it is on screen: a render that has ended may be committed only after others. */
  readonly mayCommitLate: boolean;
  /** Asks React for the render that leaves `past`, if the root is in the tree. */
  catchUp(past: Past): void;
  /** Makes React drop a render that is under way, if `resets` has changed. */
  readonly interrupt: (() => void) | undefined;
  /** Renders the readers that show a replaced instance without holding it, and so are no followers. */
  rerender(): void;
  resets: number;
  past: Past | undefined;
  /** Has `onMount` change over to the successors. To be called once the components have cleaned up. */
  handOver: (() => void) | undefined;
}

/** Whatever renders components again: a hook's reader, or a view for its readers that take no hold. */
export interface PastReader {
  rerender(content: object): void;
}

/** Replaced instances that a React root goes on showing, until one render can move all its components. */
export interface Past {
  /** What stood, before the swaps, in the place of an instance that planning gives now. */
  recall(instance: Instance): Instance;
  readonly keeps: Preference;
  /** Notes a reader that shows one of them, and so has to be part of that render. */
  include(reader: PastReader): this;
  /** Asks the root for that render. Each reader asks for its own part in it. */
  askToCatchUp(): void;
  /** Asks for it once more, for the root and all those readers, at the priority that updates have just now. */
  askAgain(): void;
  /** Call as that render starts, so that it is given the new instances. Releases it, unless the root may commit late. */
  leave(): void;
  /** Call as that render ends, so that a render which overtakes it is given the old ones. Release it at the commit. */
  putBack(): void;
  release(): void;
}

/**
 * On a server, thousands of views may have seen one instance. So this does not search the list, and rids it of closed
 * and repeated witnesses only when its length reaches 8, 16, 32 and so on.
 */
export function addWitness(instance: Instance, witness: Witness): void {
  const { witnesses } = instance;
  const { length } = witnesses;
  if (!length) instance.witnesses = [witness];
  else if (witnesses[length - 1] === witness) return;
  else if (length < 8 || length & (length - 1)) (witnesses as Witness[]).push(witness);
  else instance.witnesses = [...witnessesOf(instance), witness];
}

export const witnessesOf = ({ witnesses }: Instance): Witness[] =>
  [...new Set(witnesses)].filter(({ isClosed }) => !isClosed);

export function markReplaced(instance: Instance): void {
  instance.isReplaced = true;
}
