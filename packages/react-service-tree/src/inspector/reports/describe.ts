/** Short texts for users' values. No getter is run, and nothing here throws. */
import type { Binding } from '../../core/bindings/binding.js';
import { isConstant } from '../../core/bindings/constant.js';
import { isPlainData } from '../../core/bindings/equality.js';
import type { Instance } from '../../core/instances/instance.js';
import { namesOf, ownValue, sizeOf } from './members.js';

const MAX_LENGTH = 40;

export const shorten = (text: string): string =>
  text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;

export function nameOfFunction(value: unknown): string {
  const name = typeof value === 'function' && ownValue(value, 'name');
  return typeof name === 'string' ? name : '';
}

const namesIn = (object: object): PropertyKey[] =>
  namesOf(object)
    .slice(0, MAX_LENGTH)
    .filter((name) => typeof name === 'string' && Object.prototype.propertyIsEnumerable.call(object, name));

export type Describe = (value: unknown) => string;

export function describeValue(value: unknown): string {
  try {
    if (typeof value === 'string') return JSON.stringify(shorten(value));
    if (typeof value === 'function') return `${nameOfFunction(value) || 'function'}()`;
    if (typeof value !== 'object' || !value) return String(value);
    if (Array.isArray(value)) return `Array(${sizeOf(value)})`;
    if (isPlainData(value)) return `{${shorten(namesIn(value).join(', '))}}`;
    return nameOfFunction(ownValue(Object.getPrototypeOf(value), 'constructor')) || 'object';
  } catch {
    // A revoked proxy refuses every question.
    return 'object';
  }
}

/** The same without what may be a secret: of a primitive, only its type. */
export const describeShape: Describe = (value) =>
  value == null || typeof value === 'object' || typeof value === 'function'
    ? describeValue(value)
    : typeof value;

export function messageOf(cause: unknown): string {
  try {
    const message = (cause as Error | undefined)?.message;
    return typeof message === 'string' && message ? message : String(cause);
  } catch {
    return describeValue(cause);
  }
}

export const describeArgument = (argument: Binding['listed'][number]): string =>
  isConstant(argument) ? `constant(${describeValue(argument.constant)})` : argument.label;

/** What stands behind a key: `Train`, `Editor("doc-1")`, `"/api"`. For a factory it is what it has made. */
export function implementationOf(
  { kind, source, listed, deps }: Binding,
  instance: Instance | undefined,
  describe: Describe,
): string {
  if (kind === 'value' || kind === 'latest') return describe(source);
  if (kind === 'alias') return `→ ${deps[0]?.label}`;
  if (kind !== 'class' && instance?.state === 'ready') return describe(instance.value);
  // A token's default is named after its option.
  const name = kind === 'default' ? '' : nameOfFunction(source);
  const constants = listed.filter(isConstant).map(({ constant }) => describe(constant));
  return constants.length ? `${name}(${constants.join(', ')})` : name;
}

/** "A", "A and B", "A, B and C", each once. */
export function listOf(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const last = distinct.pop() ?? '';
  return distinct.length ? `${distinct.join(', ')} and ${last}` : last;
}
