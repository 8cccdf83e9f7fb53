/**
 * Only the readers that a change affects render. A provider has a context for each key, a signal, whose
 * value changes with that binding. A reader follows the signals of all that its service rests on.
 */
import * as React from 'react';
import { type Binding, NONE } from '../../core/bindings/binding.js';
import { sameBinding, sameItems } from '../../core/bindings/equality.js';
import type { Instance } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { resolve, tryResolve } from '../../core/scopes/plan.js';
import { latestOf, type Version } from '../../core/scopes/version.js';
import {
  type Change,
  contexts,
  isLent,
  type Output,
  type Provider,
  type Shape,
  type Signal,
  signalAt,
  use,
} from './contexts.js';

/**
 * Each signal makes the tree one level deeper, and costs each of its readers a little. A provider has at most
 * so many, fewer if the rest would go to bindings that seldom change, and nested providers so many together.
 */
const [MAX_OWN, MAX_FOR_ANY, MAX_NESTED] = [32, 16, 256];

const isLikelyToChange = ({ kind, options, listed, deps }: Binding): boolean =>
  kind === 'value' || !!options.inputs || listed !== deps;

/** Which keys of a new provider get a signal. */
export function signalKeys(bindings: readonly Binding[], firstSignal: number): readonly Query[] {
  const room = use ? Math.min(MAX_OWN, MAX_NESTED - firstSignal) : 0;
  if (bindings.length <= Math.min(room, MAX_FOR_ANY)) return bindings.map(({ key }) => key);
  const likely = bindings.filter(isLikelyToChange);
  const keys = new Set([...likely, ...bindings].map(({ key }) => key));
  return [...keys].slice(0, Math.min(room, Math.max(MAX_FOR_ANY, likely.length + 1)));
}

function slotOf({ keys }: Provider, key: Query): number {
  const slot = keys.indexOf(key);
  return slot < 0 ? keys.length - 1 : slot;
}

/** The values of the signals for a provider's next version, or nothing if they cannot tell all that changes. */
export function changesFor(
  committed: Output,
  version: Version,
  parent: Output | undefined,
): Output['changes'] | undefined {
  const { provider, version: before } = committed;
  const keepsShape =
    committed.parent?.shape === parent?.shape &&
    before.owner === version.owner &&
    sameItems(before.inherit, version.inherit) &&
    sameItems(before.bindings, version.bindings, (a, b) => a.key === b.key);
  if (!keepsShape) return undefined;
  const changed = version.bindings.filter(
    (binding, index) => !sameBinding(binding, before.bindings[index] as Binding),
  );
  if (!changed.length && before.name === version.name) return committed.changes;
  if (!provider.keys.length) return undefined;
  const changes = [...committed.changes];
  const change: Change = { isCommitted: false };
  for (const { key } of changed) changes[slotOf(provider, key)] = change;
  changes[provider.endSignal - provider.firstSignal - 1] = change;
  return changes;
}

function signalsOf(instance: Instance, output: Output): readonly Signal[] {
  if (instance.owner.depth <= output.lentDepth) return NONE;
  instance.memo ??= collectSignals(instance, output);
  return instance.memo as readonly Signal[];
}

function collectSignals({ binding, declaredAt, deps }: Instance, output: Output): readonly Signal[] {
  let declaring = output;
  while (declaring.version.depth > declaredAt && !isLent(declaring)) declaring = declaring.parent as Output;
  const { provider } = declaring;
  const { keys, firstSignal, endSignal } = provider;
  const hasSignal =
    keys.length && !isLent(declaring) && binding.kind !== 'query' && binding.kind !== 'default';
  const own = hasSignal ? [signalAt(firstSignal + slotOf(provider, binding.key))] : NONE;
  if (!deps.length) return own;

  const signals = new Set(own);
  for (const dep of deps) for (const signal of signalsOf(dep, output)) signals.add(signal);
  // One signal stands for all of a provider's.
  const ofKeys = contexts().signals.slice(firstSignal, firstSignal + keys.length);
  if (hasSignal && ofKeys.every((signal) => signals.has(signal))) {
    for (const signal of ofKeys) signals.delete(signal);
    signals.add(signalAt(endSignal - 1));
  }
  return [...signals];
}

/** Subscribes to a signal, and says whether it has changed in this very render. */
const follow = (signal: Signal): boolean => use?.(signal)?.isCommitted === false;

function followPlan(instance: Instance, output: Output): boolean {
  let hasChanged = false;
  for (const signal of signalsOf(instance, output)) if (follow(signal)) hasChanged = true;
  return hasChanged;
}

/** The output to plan on, unless a signal says otherwise. A shape that is not committed comes from this render. */
export const outputOf = (shape: Shape): Output =>
  (shape.provider.committed?.shape === shape ? shape.provider.committed : shape.provider.rendered) as Output;

/** The nearest provider's output in this render. The caller renders again for any change above it. */
function followAll(shape: Shape): Output {
  const output = outputOf(shape);
  let hasChanged = false;
  for (let next: Output | undefined = output; next && !isLent(next); next = next.parent) {
    const { keys, endSignal } = next.provider;
    if (keys.length && follow(signalAt(endSignal - 1))) hasChanged = true;
  }
  return hasChanged ? (shape.provider.rendered as Output) : output;
}

export function useOutput(): Output | undefined {
  const shape = React.useContext(contexts().shape);
  return shape && followAll(shape);
}

/** During a reader's render: the instance for its query. The reader renders again if that changes. */
export function read(shape: Shape, query: Query): Instance {
  let output = outputOf(shape);
  let instance = tryResolve(latestOf(output.version), query);
  if (instance && !followPlan(instance, output)) return instance;
  // After a change below which the provider has rendered, its latest output is of this render too.
  // A plan that fails names no signals, and any change may mend it.
  output = instance ? (shape.provider.rendered as Output) : followAll(shape);
  instance = resolve(latestOf(output.version), query);
  followPlan(instance, output);
  return instance;
}
