import type { ServiceError } from '../../core/errors/ServiceError.js';
import { type Instance, labelOf } from '../../core/instances/instance.js';
import { queryOf } from '../../core/keys/token.js';
import type { Query, QueryLike } from '../../core/keys/types.js';
import { find } from '../../core/lookup/find.js';
import { atDepth, type Entry, nameOf } from '../../core/lookup/table.js';
import { type Locator, versionOf } from '../../core/scopes/locator.js';
import { resolve, tryResolve } from '../../core/scopes/plan.js';
import type { Version } from '../../core/scopes/version.js';
import { listOf } from './describe.js';
import { healthAt, healthOf } from './health.js';
import { type ServiceState, stateOf } from './inspect.js';
import { behind, idsOf } from './perId.js';
import {
  describeOverrides,
  isParameter,
  onlyDecorates,
  overriddenBy,
  overridesBehind,
  subtreeOf,
} from './scopes.js';

/** Why a scope gives the instance that it does. */
export interface Explanation {
  readonly key: string;
  /** The scope whose binding answers. Absent if none does. */
  readonly foundIn?: string | undefined;
  /** The scope that owns the instance. Absent if it cannot be resolved. */
  readonly livesIn?: string | undefined;
  /** For each binding of `livesIn` that made it rebuild the service: the path of keys to that binding. */
  readonly rebuiltFor: readonly (readonly string[])[];
  /** Absent if it is transient or cannot be resolved. */
  readonly state?: ServiceState | undefined;
  /** The same in a few sentences. */
  readonly summary: string;
}

function origin({ binding, depth }: Entry, version: Version): string {
  if (binding.kind === 'default') return "Nothing provides it, so it is the token's default.";
  if (binding.kind === 'query') return 'It is the answer to a query, not a binding.';
  return `It is ${binding.kind === 'decorator' ? 'decorated' : 'bound'} in ${nameOf(atDepth(version, depth))}.`;
}

/** "Currency (Cart → Prices → Currency)". */
const withPath = (path: readonly Instance[]): string =>
  `${labelOf(path.at(-1) as Instance)} (${path.map(labelOf).join(' → ')})`;

function placement(instance: Instance): string {
  const home = instance.owner.name;
  const paths = overridesBehind(instance);
  const causes = describeOverrides(paths, 'provides', withPath);
  if (instance.isTransient) {
    return `It is transient: each user gets its own${causes && `, built with ${home}'s ${listOf(paths.map(withPath))}`}.`;
  }
  const ids = listOf(idsOf(instance).map(labelOf));
  if (ids && !isParameter(instance.binding.key)) {
    const where = causes && ` ${home} has its own, because it ${causes}.`;
    return `It has one instance for each ${ids}, shared by all who give an equal one.${where}`;
  }
  if (causes) return `${home} has its own instance, because it ${causes}.`;
  if (instance.binding.options.lifetime === 'singleton')
    return `It is a singleton of ${home}, whichever of its dependencies are overridden below.`;
  return `It is ${home}'s instance.`;
}

const MAX_NAMED = 5;

/** Why a provider has an instance of its own: "overrides Fuel", "decorates it". */
function deedOf(version: Version, instance: Instance): string {
  const paths = overridesBehind(instance);
  if (!paths.length) return onlyDecorates(instance) ? 'decorates it' : 'binds it again';
  // An optional dependency may be bound here for the first time.
  const hides = (path: readonly Instance[]): boolean =>
    overriddenBy(version, (path.at(-1) as Instance).binding.key) !== undefined;
  return describeOverrides(paths, paths.every(hides) ? 'overrides' : 'provides');
}

/** A sentence on the providers below `version` that do not share its instance. */
function exceptions(version: Version, instance: Instance, query: Query): string {
  const providersBelow = subtreeOf(version).slice(1);
  // A query such as `own` means something else in each scope.
  if (!providersBelow.length || query.find || idsOf(instance).length) return '';
  const others = providersBelow.flatMap((below) => {
    const other = tryResolve(below, query);
    return other?.owner === below.owner ? `${nameOf(below)} ${deedOf(below, other)}` : [];
  });
  if (!others.length) return instance.isTransient ? '' : ' No provider below has another.';
  const named = [...new Set(others)].slice(0, MAX_NAMED);
  const rest = others.length > named.length ? `; and ${others.length - named.length} more` : '';
  return ` ${others.length > 1 ? 'Providers below have their own' : 'One provider below has its own'}: ${named.join('; ')}${rest}.`;
}

export function explainAt(version: Version, query: Query): Explanation {
  const entry = find(query, version, version)?.entry;
  const known = { key: query.label, foundIn: entry && nameOf(atDepth(version, entry.depth)) };
  let instance: Instance;
  try {
    instance = behind(resolve(version, query));
  } catch (error) {
    const anyId = entry && !query.find && healthAt(version, query).instance;
    if (anyId)
      return {
        ...known,
        rebuiltFor: [],
        summary: `${origin(entry, version)} ${placement(anyId)}`,
      };
    const { code, path } = error as ServiceError;
    return {
      ...known,
      rebuiltFor: [],
      summary: `It cannot be resolved here (${code}: ${path.join(' → ')}).`,
    };
  }
  const rebuiltFor = overridesBehind(instance).map((path) => path.map(labelOf));
  const { status, cause } = healthOf(instance);
  const failure = cause === undefined ? '' : ` ${status === 'failed' ? 'Building it failed: ' : ''}${cause}`;
  return {
    ...known,
    livesIn: instance.owner.name,
    rebuiltFor,
    state: instance.isTransient ? undefined : stateOf(instance),
    summary: `${origin(entry as Entry, version)} ${placement(instance)}${exceptions(version, instance, query)}${failure}`,
  };
}

/**
 * Where a scope finds a key, who owns the instance, and which override caused a rebuild. Builds nothing.
 *
 * @example explain(north, Producer).summary
 */
export const explain = (scope: Locator, query: QueryLike): Explanation =>
  explainAt(versionOf(scope, 'explain'), queryOf(query));
