/** Says what replaced what, for each key that a provider binds differently than it did before. */
import type { Binding } from '../../core/bindings/binding.js';
import { isConstant } from '../../core/bindings/constant.js';
import { sameBinding, sameCode, sameItems } from '../../core/bindings/equality.js';
import type { Query } from '../../core/keys/types.js';
import { find } from '../../core/lookup/find.js';
import { inherited } from '../../core/lookup/queries.js';
import { atDepth, type Entry, nameOf } from '../../core/lookup/table.js';
import type { Version } from '../../core/scopes/version.js';
import { describeShape, nameOfFunction } from '../reports/describe.js';
import { previewOf, previewsOfChange } from '../reports/preview.js';
import { stackOf } from '../reports/scopes.js';
import type { Facts } from './events.js';

const KINDS: Partial<Record<Binding['kind'], string>> = {
  value: 'a value',
  latest: 'a latest function',
  async: 'async factory',
  default: "the token's default",
};

/** Stands before each decorator. */
const WITH = ' with ';

/** `alias of Train`, `class Editor(Api, string)`. It has no value in it, since those may be secrets. */
function describeBinding({ kind, source, listed }: Binding): string {
  const word = KINDS[kind] ?? kind;
  if (kind === 'value' || kind === 'latest' || kind === 'default') return word;
  // A decorator's first argument is what it wraps.
  const args = listed
    .slice(kind === 'decorator' ? 1 : 0)
    .map((item) => (isConstant(item) ? describeShape(item.constant) : item.label))
    .join(', ');
  if (kind === 'alias') return `alias of ${args}`;
  return `${word} ${nameOfFunction(source)}${args && `(${args})`}`.trim();
}

/** How a provider answers a key: with the binding, which may come from above, and with its own decorators. */
function describeKey(version: Version, key: Query): string {
  const own = stackOf(version.entriesByKey.get(key));
  const layers = own.map(({ binding }) => describeBinding(binding));
  if (own[0] && own[0].binding.kind !== 'decorator') return layers.join(WITH);
  const above = find(inherited(key), version, version)?.entry;
  return [describeInherited(version, above), ...layers].join(WITH);
}

function describeInherited(version: Version, entry: Entry | undefined): string {
  if (!entry) return 'not provided';
  const layers = stackOf(entry).map(({ binding }) => describeBinding(binding));
  const origin =
    entry.binding.kind === 'default' ? '' : ` (inherited from ${nameOf(atDepth(version, entry.depth))})`;
  return layers.join(WITH) + origin;
}

const constantsOf = ({ listed }: Binding): unknown[] =>
  listed.filter(isConstant).map(({ constant }) => constant);

function previewsOfItems(before: readonly unknown[] = [], after: readonly unknown[] = []): string {
  if (before.length !== after.length) return `${previewOf(before)} → ${previewOf(after)}`;
  return after
    .flatMap((item, index) => (Object.is(before[index], item) ? [] : previewsOfChange(before[index], item)))
    .join('; ');
}

/** For two bindings that read alike: the part in which they differ. */
function differenceOf(before: Binding, after: Binding): Pick<Facts, 'reason' | 'values'> {
  const name = describeBinding(after);
  const [old, now] = [before.options.inputs, after.options.inputs];
  if (after.kind === 'value' && !Object.is(before.source, after.source))
    return { reason: 'A new value', values: previewsOfChange(before.source, after.source) };
  if (!sameItems(constantsOf(before), constantsOf(after)))
    return {
      reason: `A new constant for ${name}`,
      values: previewsOfItems(constantsOf(before), constantsOf(after)),
    };
  if (!sameItems(old, now)) return { reason: `New inputs for ${name}`, values: previewsOfItems(old, now) };
  // With `inputs`, a new closure of the same code is no change.
  const isSameCode = (now ? sameCode : Object.is)(before.source, after.source);
  return { reason: `${isSameCode ? 'New options or dependencies' : 'A new function'} for ${name}` };
}

/** A preview of the value that a provider gives for a key, if a plain value is what it gives. */
function previewAt(version: Version, key: Query): string | undefined {
  const binding = find(key, version, version)?.entry.binding;
  return binding?.kind === 'value' ? previewOf(binding.source) : undefined;
}

function changeOf(before: Version, after: Version, key: Query): Facts | undefined {
  const [old = [], now = []] = [before, after].map(({ entriesByKey }) =>
    stackOf(entriesByKey.get(key)).map(({ binding }) => binding),
  );
  if (sameItems(old, now, (a, b) => sameBinding(a, b))) return undefined;
  const facts = { kind: 'changed', key: key.label } as const;
  const [was, is] = [describeKey(before, key), describeKey(after, key)];
  const layer = now.findIndex((binding, index) => old[index] && !sameBinding(old[index], binding));
  if (was === is && layer >= 0)
    return { ...facts, ...differenceOf(old[layer] as Binding, now[layer] as Binding) };
  if (is.startsWith(was + WITH)) return { ...facts, reason: `Added ${is.slice((was + WITH).length)}` };
  if (was.startsWith(is + WITH)) return { ...facts, reason: `Removed ${was.slice((is + WITH).length)}` };
  const [oldValue, newValue] = [before, after].map((version) => previewAt(version, key));
  const values = (oldValue ?? newValue) && `${oldValue ?? was} → ${newValue ?? is}`;
  return { ...facts, reason: `Was ${was}, now ${is}`, values };
}

/** Both are versions of one provider. */
export function bindingChanges(before: Version, after: Version): Facts[] {
  const keys = new Set([...before.entriesByKey.keys(), ...after.entriesByKey.keys()]);
  return [...keys].flatMap((key) => changeOf(before, after, key) ?? []);
}
