/**
 * Properties that only the engine uses. The build gives them short names, which saves users about 900 bytes.
 *
 * A name may be listed only if no other object has it: none of React's, the DOM's or a user's, and no public type.
 * The fields of keys and bindings stay too, as those pass between versions. A name that is left out costs only bytes.
 * The most used come first, and get the shortest.
 */
const NAMES = `
  owner binding tracking depth instance provider root fiber template hold holds view args place past drafts
  attempt strikes held isClosed isReplaced isClient instances entry stage mountable unmount standIn
  release versions updates transitions successor isShown tracked channels changes isCurrent
  holder older newer answers skipped activity dependant lent output slot isNew catchUp onReplace
  awaitUser awaited backlogs boundaries byPath cell closesWhenUnused committedProps declaredAt disposal earlier
  endedAt forced gate handle handOver hasDefaults hasSuspended holdOnParent holders inner interrupt isBorrowed
  isCommitted isDeferred isHidden isOrphaned keeps lentDepth letGo loans locator lookedAt moveOn needs needsSuccessor
  onClose onEnd onUnheld owed ownFiber propsAbove recall renderAgain renderedProps replacedIn request
  resets rounds scheduled seals spreads staleShape stateless successorOf suspect tell variants waiting wasIdle
  watchers witnesses wokenAt askAgain askToCatchUp checks`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnorisadclufpmhvgbwkjqzETNORISADCLUFPMHYVGBWKXJQZ$';

const shortName = (index) =>
  (LETTERS[Math.floor(index / LETTERS.length) - 1] ?? '') + LETTERS[index % LETTERS.length];

/** The same in every build of one version, so that two copies of it can work on each other's objects. */
export const SHORT_NAMES = Object.fromEntries(NAMES.map((name, index) => [name, shortName(index)]));
