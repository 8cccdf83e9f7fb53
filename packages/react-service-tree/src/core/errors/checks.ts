/** Development only: checks of arguments from plain JavaScript. */
import { ServiceError } from './ServiceError.js';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `the function ${value.name}`.trim();
  if (Array.isArray(value)) return 'an array';
  if (!isObject(value)) return String(value);
  return value.derived ? `${value.find ? 'the query' : 'the key'} ${value.label}` : 'an object';
}

export const expected = (what: string, got: unknown): string => `Expected ${what}, but got ${describe(got)}.`;

export function check(ok: unknown, where: string, what: string, got: unknown): void {
  if (!ok) throw new ServiceError('invalid', [where], { hint: expected(what, got) });
}

export function checkFunction(value: unknown, where: string, what = 'a function'): void {
  check(typeof value === 'function', where, what, value);
}

/** `types` maps each allowed option to its `typeof`. */
export function checkOptions(options: unknown, where: string, types: Record<string, string>): void {
  check(options === undefined || isObject(options), where, 'an options object', options);
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined) continue;
    check(
      Object.keys(types).includes(name),
      where,
      `one of the options ${Object.keys(types).join(', ')}`,
      name,
    );
    const type = Array.isArray(value) ? 'array' : typeof value;
    check(type === types[name], where, `the option "${name}" to be of type ${types[name]}`, value);
  }
}
