/** Finds all that rests on an instance. The work grows with what it finds, so a list's rows can each reload. */
import { holdersOf } from '../../instances/holds.js';
import { type Instance, instancesOf, isOpen, subtreeOf } from '../../instances/instance.js';
import type { Follower } from '../../instances/replacing.js';
import type { Version, VersionOwner } from '../../scopes/version.js';

export interface Affected {
  /** The target first. */
  readonly instances: Set<Instance>;
  /** Those that may give one of the instances, or have it among their plans. */
  readonly versions: Set<Version>;
  readonly followers: [Follower, Instance][];
}

const isInstance = (holder: object): holder is Instance => !!(holder as Instance).binding;
const isVersion = (holder: object): holder is Version => !!(holder as Version).entriesByKey;
const isFollower = (holder: object): holder is Follower => !!(holder as Follower).onReplace;

/**
 * It takes two ways in turn. What has been built and has to be closed holds its arguments, so holds lead to it.
 * Anything else is a plan of some version, in the scope of what it rests on or below.
 */
export function affectedBy(target: Instance): Affected {
  const affected: Affected = { instances: new Set([target]), versions: new Set(), followers: [] };
  let owners = new Set<VersionOwner>();
  const foundInVersions = new Set<Instance>();
  let remaining = 1;
  for (const instance of affected.instances) {
    const { size } = affected.instances;
    for (const holder of holdersOf(instance)) {
      if (isInstance(holder)) {
        if (!holder.isReplaced && isOpen(holder)) affected.instances.add(holder);
      } else if (isFollower(holder)) affected.followers.push([holder, instance]);
      else if (isVersion(holder) && !foundInVersions.has(instance)) owners.add(holder.owner);
    }
    remaining += affected.instances.size - size - 1;
    if (remaining) continue;
    for (const plan of plansOn(affected, owners)) {
      foundInVersions.add(plan);
      affected.instances.add(plan);
      remaining++;
    }
    owners = new Set();
  }
  return affected;
}

/** The plans, in the owners and below, that rest on what has been found and are not among it yet. */
function plansOn({ instances, versions }: Affected, roots: Set<VersionOwner>): Instance[] {
  const answers = new Map<Instance, boolean>();
  const isAffected = (plan: Instance): boolean => {
    if (instances.has(plan)) return true;
    if (!answers.has(plan)) answers.set(plan, plan.deps.some(isAffected));
    return answers.get(plan) as boolean;
  };
  const visited = new Set<VersionOwner>();
  for (const root of roots) {
    for (const owner of visited.has(root) ? [] : subtreeOf(root)) {
      visited.add(owner);
      for (const version of owner.isClosed ? [] : owner.versions) {
        versions.add(version);
        instancesOf(version).forEach(isAffected);
      }
    }
  }
  return [...answers.keys()].filter((plan) => answers.get(plan));
}
