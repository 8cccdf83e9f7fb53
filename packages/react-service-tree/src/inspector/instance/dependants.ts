/** Who uses an instance. It plans, and builds nothing. */
import { type Instance, instancesOf } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { sameInstance } from '../../core/scopes/plan.js';
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { healthAt } from '../reports/health.js';
import { behind, idsOf, isLease, sharesAround } from '../reports/perId.js';
import { isParameter, layersOf, subtreeOf } from '../reports/scopes.js';

/** Whether `given` is the instance, a copy or a lease of it, or the answer to a query such as `all` that has it. */
export function leadsTo(given: Instance, instance: Instance): boolean {
  const real = isLease(given) ? (given.args?.[0] ?? behind(given)) : given;
  return (
    sameInstance(real.template ?? real, instance) ||
    (isParameter(instance.binding.key) &&
      real.binding.key === instance.binding.key &&
      Object.is(real.binding.source, instance.binding.source)) ||
    (real.binding.kind === 'query' && real.deps.some((dep) => leadsTo(dep, instance)))
  );
}

/**
 * The services that list the instance as a dependency: those among the `keys` of `version`, and all that are
 * bound or built in the instance's provider or below.
 */
export function dependantsOf(instance: Instance, version: Version, keys: readonly Query[]): Instance[] {
  const home = (instance.owner as VersionOwner).current ?? version;
  const candidates = new Set<Instance>();
  const add = (given: Instance | undefined): void => {
    for (const layer of given ? layersOf(behind(given)) : []) candidates.add(layer);
  };
  for (const key of keys) add(healthAt(version, key).instance);
  for (const below of subtreeOf(home)) {
    for (const key of below.entriesByKey.keys()) add(healthAt(below, key).instance);
    for (const other of instancesOf(below)) if (other.state !== 'planned') add(other);
  }
  for (const shares of sharesAround(home).values()) for (const share of shares) add(share.instance);

  const dependants = [...candidates].filter(
    ({ binding, deps }) => binding.kind !== 'query' && deps.some((dep) => leadsTo(dep, instance)),
  );
  // A plan for any id stands in only while no id has an instance.
  const perId = new Set(
    dependants.flatMap((other) => (!isLease(other) && idsOf(other).length ? other.binding.key : [])),
  );
  return dependants.filter((other) => !isLease(other) || !perId.has(other.binding.key));
}
