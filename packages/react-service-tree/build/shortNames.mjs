import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readObjects } from './objects.mjs';

/**
 * Properties that only the engine uses. The build gives them short names, which saves users about 1,800 bytes.
 *
 * A name may be listed only if no other object has it: none of React's, the DOM's or a user's, and no public type.
 * The fields of keys and bindings stay too, as those pass between versions. A name that is left out costs only bytes.
 * A name that ends in `_` is made by `privateWords.mjs`. Any order works, but this one compresses best by about a
 * hundred bytes, so add new names at the end.
 */
const NAMES = `
  place childOwners drafts root inherit_ attempt spreads leave bindings_ standIn last use versions name_
  committedProps lentDepth given forced boundaries owner request resets isClient isCommitted version unmount
  binding fiber topFiber waiting ownFiber suspect propsAbove successorOf slot rounds include gate holders
  isTransient needs channels held abort_ skipped renderedProps lent open cell updates hold tree view holder
  activity close value_ stateless catchUp entry earlier older indexes handOver strikes lanes_ watchers pending
  template backlogs parent_ seen state_ since unstable interrupt tracking output hasSuspended answers letGo count
  current_ checks owed depth disposalErrors askToCatchUp chainLength seenFrom committed end isOrphaned holds
  scheduled isClosed keeps args entriesByKey stage recall lookedAt askAgain tell isHidden onEnd putBack dependant
  past isReplaced onReplace transitions latestFunctions spare wakeUp trial rendered isShown tracked recent
  awaitUser rerender mayCommitLate release renderAgain changes hasDefaults mountable isBorrowed isDeferred inner
  endedAt holdOnParent role_ passTo awaited onUnheld provider keys_ doubts isLoop passes subscribeToResets
  staleShape instance handle variants witnesses first successor planned caughtUpWith seals closesWhenUnused
  dispose_ isNew inOrder locator byPath replacedIn content lastWait plan declaredAt countResets create memo
  mounted replaced onClose instances shape_ disposal isCurrent newer loans needsSuccessor`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnorisadclufpmhvgbwkjqzETNORISADCLUFPMHYVGBWKXJQZ$';

const shortName = (index) =>
  (LETTERS[Math.floor(index / LETTERS.length) - 1] ?? '') + LETTERS[index % LETTERS.length];

function refuse(isWrong, reason) {
  const name = NAMES.find(isWrong);
  if (name) throw new Error(`"${name}" ${reason}, so shortNames.mjs may not list it.`);
}

/**
 * Gives each name the first letter that it can have. Two names may have the same if no object has both, since a few
 * letters that come often compress best. A name that may be read from any object shares its letter with none.
 *
 * The result depends on the source alone. So two copies of one version can work on each other's objects.
 */
export function assignShortNames(home, program) {
  const { objects, probed, quoted } = readObjects(program);
  const api = readdirSync(join(home, 'api')).map((report) => readFileSync(join(home, 'api', report), 'utf8'));
  refuse(
    (name) => new RegExp(`^ +(readonly )?${name}\\??[:(<]`, 'm').test(api.join('')),
    'is in a public type',
  );
  refuse((name) => quoted.has(name), 'is looked up by a string');
  refuse((name) => !objects.some((object) => object.includes(name)), 'is no property in the source');

  const shortNames = {};
  for (const name of NAMES) {
    const beside = objects.filter((object) => object.includes(name)).flat();
    const rivals = [...beside, ...(probed.has(name) ? NAMES : probed)];
    const taken = rivals.map((other) => shortNames[other] ?? other);
    let index = 0;
    while (taken.includes(shortName(index))) index++;
    shortNames[name] = shortName(index);
  }
  return shortNames;
}
