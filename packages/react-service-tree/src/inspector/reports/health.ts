/** Whether a service works, and if not, why. It plans, and builds nothing. */
import type { ServiceError } from '../../core/errors/ServiceError.js';
import { type Instance, labelOf } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { resolve, tryResolve } from '../../core/scopes/plan.js';
import type { Version } from '../../core/scopes/version.js';
import { messageOf } from './describe.js';
import { subtreeOf } from './scopes.js';

/**
 * A `failed` service threw. A `broken` one cannot be built, for a fault in what it needs. A `partial` one
 * lacks a dependency that providers further down supply, as it may be meant to.
 */
export type Status = 'unbuilt' | 'loading' | 'ready' | 'transient' | 'partial' | 'broken' | 'failed';

export interface Health {
  readonly status: Status;
  readonly cause?: string | undefined;
  /** Absent if it cannot be resolved. */
  readonly instance?: Instance | undefined;
}

export const isFaulty = (status: Status): boolean => status === 'broken' || status === 'failed';

/** Only its user holds a transient's copy, so a failure is known only to one who watched it. */
const copyFailures = /* @__PURE__ */ new WeakMap<Instance, string>();

export function noteCopy({ template, state, value }: Instance): void {
  if (template && state === 'failed') copyFailures.set(template, messageOf(value));
  else if (template) copyFailures.delete(template);
}

function failureBehind(instance: Instance): Instance | undefined {
  const unready = new Set([instance]);
  for (const step of unready) {
    if (step.state === 'failed') return step;
    for (const dep of step.args ?? step.deps) if (dep.state !== 'ready') unready.add(dep);
  }
  return undefined;
}

export function healthOf(instance: Instance): Health {
  const { state, binding } = instance;
  if (state === 'ready' || binding.kind === 'value' || binding.kind === 'latest')
    return { instance, status: 'ready' };
  const failed = failureBehind(instance);
  const cause = failed ? messageOf(failed.value) : copyFailures.get(instance);
  if (failed && failed !== instance)
    return { instance, status: 'broken', cause: `It needs ${labelOf(failed)}, which failed: ${cause}` };
  if (cause !== undefined) return { instance, status: 'failed', cause };
  if (state === 'loading') return { instance, status: 'loading' };
  return { instance, status: instance.transient ? 'transient' : 'unbuilt' };
}

function causeOf({ code, path }: ServiceError): string {
  const chain = path.join(' → ');
  if (code === 'missing')
    return `Nothing provides ${path.at(-1)}, which ${path.length > 2 ? path.at(-2) : 'it'} needs`;
  return code === 'cycle' ? `Its dependencies form a cycle (${chain})` : `${code}: ${chain}`;
}

function isSuppliedBelow(version: Version, key: Query, { code, path }: ServiceError): boolean {
  const supplies = (below: Version): boolean =>
    below.bindings.some((binding) => binding.key.label === path.at(-1)) && !!tryResolve(below, key);
  return code === 'missing' && subtreeOf(version).slice(1).some(supplies);
}

/** The planner remembers its answers but not its errors, which are slow to make. */
const planErrors = /* @__PURE__ */ new WeakMap<Version, Map<Query, ServiceError>>();

export function healthAt(version: Version, key: Query): Health {
  let error = planErrors.get(version)?.get(key);
  if (!error) {
    try {
      return healthOf(resolve(version, key));
    } catch (thrown) {
      error = thrown as ServiceError;
      planErrors.set(version, (planErrors.get(version) ?? new Map<Query, ServiceError>()).set(key, error));
    }
  }
  return isSuppliedBelow(version, key, error)
    ? { status: 'partial', cause: `It needs ${error.path.at(-1)}, which only providers below supply` }
    : { status: 'broken', cause: causeOf(error) };
}
