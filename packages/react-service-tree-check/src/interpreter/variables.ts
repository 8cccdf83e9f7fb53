/** Variables, and the branches that give them more than one possible value. */
import { entryOf } from '../graph/ids.ts';
import type { Read } from '../graph/places.ts';
import { lose, under } from '../values/effects.ts';
import type { Run, Scope, Value, Variable } from '../values/types.ts';
import { either, OPAQUE, testsOf, testsWithin, truthIfAbsent, truthOf } from '../values/values.ts';
import { assuming } from './sentinels.ts';

type Cell = { value: Value };

export const inNewScope = (run: Run): Run => ({ ...run, scope: { variables: new Map(), parent: run.scope } });

export function variableNamed(name: string, start: Scope): Variable | undefined {
  let scope: Scope | undefined = start;
  while (scope && !scope.variables.has(name)) scope = scope.parent;
  return scope?.variables.get(name);
}

function write(cell: Cell, value: Value, { undo }: Run): void {
  if (undo && !undo.has(cell)) undo.set(cell, cell.value);
  cell.value = value;
}

export const defineConstant = (name: string, value: Value, run: Run): void =>
  void run.scope.variables.set(name, { get: () => value });

export function defineVariable(name: string, value: Value, home: Run): void {
  const cell = { value };
  const { start, end } = home.call.body;
  // An inner function may run at any time, so a variable that it sets may hold anything.
  const isShared = home.source.assigners
    .get(name)
    ?.some((fn) => fn.start >= start && fn.end <= end && fn !== home.call.body);
  home.scope.variables.set(name, {
    get: () => (isShared ? either([cell.value, OPAQUE]) : cell.value),
    set(next, run) {
      if (run.call === home.call) write(cell, next, run);
      else lose([next], run);
    },
  });
}

/** Notes that a condition depends on `value`, and gives its truth if that is certain. */
export function test(value: Value, run: Run): boolean | undefined {
  for (const read of testsWithin(value)) {
    read.isTested = true;
    if (!run.call.tests.includes(read)) run.call.tests.push(read);
  }
  return truthOf(value);
}

/**
 * Runs each arm from the same start. Afterwards a variable holds whatever any arm left in it.
 * `takenIfAbsent` is the arm that runs if the tested context has no provider, where that is known.
 */
export function branch<Result>(
  run: Run,
  tests: readonly Read[],
  arms: ((run: Run) => Result)[],
  takenIfAbsent?: unknown,
): Result[] {
  const written = new Map<Cell, Value[]>();
  const results = arms.map((arm) => {
    const isTakenIfAbsent = takenIfAbsent ? arm === takenIfAbsent : undefined;
    const inside = under(run, { kind: 'condition', tests, isTakenIfAbsent });
    inside.undo = new Map();
    const result = arm(inside);
    for (const [cell, earlier] of inside.undo) {
      entryOf(written, cell, () => []).push(cell.value);
      cell.value = earlier;
    }
    return result;
  });
  for (const [cell, values] of written)
    write(cell, either(values.length < arms.length ? [...values, cell.value] : values, tests), run);
  return results;
}

/** Runs the arm that `condition` picks, or both if that is not certain. */
export function decide<Result>(
  condition: Value,
  run: Run,
  yes: (run: Run) => Result,
  no: (run: Run) => Result,
): Result[] {
  const truth = test(condition, run);
  if (truth !== undefined) return [(truth ? yes : no)(run)];
  const ifAbsent = truthIfAbsent(condition);
  const ifTrue = (arm: Run): Result => yes(assuming(arm, condition, true));
  const ifFalse = (arm: Run): Result => no(assuming(arm, condition, false));
  const taken = ifAbsent === undefined ? undefined : ifAbsent ? ifTrue : ifFalse;
  return branch(run, testsOf(condition), [ifTrue, ifFalse], taken);
}
