/**
 * What code does with a context that nothing provides. React gives it the default without complaint, so such a
 * read fails only where its value is needed: to take a field of it, to call it, or to get past a `throw`.
 */
import type { Node } from 'oxc-parser';
import { entryOf } from '../graph/ids.ts';
import type { Demand, Read } from '../graph/places.ts';
import type { Closure, Run, Value } from '../values/types.ts';
import { isNullish, partsOf } from '../values/values.ts';

/** All that a function does, if that is one statement or expression. `null` if it does nothing. */
function wholeBodyOf({ node }: Closure): Node | null | undefined {
  const body = ('params' in node && 'body' in node && node.body) || undefined;
  if (body?.type !== 'BlockStatement') return body as Node | undefined;
  return body.body.length > 1 ? undefined : (body.body[0] ?? null);
}

export const onlyThrows = (value: Value): boolean =>
  value.kind === 'function' && wholeBodyOf(value)?.type === 'ThrowStatement';

function doesNothing(value: Value): boolean {
  const body = value.kind === 'function' ? wholeBodyOf(value) : undefined;
  return (
    body === null || (body?.type === 'Identifier' && body.name === 'undefined') || body?.type === 'Literal'
  );
}

/** Whether a default is only there to fill the place: it is empty, or has a function that does no work. */
export const isStandIn = (fallback: Value): boolean =>
  isNullish(fallback) ||
  (fallback.kind === 'object' && !fallback.isOpen && !fallback.fields.size) ||
  [fallback, ...(fallback.kind === 'object' ? partsOf(fallback) : [])].some(
    (part) => doesNothing(part) || onlyThrows(part),
  );

/** A value that `read` gives, and that is `fallback` if there is no provider. */
export function givenBy(read: Read, fallback: Value): Value {
  const absent = { read, value: fallback };
  // An object is always truthy, so `if (value)` guards nothing. Comparing it does: see sentinels.ts.
  return fallback.kind === 'literal' ? { kind: 'opaque', absent, tests: [read] } : { kind: 'opaque', absent };
}

/** The read of one field of what `read` gives. */
export function partOf(read: Read, name: string): Read {
  read.parts ??= new Map();
  return entryOf(read.parts, name, () => ({ place: read.place, query: read.query }));
}

/** This point, and those where the functions around it were made. */
const outwardFrom = (run: Run): Run[] => [run, ...(run.call.outer ? outwardFrom(run.call.outer) : [])];

export function demand(read: Read, run: Run, strength: Demand['strength']): void {
  const home = (outwardFrom(run).at(-1) as Run).place;
  read.demands ??= [];
  read.demands.push({ place: run.place, home, strength });
}

/** Notes that the code at `run` throws if `value` is nothing, or calls it. */
export function need(value: Value, run: Run, use?: 'call'): void {
  if (value.kind === 'choice') for (const option of value.options) need(option, run, use);
  if (value.kind !== 'opaque' || !value.absent) return;
  const { read, value: fallback } = value.absent;
  if (!isNullish(fallback) && !(use && onlyThrows(fallback))) return;
  const tests = outwardFrom(run).flatMap(({ call }) => call.tests);
  if (tests.includes(read)) return;
  demand(read, run, tests.some(({ query }) => query?.key === read.query?.key) ? 'doubtful' : 'likely');
}

/** Notes a `throw`. If a test of a context leads straight to it, the code insists on a provider. */
export function noteThrow(run: Run): void {
  const { role } = run.place;
  if (role.kind !== 'condition') return;
  for (const read of role.tests) {
    const key = read.query?.key;
    if (key?.kind === 'context' && (role.isTakenIfAbsent ?? !key.hasDefault)) demand(read, run, 'certain');
  }
}
