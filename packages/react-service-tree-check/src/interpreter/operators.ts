/** Operators, as far as they decide what is rendered. Arithmetic is left unknown, so loops cannot count. */
import type { Run, Value } from '../values/types.ts';
import {
  either,
  isNullish,
  literal,
  OPAQUE,
  optionsOf,
  telling,
  testsOf,
  truthOf,
} from '../values/values.ts';
import { decide } from './variables.ts';

const negated = (value: Value, truth: boolean | undefined): Value =>
  truth === undefined ? telling(value) : literal(!truth);

export function unary(operator: string, value: Value): Value {
  if (operator === '!') return negated(value, truthOf(value));
  if (operator === 'void') return literal(undefined);
  if (operator !== 'typeof') return OPAQUE;
  if (value.kind === 'literal') return literal(typeof value.value);
  return value.kind === 'slot' && value.isTruthy ? literal('object') : telling(value);
}

function isEqual(a: Value, b: Value, isLoose: boolean): boolean | undefined {
  if (b.kind !== 'literal') return a.kind === 'literal' ? isEqual(b, a, isLoose) : undefined;
  if (a.kind !== 'literal') return truthOf(a) && a.kind !== 'choice' ? false : undefined;
  if (!isLoose || typeof a.value === typeof b.value) return a.value === b.value;
  return isNullish(a) || isNullish(b) ? isNullish(a) && isNullish(b) : undefined;
}

export function binary(operator: string, left: Value, right: Value): Value {
  const isEquality = /^[=!]==?$/.test(operator);
  const equal = isEquality ? isEqual(left, right, operator.length === 2) : undefined;
  if (equal !== undefined) return literal(equal === operator.startsWith('='));
  if (left.kind === 'literal' && right.kind === 'literal' && /^[<>]=?$/.test(operator)) {
    const [a, b] = (operator[0] === '<' ? [left.value, right.value] : [right.value, left.value]) as [
      number,
      number,
    ];
    return literal(operator.length === 1 ? a < b : a <= b);
  }
  return telling(left.kind === 'literal' ? right : left);
}

/** `left && right`, `left || right` or `left ?? right`. */
export function logical(operator: string, left: Value, right: (run: Run) => Value, run: Run): Value {
  const goesOn = (option: Value): boolean | undefined => {
    const truth = truthOf(option);
    if (operator === '??') return option.kind === 'literal' ? isNullish(option) : truth ? false : undefined;
    return truth === undefined ? undefined : truth === (operator === '&&');
  };
  const answers = new Set(optionsOf(left).map(goesOn));
  const condition =
    answers.size === 1 && !answers.has(undefined) ? literal(answers.has(true)) : telling(left);
  const stays = optionsOf(left).filter((option) => goesOn(option) !== true);
  // What `&&` stops at is falsy. Several such values stand for it, so that no comparison with one is certain.
  const kept =
    operator === '&&' && condition.kind !== 'literal'
      ? [literal(false), literal(undefined), literal(null)]
      : stays;
  return either(
    decide(condition, run, right, () => either(kept)),
    testsOf(left),
  );
}
