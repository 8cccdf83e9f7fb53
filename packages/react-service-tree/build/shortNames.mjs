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
  putBack unmount place childOwners drafts standIn root recall tell replaced attempt skipped isTransient inherit_
  last entry checks use suspect bindings_ isClient versions cell forced handOver owner value_ needs version
  waiting slot name_ lent binding keys_ create activity fiber rounds boundaries renderAgain stateless gate catchUp
  held topFiber strikes staleShape lentDepth tree shape_ abort_ committedProps propsAbove changes renderedProps
  hasSuspended askAgain seenFrom stage view ownFiber pending passTo committed answers updates channels seen
  isCommitted holder template lanes_ isLoop parent_ owed isBorrowed current_ backlogs tracking state_ depth
  provider earlier keeps successorOf older passes disposalErrors onEnd indexes isShown holds request close
  scheduled transitions rendered mounted onUnheld isClosed interrupt open onReplace hold chainLength
  args role_ end letGo first isOrphaned seals past isHidden doubts since variants latestFunctions release
  mountable newer lookedAt dispose_ mayCommitLate awaited endedAt inOrder hasDefaults successor spare byPath
  resets witnesses trial planned declaredAt awaitUser tracked isReplaced instances spreads isNew replacedIn
  instance include unstable watchers dependant disposal askToCatchUp given rerender plan leave count
  needsSuccessor inner holdOnParent locator countResets memo isCurrent isDeferred subscribeToResets entriesByKey
  onClose handle output recent loans lastWait caughtUpWith closesWhenUnused content wakeUp holders`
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
