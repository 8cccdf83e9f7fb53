import { entryOf } from '../graph/ids.ts';
import { ANY_PROVIDER, createKey, hasUnknownName, type Query } from '../graph/services.ts';
import { addRead, under } from '../values/effects.ts';
import type { Run, Value } from '../values/types.ts';
import { OPAQUE, optionsOf } from '../values/values.ts';

const classKeys = new WeakMap<Value, Query>();

const keyNamed = (label: string, isForeign = false): Query => ({
  key: { ...createKey(label, 'service'), isForeign },
  label,
});

/** What a value asks for, if it is a token, a query or a class. */
export function keyedQuery(value: Value): Query | undefined {
  if (value.kind === 'query') return value.query;
  if (value.kind === 'function') return entryOf(classKeys, value, () => keyNamed(value.name ?? 'a class'));
  // A third party's export may be a class, or a token whose default the check cannot see.
  const name = value.kind === 'opaque' ? value.exported : undefined;
  return name ? entryOf(classKeys, value, () => keyNamed(name, true)) : undefined;
}

/** The same, unless it asks for a name that is only known at run time. */
export function queryOf(value: Value): Query | undefined {
  const query = keyedQuery(value);
  return query && hasUnknownName(query.key) ? undefined : query;
}

/** A read for each key that `asked` may be. Its result tells, where that is in question, whether there was a value. */
function read(asked: Value, run: Run, toQuery: (option: Value) => Query | undefined): Value {
  const options = optionsOf(asked).filter(({ kind }) => kind !== 'literal' || asked.kind === 'literal');
  const where = asked.kind === 'choice' ? under(run, { kind: 'condition', tests: asked.tests }) : run;
  const reads = options.map((option) => addRead(toQuery(option), where));
  const tests = reads.filter(
    ({ query }) => query?.optional || query?.all || (query?.key.kind === 'context' && !query.key.hasDefault),
  );
  return tests.length ? { kind: 'opaque', tests } : OPAQUE;
}

export const readServices = (asked: Value, run: Run): Value => read(asked, run, queryOf);

export const readContext = (asked: Value, run: Run): Value =>
  read(asked, run, (option) =>
    option.kind === 'context' ? { key: option.key, label: option.key.label } : undefined,
  );

export function readLocator(run: Run): Value {
  addRead({ key: ANY_PROVIDER, label: ANY_PROVIDER.label }, run);
  return { kind: 'locator', place: run.place };
}
