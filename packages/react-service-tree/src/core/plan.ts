/**
 * Which instance answers a query. Planning walks the whole graph below it and builds nothing. An
 * instance is identified by its home, its binding and its dependencies, so neither the order of
 * requests nor a new frame can change it unless one of those differs.
 */
import { type Binding, sameBinding, sameItems } from './bindings.js';
import { assertQuery } from './checks.js';
import { type Frame, frameAt, type Home, nameOf } from './frame.js';
import { createLife, type Life, use } from './life.js';
import { find, type Match, type Site } from './lookup.js';
import { ServiceError } from './ServiceError.js';
import type { Query } from './token.js';

/** The longest chain of dependencies. It keeps every walk of the graph well inside the call stack. */
export const MAX_CHAIN = 1000;

/** One service, built or not. A transient one is only a template: each user builds a copy of it. */
export interface Instance {
  readonly binding: Binding;
  readonly deps: readonly Instance[];
  readonly home: Home;
  /** The length of the longest chain that starts here. */
  readonly height: number;
  readonly transient: boolean;
  /** Its `value` is the service. */
  readonly life: Life;
  /** The life of the last frame of its home to plan it. */
  plannedBy?: Life;
  /** For a transient copy: the dependant that it was made for. */
  owner?: Instance | undefined;
  /** `deps`, with its own copies of the transient ones. */
  args?: Instance[];
  /** Development only. */
  building?: boolean;
  ready?: boolean;
  pending?: Promise<void> | undefined;
  failure?: { cause: unknown; retry?: () => void } | undefined;
  /** Committed code has used it, so its `onMount` may run. */
  wanted?: boolean;
}

export function createInstance(
  binding: Binding,
  deps: readonly Instance[],
  home: Home,
  height: number,
): Instance {
  const life = createLife(binding.key.label, home.depth * MAX_CHAIN + height);
  let transient = binding.options.lifetime === 'transient';
  let passes = binding.passes ?? 0;
  use(life, home.life);
  for (const dep of deps) {
    use(life, dep.life);
    transient ||= passes-- > 0 && dep.transient;
  }
  return { binding, deps, home, height, transient, life };
}

export const labelsOf = (path: readonly Match[]): string[] => path.map(([entry]) => entry.binding.key.label);

export function missing(query: Query, from: Frame, site: Site, path: readonly Match[]): ServiceError {
  const scopes: string[] = [];
  find(query, from, site, (_, frame) => frame && scopes.push(nameOf(frame)) > 0);
  return new ServiceError('missing', [...labelsOf(path), query.label], { scopes });
}

export const isOnPath = ([entry, from]: Match, path: readonly Match[]): boolean =>
  path.some((step) => step[0] === entry && step[1] === from);

function plan(query: Query, asker: Frame, site: Site, path: Match[]): Instance {
  const match = find(query, asker, site);
  if (!match) throw missing(query, asker, site, path);
  const [entry, from] = match;
  const { binding } = entry;
  let instance = from.memo.get(entry);
  if (instance) return instance;

  const isCycle = isOnPath(match, path);
  path.push(match);
  if (isCycle) throw new ServiceError('cycle', labelsOf(path));
  const deps: Instance[] = [];
  let depth = entry.frame.depth;
  let height = 1;
  for (const depQuery of entry.deps ?? binding.deps) {
    const dep = path.length < MAX_CHAIN && plan(depQuery, from, entry, path);
    // A chain at the limit is too long to read: where it starts is enough.
    if (!dep || dep.height >= MAX_CHAIN) throw new ServiceError('too-deep', labelsOf(path).slice(0, 1));
    deps.push(dep);
    depth = Math.max(depth, dep.home.depth);
    height = Math.max(height, dep.height + 1);
  }
  path.pop();

  const { home, life } = frameAt(from, depth);
  const others = home.instances.get(binding.key)?.filter((other) => !other.life.closed) ?? [];
  instance = others.find(
    (other) => !other.life.doomed && sameBinding(other.binding, binding) && sameItems(other.deps, deps),
  );
  if (!instance) {
    instance = createInstance(binding, deps, home, height);
    home.instances.set(binding.key, others.concat(instance));
  }
  if (instance.plannedBy !== life) {
    instance.plannedBy = life;
    use(life, instance.life);
  }
  // A stand-in's entry is new on every lookup, so it would never be found again.
  if (binding.identity.length > 1) from.memo.set(entry, instance);
  return instance;
}

export function assertAnswerable(frame: Frame, query: Query): void {
  assertQuery(query);
  if (frame.life.closed) throw new ServiceError('disposed', [query.label], { scopes: [nameOf(frame)] });
}

/** The instance that `frame` gives for `query`, built or not. */
export function resolve(frame: Frame, query: Query): Instance {
  let instance = frame.memo.get(query);
  if (instance && !frame.life.closed) return instance;
  assertAnswerable(frame, query);
  instance = plan(query, frame, { frame }, []);
  frame.memo.set(query, instance);
  return instance;
}
