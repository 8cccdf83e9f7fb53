import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readObjects } from './objects.mjs';

/**
 * Properties that only the engine uses. The build gives them short names, which saves users about 1,400 bytes.
 *
 * A name may be listed only if no other object has it: none of React's, the DOM's or a user's, and no public type.
 * The fields of keys and bindings stay too, as those pass between versions. A name that is left out costs only bytes.
 * A name that ends in `_` is made by `privateWords.mjs`. Any order works. The first get the commonest letters, so the
 * most used should come early.
 */
const NAMES = `
  template needs endedAt root onUnheld fiber transitions view waiting rendered isDeferred askToCatchUp owner
  drafts checks cell isClosed state_ place stateless unmount parent_ end catchUp strikes planned holdOnParent
  answers pending seals rerender version onEnd isTransient slot holds unstable seenFrom letGo resets provider
  loans lastWait awaited spreads stage keeps isCurrent owed dispose_ args scheduled past skipped changes instances
  inner label_ held recall onReplace committed lookedAt tracking use lentDepth dependant hasDefaults topFiber
  depth handOver bindings_ declaredAt entry versions current_ witnesses passTo memo close last replaced mountable
  open renderAgain childOwners variants moveOn subscribeToResets output binding activity isBorrowed locator
  isOrphaned chainLength closesWhenUnused suspect older tracked earlier successor boundaries backlogs
  renderedProps onClose successorOf isShown disposal isClient lent askAgain tell byPath mounted gate interrupt
  since given holder latestFunctions attempt release rounds byPosition count hold abort_ create needsSuccessor
  tree handle channels isCommitted isHidden forced recent awaitUser content inherit_ entriesByKey instance
  disposalErrors request byPlace holders propsAbove standIn committedProps staleShape first watchers hasSuspended
  keys_ replacedIn newer ownFiber isNew value_ role_ wakeUp isReplaced name_ lanes_ updates`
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
