/**
 * Only the readers that a change affects render. A provider has a context for each key, a signal, whose
 * value changes with that binding. A reader follows the signals of all that its service rests on.
 */
import { type Binding, NONE } from '../../core/bindings/binding.js';
import { sameBinding, sameItems } from '../../core/bindings/equality.js';
import type { Instance } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { resolve, tryResolve } from '../../core/scopes/plan.js';
import { latestOf, type Version } from '../../core/scopes/version.js';
import {
  type Change,
  contexts,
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
  const changes = [...committed.changes];
  const change: Change = { isCommitted: false };
  for (const [index, binding] of version.bindings.entries()) {
    if (sameBinding(binding, before.bindings[index] as Binding)) continue;
    if (!provider.keys.length) return undefined;
    changes[slotOf(provider, binding.key)] = change;
  }
  return changes;
}

function signalsOf(instance: Instance, output: Output): readonly Signal[] {
  if (instance.owner.depth <= output.lentDepth) return NONE;
  if (!instance.memo) {
    const { binding, declaredAt, deps } = instance;
    let signals: readonly Signal[] = NONE;
    if (declaredAt > output.lentDepth && binding.kind !== 'query' && binding.kind !== 'default') {
      let declaring = output;
      while (declaring.version.depth > declaredAt) declaring = declaring.parent as Output;
      const { provider } = declaring;
      if (provider.keys.length) signals = [signalAt(provider.firstSignal + slotOf(provider, binding.key))];
    }
    instance.memo = deps.length
      ? [...new Set(signals.concat(...deps.map((dep) => signalsOf(dep, output))))]
      : signals;
  }
  return instance.memo as readonly Signal[];
}

/** Follows the signals of an instance, and says whether one of them has changed in this very render. */
function follow(instance: Instance, output: Output): boolean {
  let hasChanged = false;
  for (const signal of signalsOf(instance, output))
    if (use?.(signal)?.isCommitted === false) hasChanged = true;
  return hasChanged;
}

/** The output to plan on, unless a signal says otherwise. A shape that is not committed comes from this render. */
export const outputOf = (shape: Shape): Output =>
  (shape.provider.committed?.shape === shape ? shape.provider.committed : shape.provider.rendered) as Output;

/** During a reader's render: the instance for its query. The reader renders again if that changes. */
export function read(shape: Shape, query: Query): Instance {
  let output = outputOf(shape);
  let instance = tryResolve(latestOf(output.version), query);
  if (instance && !follow(instance, output)) return instance;
  // After a change below which the provider has rendered, its latest output is of this render too.
  // A plan that fails names no signals, and any change may mend it.
  output = (instance ? shape.provider.rendered : (use?.(contexts().output) ?? output)) as Output;
  instance = resolve(latestOf(output.version), query);
  follow(instance, output);
  return instance;
}
