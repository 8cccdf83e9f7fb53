/** Whether a service works, and if not, why. It plans, and builds nothing. */
import type { ServiceError } from '../../core/errors/ServiceError.js';
import { holesOf } from '../../core/features/ids/plans.js';
import { type Instance, labelOf } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { resolve, tryResolve } from '../../core/scopes/plan.js';
import type { Version } from '../../core/scopes/version.js';
import { messageOf } from './describe.js';
import { behind, planForAnyId } from './perId.js';
import { subtreeOf } from './scopes.js';

/**
 * A `failed` service threw. A `broken` one cannot be built, for a fault in what it needs. A `partial` one
 * lacks a dependency that providers further down supply, as it may be meant to. One `per id` lacks only an id.
 */
export type Status =
  'unbuilt' | 'loading' | 'ready' | 'transient' | 'per id' | 'partial' | 'broken' | 'failed';

export interface Health {
  readonly status: Status;
  readonly cause?: string | undefined;
  /** Absent if it cannot be resolved. For a service per id, a plan if there is no instance. */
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

export function healthOf(plan: Instance): Health {
  if (holesOf(plan).length) return { instance: plan, status: 'per id' };
  const instance = behind(plan);
  const { state, binding } = instance;
  if (state === 'ready' || binding.kind === 'value' || binding.kind === 'latest')
    return { instance, status: 'ready' };
  const failed = failureBehind(instance);
  const cause = failed ? messageOf(failed.value) : copyFailures.get(instance);
  if (failed && failed !== instance)
    return { instance, status: 'broken', cause: `It needs ${labelOf(failed)}, which failed: ${cause}` };
  if (cause !== undefined) return { instance, status: 'failed', cause };
  if (state === 'loading') return { instance, status: 'loading' };
  return { instance, status: instance.isTransient ? 'transient' : 'unbuilt' };
}

function causeOf({ code, path: steps }: ServiceError): string {
  // The inspector's own `given` is no part of the user's chain.
  const path = steps.slice(steps.findIndex((step) => !step.startsWith('given(')));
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

/** The planner remembers its answers but not its errors, which are slow to make. Plans are not kept, as they end. */
const planErrors = /* @__PURE__ */ new WeakMap<Version, Map<Query, ServiceError | 'may need an id'>>();

function planOf(version: Version, key: Query): Instance | ServiceError {
  const known = planErrors.get(version) ?? new Map<Query, ServiceError | 'may need an id'>();
  const error = known.get(key);
  if (error && error !== 'may need an id') return error;
  try {
    return error ? planForAnyId(version, key) : resolve(version, key);
  } catch (thrown) {
    const mayNeedId = !error && (thrown as ServiceError).code === 'missing';
    planErrors.set(version, known.set(key, mayNeedId ? 'may need an id' : (thrown as ServiceError)));
    return planOf(version, key);
  }
}

export function healthAt(version: Version, key: Query): Health {
  const outcome = planOf(version, key);
  if (!(outcome instanceof Error)) return healthOf(outcome);
  return isSuppliedBelow(version, key, outcome)
    ? { status: 'partial', cause: `It needs ${outcome.path.at(-1)}, which only providers below supply` }
    : { status: 'broken', cause: causeOf(outcome) };
}
