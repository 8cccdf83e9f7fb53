import { ServiceError } from '../core/errors/ServiceError.js';

/** Whoever wrote the document reads these, so they keep their text in production builds. */
export const configError = (place: readonly string[], hint: string): ServiceError =>
  new ServiceError('config', place.length ? place : ['document'], { hint });

/** A value as a message shows it: quoted, and cut short if it is long. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) return 'a list';
  if (value === undefined) return 'nothing';
  return Object(value) === value ? `a${typeof value === 'object' ? 'n object' : ' function'}` : String(value);
}
