/**
 * A service's dependencies. One that is needed twice appears twice and is unfolded once, so that no arrows
 * cross. It follows lookups, not instances: a service that cannot be resolved has no instance.
 */
import { type Constant, isConstant } from '../../core/bindings/constant.js';
import { sameBinding } from '../../core/bindings/equality.js';
import type { Instance } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { find, isOnPath, type Match } from '../../core/lookup/find.js';
import { atDepth, nameOf } from '../../core/lookup/table.js';
import { tryResolve } from '../../core/scopes/plan.js';
import type { Version } from '../../core/scopes/version.js';
import type { Describe } from '../reports/describe.js';
import { healthAt, healthOf, isFaulty, type Status } from '../reports/health.js';
import { isParameter, layersOf, overridesBehind } from '../reports/scopes.js';

export type Role = 'service' | 'rebuilt' | 'override' | 'repeat' | 'query' | 'constant' | 'missing' | 'cycle';

export interface GraphNode {
  readonly label: string;
  readonly detail: string;
  readonly role: Role;
  readonly status?: Status | undefined;
  readonly deps: readonly GraphNode[];
}

export const MAX_NODES = 150;

/** Whether the node is on the way to a fault, or else to an override. */
export function markOf({ role, status, deps }: GraphNode): 'fault' | 'override' | undefined {
  if (role === 'missing' || role === 'cycle' || (status && isFaulty(status))) return 'fault';
  if (role === 'query' && deps.some((dep) => markOf(dep) === 'fault')) return 'fault';
  return role === 'override' || role === 'rebuilt' ? 'override' : undefined;
}

const leaf = (role: Role, label: string, detail: string): GraphNode => ({ role, label, detail, deps: [] });

function instanceFor({ entry: { binding }, seenFrom }: Match<Version>): Instance | undefined {
  const outermost = tryResolve(seenFrom, binding.key);
  return outermost && layersOf(outermost).find((layer) => sameBinding(layer.binding, binding));
}

function detailOf({ entry, seenFrom }: Match<Version>, role: Role, instance: Instance | undefined): string {
  const boundIn = nameOf(atDepth(seenFrom, entry.depth));
  const { kind } = entry.binding;
  if (role === 'repeat') return 'repeated';
  if (kind === 'query') return 'query';
  if (role === 'rebuilt') return `rebuilt in ${instance?.owner.name}`;
  if (kind === 'default') return "the token's default";
  if (kind === 'decorator') return `decorated in ${boundIn}`;
  return `${role === 'override' ? 'override in' : 'from'} ${boundIn}`;
}

/** It stops at `MAX_NODES`. */
export function dependencyGraph(version: Version, key: Query, describe: Describe): GraphNode {
  const root = tryResolve(version, key);
  const causes = root ? overridesBehind(root) : [];
  const overrides = new Set<object | undefined>(causes.map((path) => path.at(-1)));
  const rebuilt = new Set<object>(causes.flat());
  const unfolded = new Set<object>();
  let count = 0;

  function roleOf(identity: object, isQuery: boolean): Role {
    if (unfolded.has(identity)) return 'repeat';
    if (overrides.has(identity)) return 'override';
    if (rebuilt.has(identity)) return 'rebuilt';
    return isQuery ? 'query' : 'service';
  }

  function visit(query: Query | Constant, path: Match<Version>[], planned: Instance | undefined): GraphNode {
    count++;
    if (isConstant(query)) return leaf('constant', describe(query.constant), 'constant');
    const { label } = query;
    const match = find(query, path.at(-1)?.seenFrom ?? version, path.at(-1)?.entry ?? version);
    if (isParameter(query) && match?.entry.binding.kind !== 'value')
      return leaf('constant', label, 'a parameter');
    if (!match) return leaf('missing', label, 'nothing provides it');
    if (isOnPath(match, path)) return leaf('cycle', label, 'closes a cycle');

    const { entry, seenFrom } = match;
    const isQuery = entry.binding.kind === 'query';
    const instance = planned ?? instanceFor(match);
    const role = roleOf(instance ?? entry, isQuery);
    const listed = isQuery ? entry.deps : entry.binding.listed;
    if (listed.length) unfolded.add(instance ?? entry);

    const deps: GraphNode[] = [];
    const instances = [...(instance?.deps ?? [])];
    for (const item of role === 'repeat' ? [] : listed) {
      if (count < MAX_NODES)
        deps.push(visit(item, [...path, match], isConstant(item) ? undefined : instances.shift()));
    }
    // Behind `given` stands a query without a name, its plan for any id.
    if (!label && deps[0]) return deps[0];
    const health = isQuery
      ? undefined
      : instance
        ? healthOf(instance)
        : healthAt(seenFrom, entry.binding.key);
    return { label, role, detail: detailOf(match, role, instance), status: health?.status, deps };
  }

  return visit(key, [], root);
}
