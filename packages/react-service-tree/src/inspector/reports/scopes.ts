/** Questions about the committed tree that every report asks. */
import type { Binding } from '../../core/bindings/binding.js';
import { sameBinding } from '../../core/bindings/equality.js';
import { type Instance, labelOf } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { find } from '../../core/lookup/find.js';
import { inherited } from '../../core/lookup/queries.js';
import { atDepth, type Entry, nameOf } from '../../core/lookup/table.js';
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { listOf } from './describe.js';

const ids = /* @__PURE__ */ new WeakMap<object, number>();
let lastId = 0;

export function idOf(object: object): number {
  if (!ids.has(object)) ids.set(object, ++lastId);
  return ids.get(object) as number;
}

export const isParameter = (key: Query): boolean => !!key.role && !key.find;

export const liveVersionOf = ({ current, isClosed }: VersionOwner): Version | undefined =>
  isClosed ? undefined : current;

/** Committed scopes only, in the order of creation. */
export const childrenOf = ({ owner }: Version): Version[] =>
  owner.childOwners ? [...owner.childOwners].flatMap((child) => liveVersionOf(child) ?? []) : [];

/** The version, then all below it. */
export function subtreeOf(root: Version): Version[] {
  const versions = [root];
  for (const version of versions) for (const child of childrenOf(version)) versions.push(child);
  return versions;
}

/** A key's entries in one list: its binding, then each decorator. */
export const stackOf = (entry: Entry | undefined): Entry[] => (entry ? [...stackOf(entry.inner), entry] : []);

/** What an instance's decorators wrap, innermost first, then the instance itself. */
export const layersOf = (instance: Instance): Instance[] =>
  instance.binding.kind === 'decorator' ? [...layersOf(instance.deps[0] as Instance), instance] : [instance];

export const declares = (version: Version, binding: Binding): boolean =>
  stackOf(version.entriesByKey.get(binding.key)).some((own) => sameBinding(own.binding, binding));

/** The name of the scope whose binding of `key` this one would hide. */
export function overriddenBy(version: Version, key: Query): string | undefined {
  const above = find(inherited(key), version, version)?.entry;
  return above && above.binding.kind !== 'default' ? nameOf(atDepth(version, above.depth)) : undefined;
}

/** For an instance that lives below its binding: the path to each binding that has drawn it down there. */
export function overridesBehind(instance: Instance): Instance[][] {
  const { owner } = instance;
  if (owner.depth <= instance.declaredAt) return [];
  const causes: Instance[][] = [];
  const paths = new Map([[instance, [instance]]]);
  for (const [step, path] of paths) {
    if (step.declaredAt === owner.depth && step.binding.kind !== 'query' && !isParameter(step.binding.key))
      causes.push(path);
    else
      for (const dep of step.deps) if (dep.owner === owner && !paths.has(dep)) paths.set(dep, [...path, dep]);
  }
  return causes;
}

/** Whether the instance's own provider only decorates its key, which is bound further up. */
export const onlyDecorates = (instance: Instance): boolean =>
  instance.binding.kind === 'decorator' &&
  !layersOf(instance).some(
    ({ binding, declaredAt }) => binding.kind !== 'decorator' && declaredAt === instance.declaredAt,
  );

/** "provides A and B, and decorates C", for the paths that `overridesBehind` gives. */
export function describeOverrides(
  paths: readonly (readonly Instance[])[],
  verb: 'provides' | 'overrides',
  name: (path: readonly Instance[]) => string = (path) => labelOf(path.at(-1) as Instance),
): string {
  const decorated = paths.filter((path) => onlyDecorates(path.at(-1) as Instance));
  const bound = paths.filter((path) => !decorated.includes(path));
  return [
    bound.length && `${verb} ${listOf(bound.map(name))}`,
    decorated.length && `decorates ${listOf(decorated.map(name))}`,
  ]
    .filter(Boolean)
    .join(', and ');
}
