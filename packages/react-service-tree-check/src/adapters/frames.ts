/** Reads what a provider is given. */
import { entryOf } from '../graph/ids.ts';
import { type Place, placeUnder } from '../graph/places.ts';
import { type Frame, hasUnknownName, type Key, type Listed } from '../graph/services.ts';
import { queryOf } from '../interpreter/reads.ts';
import { locationOf, lostPlace } from '../values/effects.ts';
import type { Run, Value } from '../values/types.ts';
import { isNullish, itemsOf, list, optionsOf, UNDEFINED } from '../values/values.ts';

/** The keys that a list binds under every condition. */
function certainKeys(value: Value, known: Map<Value, Set<Key>>): Set<Key> {
  if (known.has(value)) return known.get(value) as Set<Key>;
  const keys = new Set<Key>();
  known.set(value, keys);
  if (value.kind === 'binding' && value.binding.kind !== 'decorator' && !hasUnknownName(value.binding.key))
    keys.add(value.binding.key);
  if (value.kind === 'list')
    for (const item of value.items) for (const key of certainKeys(item, known)) keys.add(key);
  if (value.kind === 'choice' && !value.many) {
    const [first = [], ...others] = value.options.map((option) => certainKeys(option, known));
    for (const key of first) if (others.every((other) => other.has(key))) keys.add(key);
  }
  return keys;
}

function readFrame(services: Value, inherit: Value, at: string): Frame {
  const known = new Map<Value, Set<Key>>();
  const listed = new Map<Key, Listed[]>();
  const inherited = isNullish(inherit) ? undefined : itemsOf(inherit).map((item) => queryOf(item)?.key);
  let isReadable = !inherited?.includes(undefined);
  // Each part, with the innermost option of a condition that it is in.
  const parts = new Map<Value, Value | undefined>([[services, undefined]]);
  for (const [part, option] of parts) {
    const add = (inner: Value, around: Value | undefined): unknown =>
      parts.has(inner) || parts.set(inner, around);
    if (part.kind === 'list') for (const item of part.items) add(item, option);
    else if (part.kind === 'choice') for (const inner of part.options) add(inner, inner);
    else if (part.kind === 'binding')
      entryOf(listed, part.binding.key, () => []).push({
        binding: part.binding,
        alongside: option && certainKeys(option, known),
      });
    else if (part.kind !== 'literal') isReadable = false;
  }
  return {
    at,
    listed,
    certain: certainKeys(services, known),
    inherit: inherited?.filter((key) => !!key),
    isReadable,
  };
}

/** The place inside a new scope. Its list is read last of all, since other code may still add to it. */
export function scopePlace(parent: Place, services: Value, run: Run, inherit: Value = UNDEFINED): Place {
  let frame: Frame | undefined;
  return placeUnder(parent, {
    kind: 'services',
    frame: () => (frame ??= readFrame(services, inherit, locationOf(run))),
  });
}

/** The place inside a `TestProvider`. An override takes the place of its key's bindings, here and below. */
export function testScopePlace(overrides: Value, services: Value, run: Run): Place {
  let frame: Frame;
  run.app.links.push(() => {
    const forced = readFrame(overrides, UNDEFINED, locationOf(run));
    const whole = readFrame(list([services, overrides]), UNDEFINED, locationOf(run));
    const listed = new Map(whole.listed);
    for (const [key, bindings] of forced.listed) {
      if (forced.certain.has(key)) listed.set(key, bindings);
      key.overrides = [...(key.overrides ?? []), ...bindings.map(({ binding }) => binding)];
    }
    frame = { ...whole, listed };
  });
  return placeUnder(run.place, { kind: 'services', frame: () => frame });
}

/** The place that a scope or locator looks up from. Without one, that is a root of its own. */
export function placeOfScope(scope: Value, run: Run): Place {
  const place = placeUnder(undefined);
  run.app.links.push(() => {
    const lenders: Place[] = [];
    const options = new Set(optionsOf(scope));
    for (const option of options) {
      if (option.kind === 'locator') lenders.push(option.place);
      else if (option.kind === 'opaque' && option.turnsOutToBe)
        for (const one of option.turnsOutToBe().flatMap(optionsOf)) options.add(one);
      else if (option.kind !== 'literal')
        lenders.push(lostPlace(`The check cannot tell which scope is used at ${locationOf(run)}`));
    }
    if (!lenders.length) lenders.push(placeUnder(undefined, { kind: 'root' }));
    // Of several scopes, a condition may pick the right one each time.
    for (const lender of lenders)
      place.parents.push(lenders.length > 1 ? placeUnder(lender, { kind: 'condition', tests: [] }) : lender);
  });
  return place;
}
