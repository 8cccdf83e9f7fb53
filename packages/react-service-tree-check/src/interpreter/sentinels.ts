/**
 * A context's default may be a sentinel: a value that is only there for its hook to recognise and throw on. So a
 * `throw` that the default may lead to counts against a read, however the code tells the default from a real value.
 */
import type { Read } from '../graph/places.ts';
import type { Closure, Opaque, Run, Value } from '../values/types.ts';
import { isNullish, OPAQUE, optionsOf, testsOf, testsWithin, truthIfAbsent } from '../values/values.ts';
import { demand, onlyThrows } from './absence.ts';

const hasDefault = ({ query }: Read): boolean => query?.key.kind === 'context' && query.key.hasDefault;

export type FromContext = Opaque & { absent: NonNullable<Opaque['absent']> };

export const isFromContext = (value: Value): value is FromContext =>
  value.kind === 'opaque' && !!value.absent;

/** The reads of contexts with a default that `value` comes from or tells of. */
const defaultsBehind = (value: Value): Read[] =>
  [
    ...testsWithin(value),
    ...optionsOf(value)
      .filter(isFromContext)
      .map(({ absent }) => absent.read),
  ].filter(hasDefault);

/** The result of a test that may tell the default from a provided value, and that is `ifAbsent` for the default. */
export const recognising = ({ absent: { read } }: FromContext, ifAbsent: Value): Value => ({
  kind: 'opaque',
  tests: [read],
  absent: { read, value: ifAbsent },
});

/** Whether comparing a context's value with `other` may single out a default that is an object, or unknown. */
export const maySingleOut = ({ absent }: FromContext, other: Value): boolean =>
  other.kind !== 'literal' || (absent.value.kind === 'opaque' && !isNullish(other));

/** Whether two values are one object or symbol. Two unknown values may share an `Opaque`, and still differ. */
export const isIdentical = (a: Value, b: Value): boolean =>
  a === b && (a.kind === 'opaque' ? !!a.isSymbol : a.kind !== 'choice');

/** The same point, once `condition` is known to be `truth`. */
export function assuming(run: Run, condition: Value, truth: boolean): Run {
  const reads = testsWithin(condition).filter(hasDefault);
  if (!reads.length) return run;
  const defaults = new Map(run.defaults);
  const isRuledOut = truthIfAbsent(condition) === !truth;
  for (const read of reads) {
    // In `isReady && error`, a default of `null` for `error` does not make the whole true.
    const own = optionsOf(condition).find((option) => testsOf(option).includes(read));
    const mayLeadHere = !own || truthIfAbsent(own) !== !truth;
    const key = read.query?.key;
    if (isRuledOut) defaults.set(key, 'ruled out');
    else if (mayLeadHere && !defaults.has(key)) defaults.set(key, read);
  }
  return { ...run, defaults };
}

/** Notes code that throws. Each default that may have led to it is in doubt. */
export function doubtDefaults(run: Run): void {
  for (const read of run.defaults?.values() ?? []) if (read !== 'ruled out') demand(read, run, 'doubtful');
}

/** Whether `fn` may be a guard such as `assertProvided(value)`, and `argument` what it guards. */
export const mayGuard = ({ node, madeIn }: Closure, argument: Value): boolean =>
  defaultsBehind(argument).length > 0 && /\bthrow\b/.test(madeIn.source.text.slice(node.start, node.end));

const ASSERTION = /invariant|assert/i;
const PREDICATE = /^(is|has)[A-Z]|equal/i;

/** Notes a call that may throw on a default: `fail()`, or a package's `invariant(condition)`. */
export function noteCall(callee: Value, [condition = OPAQUE]: Value[], run: Run): void {
  if (onlyThrows(callee)) doubtDefaults(run);
  else if (callee.kind === 'opaque' && ASSERTION.test(`${callee.from} ${callee.exported}`))
    doubtDefaults(assuming(run, condition, false));
}

/** The unknown result of a call such as `isMissing(value)` may tell whether `value` is a default. */
export function resultTelling(result: Value, callee: Value, args: Value[]): Value {
  const isPredicate = callee.kind === 'opaque' && PREDICATE.test(`${callee.exported}`);
  const mayTell = result === OPAQUE || (isPredicate && result.kind === 'opaque' && !result.behind);
  const tests = mayTell ? args.flatMap(defaultsBehind) : [];
  return tests.length ? { kind: 'opaque', tests } : result;
}
