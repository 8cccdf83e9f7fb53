/**
 * The one way to keep something open. Instances, owners, ids and the instances of ids are all kept by holds.
 * Each lists its holds, so it knows who rests on it: that is how a reload finds what it has to replace.
 */

export interface Held {
  /** The newest hold on it, which leads to the others. Without one, nothing needs it. */
  holds: Hold | undefined;
}

/**
 * A plain record, as leases, shares and readers are. V8 forgets the shape of a class's instances while there are none,
 * and drops the code that it has compiled for them.
 */
export interface Hold<T extends Held = Held> {
  readonly held: T;
  /** Who has taken it. There is none once it has been released. */
  holder: object | undefined;
  older: Hold | undefined;
  newer: Hold | undefined;
  readonly onUnheld: (held: never) => void;
}

/** `onUnheld` is called if this turns out to be the last hold to be released. */
export function takeHold<T extends Held>(held: T, holder: object, onUnheld: (held: T) => void): Hold<T> {
  const older = held.holds;
  const hold: Hold<T> = { held, holder, older, newer: undefined, onUnheld };
  if (older) older.newer = hold;
  held.holds = hold;
  return hold;
}

/** A second call does nothing. */
export function release(hold: Hold | undefined): void {
  if (!hold?.holder) return;
  const { held, older, newer } = hold;
  hold.holder = hold.older = hold.newer = undefined;
  if (older) older.newer = newer;
  if (newer) newer.older = older;
  else held.holds = older;
  if (!older && !newer) hold.onUnheld(held as never);
}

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
