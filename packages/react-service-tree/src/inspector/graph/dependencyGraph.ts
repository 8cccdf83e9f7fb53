/**
 * A service's dependencies, laid out on a grid from left to right. One that is needed twice is drawn twice
 * and unfolded once, so no lines cross. It follows lookups, not instances: a broken service has no instance.
 */
import { isConstant } from '../../core/bindings/constant.js';
import { sameBinding } from '../../core/bindings/equality.js';
import type { Instance } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { find, isOnPath, type Match } from '../../core/lookup/find.js';
import { nameOf, tableAt } from '../../core/lookup/table.js';
import { tryResolve } from '../../core/scopes/plan.js';
import type { Version } from '../../core/scopes/version.js';
import { describeValue } from '../reports/describe.js';
import { healthAt, healthOf, type Status } from '../reports/health.js';
import { layersOf, overridesBehind } from '../reports/scopes.js';

export type Role = 'service' | 'rebuilt' | 'override' | 'repeat' | 'argument' | 'missing' | 'cycle';

export interface GraphNode {
  readonly parent: GraphNode | undefined;
  readonly column: number;
  readonly row: number;
  readonly label: string;
  readonly detail: string;
  readonly role: Role;
  readonly status?: Status | undefined;
}

export const MAX_NODES = 150;

function instanceFor({ entry: { binding }, from }: Match<Version>): Instance | undefined {
  const outermost = tryResolve(from, binding.key);
  return outermost && layersOf(outermost).find((layer) => sameBinding(layer.binding, binding));
}

function detailOf({ entry, from }: Match<Version>, role: Role, instance: Instance | undefined): string {
  const boundIn = nameOf(tableAt(from, entry.depth));
  const { kind } = entry.binding;
  if (role === 'repeat') return 'as above';
  if (role === 'rebuilt') return `rebuilt in ${instance?.owner.name}`;
  if (kind === 'default') return "the token's default";
  if (kind === 'decorator') return `decorated in ${boundIn}`;
  return `${role === 'override' ? 'override in' : 'from'} ${boundIn}`;
}

/** The nodes, each after the one that needs it. It stops at `MAX_NODES`. */
export function dependencyGraph(version: Version, key: Query): GraphNode[] {
  const nodes: GraphNode[] = [];
  const drawn = new Set<object>();
  const root = tryResolve(version, key);
  const causes = root ? overridesBehind(root) : [];
  const overrides = new Set(causes.map((path) => path.at(-1)));
  const rebuilt = new Set(causes.flat());

  function add(
    parent: GraphNode | undefined,
    content: Omit<GraphNode, 'parent' | 'column' | 'row'>,
  ): GraphNode {
    const last = nodes.at(-1);
    // A first dependency stands beside its dependant; any other starts a row.
    const row = last ? last.row + (last === parent ? 0 : 1) : 0;
    const node = { ...content, parent, column: parent ? parent.column + 1 : 0, row };
    nodes.push(node);
    return node;
  }

  function roleOf(instance: Instance | undefined, identity: object): Role {
    if (drawn.has(identity)) return 'repeat';
    if (instance && overrides.has(instance)) return 'override';
    return instance && rebuilt.has(instance) ? 'rebuilt' : 'service';
  }

  function visit(query: Query, path: Match<Version>[], parent?: GraphNode, planned?: Instance): void {
    const { label } = query;
    const match = find(query, path.at(-1)?.from ?? version, path.at(-1)?.entry ?? version);
    if (!match) return void add(parent, { label, role: 'missing', detail: 'nothing provides it' });
    if (isOnPath(match, path)) return void add(parent, { label, role: 'cycle', detail: 'closes a cycle' });

    const { binding, deps } = match.entry;
    const instance = planned ?? instanceFor(match);
    const role = roleOf(instance, instance ?? match.entry);
    if (deps.length) drawn.add(instance ?? match.entry);
    const node =
      binding.kind === 'query'
        ? add(parent, { label, role: role === 'service' ? 'argument' : role, detail: 'query' })
        : add(parent, {
            label,
            role,
            detail: detailOf(match, role, instance),
            status: (instance ? healthOf(instance) : healthAt(match.from, binding.key)).status,
          });
    if (role === 'repeat') return;

    let index = 0;
    for (const argument of binding.kind === 'query' ? deps : binding.listed) {
      if (nodes.length >= MAX_NODES) return;
      if (isConstant(argument))
        add(node, { label: describeValue(argument.constant), role: 'argument', detail: 'constant' });
      else visit(argument, [...path, match], node, instance?.deps[index++]);
    }
  }

  visit(key, [], undefined, root);
  return nodes;
}
