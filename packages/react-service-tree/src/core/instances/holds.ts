/**
 * The one way to keep something open. Instances, owners, ids and the instances of ids are all kept by holds.
 * Each lists its holds, so it knows who rests on it: that is how a reload finds what it has to replace.
 */

export interface Held {
  /** The newest hold on it, which leads to the others. Without one, nothing needs it. */
  holds: Hold | undefined;
}

export class Hold<T extends Held = Held> {
  declare readonly held: T;
  /** Who has taken it. There is none once it has been released. */
  declare holder: object | undefined;
  declare older: Hold | undefined;
  declare private newer: Hold | undefined;
  declare private readonly onUnheld: (held: never) => void;

  /** `onUnheld` is called if this turns out to be the last hold to be released. */
  constructor(held: T, holder: object, onUnheld: (held: T) => void) {
    this.held = held;
    this.holder = holder;
    this.older = held.holds;
    this.newer = undefined;
    this.onUnheld = onUnheld;
    if (this.older) this.older.newer = this;
    held.holds = this;
  }

  /** A second call does nothing. */
  release(): void {
    const { held, holder, older, newer } = this;
    if (!holder) return;
    this.holder = this.older = this.newer = undefined;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else held.holds = older;
    if (!held.holds) this.onUnheld(held as never);
  }
}

export const release = (hold: Hold | undefined): void => hold?.release();

export function hasHolder(held: Held, test: (holder: object) => boolean): boolean {
  for (let hold = held.holds; hold; hold = hold.older) if (test(hold.holder as object)) return true;
  return false;
}

/** Oldest first. */
export function holdersOf(held: Held): object[] {
  const holders: object[] = [];
  for (let hold = held.holds; hold; hold = hold.older) holders.push(hold.holder as object);
  return holders.reverse();
}
