import { assertQuery } from '../core/checks.js';
import { frameOf } from '../core/createScope.js';
import { type Frame, frameAt, nameOf } from '../core/frame.js';
import type { Locator } from '../core/locator.js';
import { type Entry, find } from '../core/lookup.js';
import { type Instance, resolve } from '../core/plan.js';
import type { ServiceError } from '../core/ServiceError.js';
import type { Query } from '../core/token.js';
import { declares, type ServiceState, stateOf } from './inspect.js';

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

function overridesBehind(instance: Instance, frame: Frame): string[][] {
  const causes: string[][] = [];
  const paths = new Map([[instance, [instance.life.label]]]);
  for (const [step, path] of paths) {
    if (declares(frame, step.binding)) causes.push(path);
    else {
      for (const dep of step.deps) {
        if (dep.home === instance.home && !paths.has(dep)) paths.set(dep, [...path, dep.life.label]);
      }
    }
  }
  return causes;
}

function origin({ binding, frame }: Entry): string {
  if (binding.kind === 'default') return "Nothing provides it, so it is the token's default.";
  if (binding.kind === 'query') return 'It is the answer to a query, not a binding.';
  return `It is ${binding.kind === 'decorator' ? 'decorated' : 'bound'} in ${nameOf(frame)}.`;
}

function placement(instance: Instance, rebuiltFor: readonly string[][]): string {
  const home = instance.home.life.label;
  const causes = rebuiltFor.map((path) => `${path.at(-1)} (${path.join(' → ')})`).join(' and ');
  if (instance.transient) {
    return `It is transient: each user gets its own${causes && `, built with ${home}'s ${causes}`}.`;
  }
  if (causes) return `${home} has its own instance, because it provides ${causes}.`;
  if (instance.binding.options.lifetime === 'singleton')
    return `It is a singleton of ${home}, whatever is overridden below.`;
  return `It is ${home}'s instance: nothing that it depends on is overridden further down.`;
}

export function explainAt(frame: Frame, query: Query): Explanation {
  assertQuery(query);
  const [entry] = find(query, frame, { frame }) ?? [];
  const known = { key: query.label, foundIn: entry && nameOf(entry.frame) };
  let instance: Instance;
  try {
    instance = resolve(frame, query);
  } catch (error) {
    const { code, path } = error as ServiceError;
    return {
      ...known,
      rebuiltFor: [],
      summary: `It cannot be resolved here (${code}: ${path.join(' → ')}).`,
    };
  }
  const isRebuilt = instance.home.depth > (entry as Entry).frame.depth;
  const rebuiltFor = isRebuilt ? overridesBehind(instance, frameAt(frame, instance.home.depth)) : [];
  const cause = instance.failure?.cause;
  const failure = instance.failure
    ? ` Building it failed: ${cause instanceof Error ? cause.message : String(cause)}`
    : '';
  return {
    ...known,
    livesIn: instance.home.life.label,
    rebuiltFor,
    state: instance.transient ? undefined : stateOf(instance),
    summary: `${origin(entry as Entry)} ${placement(instance, rebuiltFor)}${failure}`,
  };
}

/**
 * Where a scope finds a key, who owns the instance, and which override caused a rebuild. Builds nothing.
 *
 * @example explain(north, Producer).summary
 */
export const explain = (scope: Locator, query: Query): Explanation =>
  explainAt(frameOf(scope, 'explain'), query);
