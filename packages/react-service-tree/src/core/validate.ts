import { provideValue, type Services } from './bindings.js';
import { checkKeys, checkOptions } from './checks.js';
import { frameOf } from './createScope.js';
import { createFrame, type Frame, flatten } from './frame.js';
import type { Locator } from './locator.js';
import { type Entry, find, type Match, type Site } from './lookup.js';
import { isOnPath, labelsOf, MAX_CHAIN, missing } from './plan.js';
import { ServiceError } from './ServiceError.js';
import type { AnyKey, Query } from './token.js';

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
  requires?: readonly AnyKey[] | undefined;
}

/**
 * Checks a list of bindings, and everything they depend on, without building anything. Returns every
 * problem; an empty array means that each key in the list resolves.
 *
 * @example expect(validate(checkoutServices, { requires: [Api] })).toEqual([]);
 */
export function validate(services: Services, options?: ValidateOptions): Problem[] {
  if (process.env.NODE_ENV !== 'production') {
    checkOptions(options, 'validate', { parent: 'object', requires: 'array' });
    checkKeys(options?.requires, 'requires');
  }
  const errors: ServiceError[] = [];
  let parent = options?.parent && frameOf(options.parent, 'parent');
  const assumed = options?.requires?.filter((key) => !parent || !find(key, parent, { frame: parent })) ?? [];
  if (assumed.length) {
    const bindings = assumed.map((key) => provideValue(key, undefined));
    parent = createFrame({ parent, bindings, name: '(requires)' }, errors);
  }
  const frame = createFrame({ parent, bindings: flatten(services), name: '(this list)' }, errors);

  const heights = new Map<Frame, Map<Entry, number>>();
  const path: Match[] = [];
  /** Returns the length of the longest chain that starts at the query. */
  function visit(query: Query, asker: Frame, site: Site): number {
    const match = find(query, asker, site);
    if (!match) errors.push(missing(query, asker, site, path));
    else if (isOnPath(match, path)) errors.push(new ServiceError('cycle', labelsOf([...path, match])));
    else return path.length < MAX_CHAIN ? measure(match) : 1;
    return 0;
  }
  function measure(match: Match): number {
    const [entry, from] = match;
    const known = heights.get(from) ?? new Map<Entry, number>();
    heights.set(from, known);
    if (!known.has(entry)) {
      path.push(match);
      const deps = entry.deps ?? entry.binding.deps;
      known.set(entry, 1 + deps.reduce((longest, dep) => Math.max(longest, visit(dep, from, entry)), 0));
      path.pop();
    }
    return known.get(entry) as number;
  }

  const [tooDeep] = [...frame.entries.keys()].filter((key) => visit(key, frame, { frame }) > MAX_CHAIN);
  if (tooDeep) errors.push(new ServiceError('too-deep', [tooDeep.label]));
  const distinct = new Map(errors.map((error) => [error.message, error]));
  return [...distinct.values()].map(({ code, path, message }) => ({
    code: code as Problem['code'],
    path,
    message,
  }));
}
