import { flatten, type Services } from '../bindings/binding.js';
import { provideValue } from '../bindings/provide.js';
import { checkOptions } from '../errors/checks.js';
import { DEV } from '../errors/dev.js';
import { ServiceError } from '../errors/ServiceError.js';
import { keysOf } from '../keys/token.js';
import type { KeyLike, Query } from '../keys/types.js';
import { find, isOnPath, labelsOf, type Match, missing } from '../lookup/find.js';
import type { Declaration, Entry, Site, Table } from '../lookup/table.js';
import { type Locator, versionOf } from './locator.js';
import { MAX_CHAIN } from './plan.js';
import { declare } from './version.js';

/** One fault that `validate` found. */
export interface Problem {
  readonly code: 'missing' | 'cycle' | 'duplicate' | 'sealed' | 'too-deep';
  readonly path: readonly string[];
  readonly message: string;
}

/** The second argument of `validate`. */
export interface ValidateOptions {
  /** The scope, or the result of `useLocator()`, that the list would be nested in. */
  parent?: Locator | undefined;
  /** Keys to take as provided from above. */
  requires?: readonly KeyLike[] | undefined;
}

/**
 * Checks a list of bindings, and everything they depend on, without building anything. Returns every
 * problem; an empty array means that each key in the list resolves.
 *
 * @example expect(validate(checkoutServices, { requires: [Api] })).toEqual([]);
 */
export function validate(services: Services, options?: ValidateOptions): Problem[] {
  if (DEV && process.env.NODE_ENV !== 'production') {
    checkOptions(options, 'validate', { parent: 'object', requires: 'array' });
  }
  const errors: ServiceError[] = [];
  let parent = options?.parent && versionOf(options.parent, 'parent');
  const assumed =
    keysOf(options?.requires, 'requires')?.filter((key) => !parent || !find(key, parent, parent)) ?? [];
  if (assumed.length) {
    const bindings = assumed.map((key) => provideValue(key, undefined));
    parent = declare({ bindings, name: '(requires)', inherit: undefined }, parent, undefined, errors);
  }
  const list: Declaration = { bindings: flatten(services), name: '(this list)', inherit: undefined };
  const table = declare(list, parent, undefined, errors);

  const heights = new Map<Table, Map<Entry, number>>();
  const path: Match[] = [];
  /** Returns the length of the longest chain that starts at the query. */
  function visit(query: Query, asker: Table, site: Site): number {
    let match: Match | undefined;
    try {
      match = find(query, asker, site);
    } catch (error) {
      // A `given` of a sealed parameter.
      errors.push(error as ServiceError);
      return 0;
    }
    if (!match) errors.push(missing(query, asker, site, path));
    else if (isOnPath(match, path)) errors.push(new ServiceError('cycle', labelsOf([...path, match])));
    else return path.length < MAX_CHAIN ? measure(match) : 1;
    return 0;
  }
  function measure(match: Match): number {
    const { entry, seenFrom } = match;
    const known = heights.get(seenFrom) ?? new Map<Entry, number>();
    heights.set(seenFrom, known);
    if (!known.has(entry)) {
      path.push(match);
      known.set(
        entry,
        1 + entry.deps.reduce((longest, dep) => Math.max(longest, visit(dep, seenFrom, entry)), 0),
      );
      path.pop();
    }
    return known.get(entry) as number;
  }

  const [tooDeep] = [...table.entriesByKey.keys()].filter((key) => visit(key, table, table) > MAX_CHAIN);
  if (tooDeep) errors.push(new ServiceError('too-deep', [tooDeep.label]));
  const distinct = new Map(errors.map((error) => [error.message, error]));
  return [...distinct.values()].map(({ code, path, message }) => ({
    code: code as Problem['code'],
    path,
    message,
  }));
}
