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
  truthIfAbsent,
  truthOf,
} from '../values/values.ts';
import { isFromContext, isIdentical, maySingleOut, recognising } from './sentinels.ts';
import { decide } from './variables.ts';

/** An unknown result of `operate`, which knows what it is if the context behind `operand` has no provider. */
export function dependingOn(operand: Value, operate: (operand: Value) => Value): Value {
  if (operand.kind !== 'opaque' || !operand.absent || !operand.tests) return telling(operand);
  return { ...operand, absent: { ...operand.absent, value: operate(operand.absent.value) } };
}

export function unary(operator: string, value: Value): Value {
  if (operator === 'void') return literal(undefined);
  if (operator !== '!' && operator !== 'typeof') return OPAQUE;
  const truth = truthOf(value);
  if (operator === '!' && truth !== undefined) return literal(!truth);
  if (value.kind === 'literal') return literal(typeof value.value);
  if (value.kind === 'slot' && value.isTruthy) return literal('object');
  if (operator === 'typeof' && isFromContext(value) && value.absent.value.kind === 'opaque')
    return recognising(value, value.absent.value.isSymbol ? literal('symbol') : OPAQUE);
  return dependingOn(value, (absent) => unary(operator, absent));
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
  const isOnRight = left.kind === 'literal' || (isFromContext(right) && !isFromContext(left));
  const [operand, other] = isOnRight ? [right, left] : [left, right];
  const operate = (absent: Value): Value =>
    isOnRight ? binary(operator, left, absent) : binary(operator, absent, right);
  if (isFromContext(operand) && !operand.tests) {
    const { value } = operand.absent;
    if (operator === 'in' || operator === 'instanceof') return recognising(operand, OPAQUE);
    if (isEquality && maySingleOut(operand, other))
      return recognising(operand, isIdentical(value, other) ? literal(operator.startsWith('=')) : OPAQUE);
  }
  return dependingOn(operand, operate);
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
  const result = either(
    decide(condition, run, right, () => either(kept)),
    testsOf(left),
  );
  const stopsAt = operator === '||';
  const stopsIfAbsent = operator !== '??' && result.kind === 'choice' && truthIfAbsent(left) === stopsAt;
  return stopsIfAbsent ? { ...result, truthIfAbsent: stopsAt } : result;
}
