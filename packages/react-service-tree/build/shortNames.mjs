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
  childOwners root versions inherit_ successorOf bindings_ boundaries forced standIn last use unmount attempt
  name_ holders request tree place topFiber version isTransient fiber binding rounds count value_ isClient
  stateless channels lentDepth committed drafts slot propsAbove gate needs passTo owner backlogs abort_ waiting
  resets cell catchUp watchers since lanes_ given view earlier indexes activity answers scheduled pending template
  committedProps handOver updates askToCatchUp suspect parent_ endedAt state_ recall tracking interrupt staleShape
  checks current_ renderedProps seen isBorrowed lent replaced depth isCommitted changes disposalErrors held
  chainLength isOrphaned holds isClosed entry putBack entriesByKey past onEnd keys_ hold owed recent create spare
  first onReplace holder output args provider skipped transitions stage isShown wakeUp dispose_ hasDefaults
  ownFiber seenFrom rerender latestFunctions content tracked mayCommitLate askAgain awaited byPath release
  lookedAt mountable holdOnParent strikes isHidden planned variants unstable plan seals awaitUser open instance
  end caughtUpWith tell dependant subscribeToResets shape_ isReplaced trial isDeferred older letGo handle lastWait
  include rendered isNew keeps inner role_ close replacedIn instances renderAgain doubts onClose mounted witnesses
  onUnheld declaredAt countResets memo hasSuspended locator closesWhenUnused disposal newer passes leave inOrder
  isLoop spreads isCurrent loans successor needsSuccessor`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnorvdsailCcpZhbgzTBmRfLwPqSuJNAkHjYUIE$OGVWKFDQMX';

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
