/** The methods by which apps build lists of elements, routes and bindings. */
import { lose } from '../values/effects.ts';
import type { Builtin, List, Run, Value } from '../values/types.ts';
import {
  builtin,
  either,
  isData,
  isMany,
  itemsOf,
  list,
  many,
  OPAQUE,
  optionsOf,
  telling,
  testsOf,
  truthOf,
  UNDEFINED,
} from '../values/values.ts';
import { call } from './calls.ts';
import { branch } from './variables.ts';

type Method = (items: Value[], args: Value[], run: Run) => Value;

/** Runs `step` for an item. For one that stands for many, it runs twice and maybe never: enough to show a loop. */
export function forItem(item: Value, run: Run, step: (item: Value, run: Run) => Value): Value {
  if (!isMany(item)) return step(item, run);
  const round = (): Value[] =>
    branch(run, testsOf(item), [(arm) => step(either([item]), arm), () => UNDEFINED]).slice(0, 1);
  return many(either([...round(), ...round()]));
}

/** A long table of data is gone through as one item. */
export const condensed = (items: Value[]): Value[] =>
  items.length > 30 && items.every(isData) ? [many(OPAQUE)] : items;

const mapped = (items: Value[], fn: Value = OPAQUE, run: Run): Value[] =>
  condensed(items).map((item) => forItem(item, run, (one, arm) => call(fn, [one, OPAQUE, list(items)], arm)));

function flattened(items: Value[]): Value[] {
  const inside = (item: Value): Value[] => (item.kind === 'list' ? item.items : [item]);
  return items.flatMap((item) =>
    item.kind === 'choice' ? [many(either(item.options.flatMap(inside), item.tests))] : inside(item),
  );
}

const reduce: Method = (items, [fn = OPAQUE, start], run) => {
  let total = start ?? either(items.slice(0, 1));
  for (const item of start || items.some(isMany) ? items : items.slice(1)) {
    forItem(item, run, (one, arm) => {
      const next = call(fn, [total, one, OPAQUE], arm);
      total = isMany(item) ? either([total, next]) : next;
      return next;
    });
  }
  return total;
};

/** A method that calls back for each item, and gives what `result` makes of the items. */
const visiting =
  (result: (items: Value[]) => Value): Method =>
  (items, [fn], run) => {
    mapped(items, fn, run);
    return result(items);
  };

const someOf = (items: Value[]): Value => list(items.length ? [many(either(items))] : []);
const oneOf = (items: Value[]): Value => either([...items, UNDEFINED]);

function ifTruthy(item: Value): Value[] {
  const truthy = optionsOf(item).filter((option) => truthOf(option) !== false);
  if (truthOf(item)) return [item];
  return truthy.length ? [many(either(truthy, testsOf(item)))] : [];
}

export const BOOLEAN: Builtin = builtin(([value = UNDEFINED]) => telling(value));

const METHODS = new Map<string, Method>(
  Object.entries({
    map: (items, [fn], run) => list(mapped(items, fn, run), run),
    flatMap: (items, [fn], run) => list(flattened(mapped(items, fn, run)), run),
    flat: (items, _, run) => list(flattened(items), run),
    concat: (items, args, run) => list([...items, ...flattened(args)], run),
    filter: (items, args, run) =>
      args[0] === BOOLEAN ? list(items.flatMap(ifTruthy), run) : visiting(someOf)(items, args, run),
    reduce,
    reduceRight: (items, args, run) => reduce(items.toReversed(), args, run),
    toReversed: (items, _, run) => list(items.toReversed(), run),
    forEach: visiting(() => UNDEFINED),
    find: visiting(oneOf),
    findIndex: visiting(() => OPAQUE),
    some: visiting(() => OPAQUE),
    every: visiting(() => OPAQUE),
    at: oneOf,
    slice: (items, args, run) => (args.length ? someOf(items) : list([...items], run)),
    includes: () => OPAQUE,
    indexOf: () => OPAQUE,
    join: () => OPAQUE,
  } satisfies Record<string, Method>),
);

/** Only the call that made a list or an object sees a change to it in time. */
export const isOwnedBy = (madeIn: Run | undefined, run: Run): boolean =>
  madeIn?.call === run.call || (!!madeIn && run.call.depth === 0);

/** A method that changes the list, or that the check does not know. */
function change(target: List, name: string, args: Value[], run: Run): Value {
  const isCertain = target.madeIn?.place === run.place;
  if (name === 'push' || name === 'unshift') {
    target.items[name](...(isCertain ? args : args.map(many)));
    return lose(isOwnedBy(target.madeIn, run) ? [] : args, run);
  }
  if (name === 'reverse' && isCertain) target.items.reverse();
  else if (/^(reverse|sort|pop|shift|splice|fill)$/.test(name))
    target.items = [many(either([...target.items, ...(name === 'splice' ? [OPAQUE] : [])]))];
  lose(args, run);
  return name === 'reverse' || name === 'sort' ? target : lose([target], run);
}

/** `target.name(…)`, for a list, or for something unknown that is used as one. */
export function arrayMethod(target: Value, name: string): Value | undefined {
  const method = METHODS.get(name);
  if (target.kind === 'list')
    return builtin((args, run) => method?.([...target.items], args, run) ?? change(target, name, args, run));
  // These names say that it is a list. Others, such as `find`, could be anyone's.
  const isList =
    method &&
    (target.kind === 'slot' || /^(map|flatMap|forEach|filter|reduce|reduceRight|concat)$/.test(name));
  return isList ? builtin((args, run) => method(itemsOf(target), args, run)) : undefined;
}
