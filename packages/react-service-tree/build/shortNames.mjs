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
  unmount lentDepth owed inherit_ childOwners keys_ entry root place tracking request renderedProps held
  keeps stateless successorOf byPath close suspect open isCommitted holders watchers passTo boundaries standIn
  onUnheld recall last shape_ endedAt committedProps checks bindings_ drafts isTransient skipped versions attempt
  awaited spreads create cell seenFrom tell first count askAgain use changes byPlace name_ older lent replaced
  topFiber pending forced slot since view interrupt hasSuspended fiber strikes output activity holder earlier
  owner gate askToCatchUp provider version catchUp value_ staleShape renderAgain needs propsAbove tree release
  rounds doubts answers seen given newer abort_ parent_ end waiting isBorrowed isClient template letGo state_
  scheduled committed stage isShown updates current_ isReplaced binding chainLength depth replacedIn disposal
  lookedAt lanes_ channels hold past dispose_ recent isNew onEnd mounted disposalErrors args backlogs rerender
  onReplace holds seals isHidden successor resets unstable byPosition rendered isClosed needsSuccessor hasDefaults
  role_ isDeferred transitions handOver instances memo tracked ownFiber witnesses subscribeToResets planned
  latestFunctions loans dependant isOrphaned declaredAt variants mountable content entriesByKey holdOnParent
  locator isCurrent wakeUp lastWait inner instance onClose handle closesWhenUnused awaitUser
  mayCommitLate caughtUpWith leave putBack include inOrder countResets plan
  trial passes spare isLoop`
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
