/** A `Map` at the top of a module, which is where an app keeps the scopes that its loaders make. */
import { locationOf, lose } from '../values/effects.ts';
import type { Builtin, Call, Value } from '../values/types.ts';
import { builtin, OPAQUE, openObject, textOf, UNDEFINED } from '../values/values.ts';

interface Stored {
  key: Value;
  value: Value;
  by?: Call;
}

const ANYTHING: Stored = { key: OPAQUE, value: OPAQUE };

export const MAP: Builtin = builtin((args, made) => {
  lose(args, made);
  if (made.call.depth > 0) return OPAQUE;
  const stored = args.length ? [ANYTHING] : [];
  const readers = new Set<Call | undefined>();

  const get = builtin(([key = OPAQUE], { call, app }) => {
    readers.add(call);
    function turnsOutToBe(): Value[] {
      const isLiteral = (entry: Stored): boolean => entry.key.kind === 'literal' && key.kind === 'literal';
      const possible = stored.filter((entry) => !isLiteral(entry) || textOf(entry.key) === textOf(key));
      // Where each writer looks first and then creates, the map is a cache, and their keys are taken to differ.
      const isCache = stored.every(({ by }) => readers.has(by)) && stored.some(({ by }) => by === call);
      const own = isCache ? possible.filter((entry) => entry.by === call || isLiteral(entry)) : possible;
      if (own.length < possible.length) app.caches.add(locationOf(made));
      return own.map(({ value }) => value);
    }
    return { kind: 'opaque', turnsOutToBe };
  });
  const set = builtin(([key = OPAQUE, value = UNDEFINED], run) => {
    stored.push({ key, value, by: run.call });
    lose([key, value], run);
    return map;
  });
  const map = openObject({ get, set: { ...set, whenLost: () => stored.push(ANYTHING) } });
  return map;
});
