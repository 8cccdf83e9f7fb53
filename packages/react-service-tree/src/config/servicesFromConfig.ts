import { type Binding, flatten, isBinding, type Services } from '../core/bindings/binding.js';
import { check } from '../core/errors/checks.js';
import { configError, show } from './configError.js';
import { type ConfigInput, parseConfig } from './parseConfig.js';

/** For each setting, the choices that a document may make: each a binding or a list of bindings. */
export type Catalog = Readonly<Record<string, Readonly<Record<string, Binding | Services>>>>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

const fold = (name: string): string => name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The one of `valid` that `given` means. Spaces and case count only where they tell two names apart. */
function pick(given: unknown, valid: readonly string[], place: readonly string[], what: string): string {
  const choices = `Choose from: ${valid.join(', ') || '(none)'}.`;
  if (typeof given !== 'string')
    throw configError(place, `Expected a name, but found ${show(given)}. ${choices}`);
  const exact = [given, given.trim()].find((name) => valid.includes(name));
  const [match, ...others] =
    exact === undefined ? valid.filter((name) => fold(name) === fold(given)) : [exact];
  if (match === undefined) throw configError(place, `${show(given)} is not a known ${what}. ${choices}`);
  if (others.length) {
    throw configError(
      place,
      `${show(given)} could mean ${[match, ...others].join(' or ')}. Match the case of one.`,
    );
  }
  return match;
}

/** An object's values by the valid names that its keys mean. */
function fieldsOf(
  value: unknown,
  valid: readonly string[],
  place: readonly string[],
  what: string,
): Map<string, unknown> {
  if (!isRecord(value)) throw configError(place, `Expected an object in { }, but found ${show(value)}.`);
  const fields = new Map<string, unknown>();
  for (const given of Object.keys(value)) {
    const name = pick(given, valid, place, what);
    if (fields.has(name))
      throw configError([...place, name], 'It is given twice, in different spellings. Keep one.');
    fields.set(name, value[given]);
  }
  return fields;
}

/**
 * Turns a JSON document into bindings, choosing only among the catalog's own entries. A setting that
 * the document leaves out gives no binding. To load an entry's code lazily, make it a `provideAsync`.
 *
 * @example
 * servicesFromConfig('{ "version": 1, "services": { "transporter": "train" } }', {
 *   transporter: { truck: provideClass(Transporter, [], Truck), train: provideClass(Transporter, [], Train) },
 * });
 */
export function servicesFromConfig(input: ConfigInput, catalog: Catalog): Binding[] {
  check(isRecord(catalog), 'servicesFromConfig', 'a catalog as the second argument', catalog);
  for (const [setting, choices] of Object.entries(catalog)) {
    check(isRecord(choices) && !isBinding(choices), setting, 'an object of choices', choices);
  }
  const document = parseConfig(input);
  // First, since a newer format may have fields that this one does not know.
  if (isRecord(document)) {
    const version = Object.entries(document).find(([name]) => fold(name) === 'version')?.[1];
    if (version !== 1 && !(typeof version === 'string' && version.trim() === '1')) {
      throw configError(['version'], `This release reads "version": 1, but found ${show(version)}.`);
    }
  }
  const fields = fieldsOf(document, ['version', 'services', '$schema'], [], 'field');
  const settings = fieldsOf(fields.get('services'), Object.keys(catalog), ['services'], 'setting');

  // In the catalog's order, so that the order of a document's lines never matters.
  return Object.entries(catalog).flatMap(([setting, choices]) => {
    if (!settings.has(setting)) return [];
    const name = pick(settings.get(setting), Object.keys(choices), ['services', setting], setting);
    const chosen = choices[name];
    check(chosen, `${setting}.${name}`, 'a binding or a list of bindings in the catalog', chosen);
    return flatten([chosen]);
  });
}
