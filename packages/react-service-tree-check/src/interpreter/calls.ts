import { lose } from '../values/effects.ts';
import type { Opaque, Run, Value } from '../values/types.ts';
import { either, isData, isMany, itemAt, OPAQUE, optionsOf, thirdParty } from '../values/values.ts';
import { need } from './absence.ts';
import { callClosure } from './copies.ts';
import { noteCall, resultTelling } from './sentinels.ts';
import { branch } from './variables.ts';

/** The components that a third party has wrapped, and whose wrapper is rendered. */
export const renderedWrappers = new WeakSet<Value[]>();

const isCallable = (value: Value): boolean =>
  value.kind === 'function' || value.kind === 'builtin' || (value.kind === 'opaque' && !!value.behind);

/** A third party's function may be a HOC, such as `observer`. Only the use of its result will tell. */
function callOpaque(callee: Opaque, args: Value[], run: Run): Value {
  const [first, ...rest] = args;
  need(callee, run, 'call');
  // A hook gives state, which may well be the app's own.
  if (/^use[A-Z]/.test(callee.exported ?? '')) return lose(args, run);
  const mayWrap = (callee.from || callee.behind) && first && isCallable(first) && rest.every(isData);
  if (mayWrap) {
    const behind = [first];
    lose([callee], run);
    run.app.lastly.push(() => renderedWrappers.has(behind) || lose(behind, run));
    return { kind: 'opaque', from: callee.behind ? undefined : callee.from, behind };
  }
  lose(args, run);
  if (callee.from && callee.behind) return callee;
  lose([callee], run);
  return args.every(isData) ? thirdParty(callee.from) : OPAQUE;
}

export function call(callee: Value, args: Value[], run: Run): Value {
  if (callee.kind === 'choice' && callee.options.length) {
    const arms = optionsOf(callee).map((option) => (arm: Run) => call(option, args, arm));
    return either(branch(run, callee.tests, arms), callee.tests);
  }
  noteCall(callee, args, run);
  if (callee.kind === 'function') return resultTelling(callClosure(callee, args, run), callee, args);
  if (callee.kind === 'builtin' && callee.call) {
    // A built-in takes its arguments by position.
    const given = args.some(isMany) ? [0, 1, 2, 3].map((index) => itemAt(args, index)) : args;
    return callee.call(given, run);
  }
  if (callee.kind === 'literal') return callee;
  if (callee.kind !== 'opaque') return lose([callee, ...args], run);
  return resultTelling(callOpaque(callee, args, run), callee, args);
}
