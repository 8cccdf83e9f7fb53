/** A provider has a context for each key, a channel, whose value changes with that binding. */
import { type Binding, NONE } from '../../core/bindings/binding.js';
import { sameBinding, sameItems } from '../../core/bindings/equality.js';
import type { Query } from '../../core/keys/types.js';
import type { Version } from '../../core/scopes/version.js';
import { use } from '../renders/react.js';
import { type Change, type Channels, channelAt, contexts, type Output } from './contexts.js';

/**
 * Each channel makes the tree one level deeper, and costs each of its readers a little. A provider has at most
 * so many, fewer if the rest would go to bindings that seldom change, and none below so many of other providers.
 */
const MAX_OWN = 32;
const MAX_FOR_ANY = 16;
const MAX_NESTED = 256;

const isLikelyToChange = ({ kind, options, listed, deps }: Binding): boolean =>
  kind === 'value' || !!options.inputs || listed !== deps;

/** For a new provider. `first` is the first channel that those above it have left free. */
export function channelsFor(bindings: readonly Binding[], first: number): Channels {
  const keys = channelKeys(bindings, first);
  // The channel of an only key changes with any binding already.
  return { keys, first, end: first + keys.length + (keys.length > 1 ? 1 : 0) };
}

function channelKeys(bindings: readonly Binding[], first: number): readonly Query[] {
  if (!use || first >= MAX_NESTED) return NONE;
  if (bindings.length <= MAX_FOR_ANY) return bindings.map(({ key }) => key);
  const likely = bindings.filter(isLikelyToChange);
  const keys = new Set([...likely, ...bindings].map(({ key }) => key));
  return [...keys].slice(0, Math.min(MAX_OWN, Math.max(MAX_FOR_ANY, likely.length + 1)));
}

export function slotOf(keys: readonly Query[], key: Query): number {
  const slot = keys.indexOf(key);
  return slot < 0 ? keys.length - 1 : slot;
}

/** The values of the channels for a provider's next version, or nothing if they cannot tell all that changes. */
export function changesFor(
  committed: Output,
  version: Version,
  parent: Output | undefined,
): Output['changes'] | undefined {
  const before = committed.version;
  const { keys, first, end } = committed.provider.channels;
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
  if (!keys.length) return undefined;
  const changes = [...committed.changes];
  const change: Change = { isCommitted: false };
  for (const { key } of changed) changes[slotOf(keys, key)] = change;
  changes[end - first - 1] = change;
  return changes;
}

/** The contexts to which a provider gives another value. */
export function changedContexts(before: Output, { provider, shape, changes }: Output): unknown[] {
  if (shape !== before.shape) return [contexts().shape];
  return changes.flatMap((change, slot) =>
    change === before.changes[slot] ? [] : channelAt(provider.channels.first + slot),
  );
}
