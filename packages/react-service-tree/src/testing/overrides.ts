/** How a test's overrides come to win over the bindings of their keys, in their own scope and in all below it. */
import { type Binding, createBinding, flatten, type Services } from '../core/bindings/binding.js';
import { createEntry, type Entry, type OverrideOptions, type Table } from '../core/lookup/table.js';

/** Called as the table is filled. The tables below inherit `forced`, and use its entries in place of their own. */
function force(table: Table, override: Binding): Entry {
  const { key, kind } = override;
  const entry = createEntry(
    override,
    table.depth,
    kind === 'decorator' ? table.entriesByKey.get(key) : undefined,
  );
  table.forced = new Map(table.forced).set(key, entry);
  return entry;
}

/**
 * The services that are not replaced, and the overrides as bindings that win. Of two overrides of a key the last
 * wins, and a decorator wraps the binding that is left. `extra` is added to each override's options.
 */
export function applyOverrides(
  services: Services,
  overrides: Services,
  extra?: Binding['options'],
): [kept: Binding[], forced: Binding[]] {
  const given = flatten(overrides);
  const winners = new Map(given.filter(({ kind }) => kind !== 'decorator').map((one) => [one.key, one]));
  const forced = given
    .filter((binding) => binding.kind === 'decorator' || winners.get(binding.key) === binding)
    .map(({ kind, key, source, listed, options }) => {
      const forcing: Binding['options'] & OverrideOptions = { ...options, ...extra, force };
      return createBinding(kind, key, source, listed, forcing);
    });
  return [flatten(services).filter(({ key }) => !winners.has(key)), forced];
}
