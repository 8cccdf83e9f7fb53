import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readObjects } from './objects.mjs';

/**
 * Properties that only the engine uses. The build gives them short names, which saves users about 1,400 bytes.
 *
 * A name may be listed only if no other object has it: none of React's, the DOM's or a user's, and no public type.
 * The fields of keys and bindings stay too, as those pass between versions. A name that is left out costs only bytes.
 * The most used come first, and get the shortest.
 */
const NAMES = `
  owner root provider fiber tracking place depth view hold drafts strikes isClosed held unstable holds template end
  committed past isClient args attempt channels output pending instances stage unmount standIn versions isTransient
  rerender binding version entry changes slot seals release updates successor isShown tracked endedAt childOwners
  mountable isCurrent older skipped activity onEnd owed ownFiber scheduled suspect watchers rendered first
  disposalErrors seenFrom transitions newer answers dependant lent isNew backlogs boundaries committedProps
  declaredAt earlier holdOnParent isBorrowed isHidden isOrphaned moveOn planned last replaced use tree chainLength
  holder catchUp disposal isDeferred lentDepth letGo loans renderAgain stateless witnesses checks count isReplaced
  awaited closesWhenUnused forced gate handle hasDefaults holders interrupt isCommitted keeps lookedAt needs onClose
  propsAbove renderedProps replacedIn rounds staleShape waiting given memo recent latestFunctions topFiber byPath
  cell handOver hasSuspended onUnheld request resets variants askToCatchUp since subscribeToResets content
  entriesByKey instance locator needsSuccessor recall spreads successorOf tell askAgain open close create passTo
  mounted lastWait onReplace wakeUp inner awaitUser`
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
export function assignShortNames(home) {
  const { objects, probed, quoted } = readObjects(home);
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
