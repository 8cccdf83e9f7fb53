/** The few of JavaScript's own functions that components and bindings commonly pass through. */
import { BOOLEAN } from '../interpreter/arrays.ts';
import { call } from '../interpreter/calls.ts';
import { member, setMember } from '../interpreter/members.ts';
import { binary } from '../interpreter/operators.ts';
import { lose } from '../values/effects.ts';
import type { Scope, Value } from '../values/types.ts';
import {
  builtin,
  fieldOf,
  hasHiddenFields,
  itemsOf,
  list,
  literal,
  many,
  namesIn,
  OPAQUE,
  openObject,
  textOf,
  UNDEFINED,
} from '../values/values.ts';

import { MAP } from './maps.ts';

export const IDENTITY: Value = builtin(([value = UNDEFINED]) => value);
export const HARMLESS: Value = builtin(() => OPAQUE);

/** `Object.keys`, `values` or `entries`. */
const listing = (itemFor: (name: Value, field: Value) => Value): Value =>
  builtin(([value = OPAQUE], run) => {
    if (value.kind === 'choice' || hasHiddenFields(value))
      return list([many(itemFor(OPAQUE, member(value, undefined, run)))], run);
    return list(
      namesIn(value).map((name) => itemFor(literal(name), member(value, name, run))),
      run,
    );
  });

const newSymbol = builtin(() => ({ kind: 'opaque', isSymbol: true }));

const GLOBALS: Record<string, Value> = {
  undefined: UNDEFINED,
  Boolean: BOOLEAN,
  Map: MAP,
  Symbol: { ...newSymbol, fields: new Map([['for', newSymbol]]) },
  require: builtin(([request], run) => run.app.importFrom(run.source, textOf(request) ?? '')),
  console: openObject({ log: HARMLESS, warn: HARMLESS, error: HARMLESS }),
  Promise: openObject({ resolve: IDENTITY, all: IDENTITY }),
  Array: openObject({
    isArray: HARMLESS,
    from: builtin(([items = OPAQUE, map], run) => {
      const copy = list([...itemsOf(items)], run);
      return map ? call(member(copy, 'map', run), [map], run) : copy;
    }),
  }),
  Object: openObject({
    freeze: IDENTITY,
    is: builtin(([a = UNDEFINED, b = UNDEFINED]) => binary('===', a, b)),
    keys: listing((name) => name),
    values: listing((_, field) => field),
    entries: listing((name, field) => list([name, field])),
    assign: builtin(([target = OPAQUE, ...sources], run) => {
      for (const source of sources) {
        for (const name of namesIn(source)) setMember(target, name, fieldOf(source, name), run);
        if (hasHiddenFields(source)) setMember(target, undefined, lose([source], run), run);
      }
      return target;
    }),
  }),
};

export const globalScope: Scope = {
  variables: new Map(Object.entries(GLOBALS).map(([name, value]) => [name, { get: () => value }])),
};
