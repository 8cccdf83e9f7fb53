/**
 * The stored form of a layout: the same in a file, in a link and in the browser's storage.
 * Version 2 is written. Version 1 differs only in that its plants have no `town`: see `readTown`.
 */
import { type Binding, provideValue, ServiceError, token } from 'react-service-tree';
import { type ConfigInput, parseConfig, servicesFromConfig } from 'react-service-tree/config';
import { type Town, towns } from '../domain/towns.ts';
import type { Choices } from './choices.ts';
import {
  createNode,
  type LayoutNode,
  LEVELS,
  type Level,
  levelBelow,
  MAX_NODES,
  nameProblem,
  settingsFor,
  townAt,
} from './layout.ts';

export const MAX_BYTES = 1_000_000;
const VERSION = 2;
const READABLE_VERSIONS = ['1', '2'];

/** A layout that cannot be read. The message is for the visitor. */
export class LayoutError extends Error {
  constructor(place: readonly string[], problem: string | undefined) {
    super(place.length ? `${place.join(' → ')}: ${problem}` : problem);
  }
}

const FIELDS: Record<Level, string[]> = {
  company: ['name', 'services', 'children'],
  region: ['name', 'services', 'nightShift', 'children'],
  plant: ['name', 'services', 'town', 'paused', 'children'],
};

const Marker = token<string>('choice');

const fold = (value: unknown): string =>
  typeof value === 'object' ? '' : String(value).normalize('NFKC').trim().toLowerCase();

const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function throughConfig<T>(place: readonly string[], read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    throw new LayoutError([...place, ...error.path.filter((step) => step !== 'document')], error.hint);
  }
}

/** An unknown field is refused, since saving the layout again would drop it. */
function readFields(
  value: unknown,
  names: readonly string[],
  place: readonly string[],
): Record<string, unknown> {
  if (!isRecord(value)) throw new LayoutError(place, 'Expected an object in { }.');
  const fields: Record<string, unknown> = {};
  for (const [given, content] of Object.entries(value)) {
    const name = names.find((known) => fold(known) === fold(given));
    if (!name)
      throw new LayoutError(
        place,
        `"${given.slice(0, 60)}" is not a known field. Known are: ${names.join(', ')}.`,
      );
    if (name in fields) throw new LayoutError(place, `"${name}" is given twice.`);
    fields[name] = content;
  }
  return fields;
}

const FLAGS = new Map([
  ['true', true],
  ['on', true],
  ['false', false],
  ['off', false],
]);

function readFlag(value: unknown, place: readonly string[]): boolean {
  const flag = value == null ? false : FLAGS.get(fold(value));
  if (flag === undefined) throw new LayoutError(place, 'Expected true or false.');
  return flag;
}

/**
 * The page that wrote version 1 gave each plant a town by its position in its region. A plant that names
 * no town gets that one, and keeps it from then on.
 */
function readTown(value: unknown, position: number, place: readonly string[]): Town['name'] {
  if (value == null) return townAt(position);
  const names = towns.map(({ name }) => name);
  const name = names.find((known) => fold(known) === fold(value));
  if (name) return name;
  const problem =
    typeof value === 'string' ? `"${value.slice(0, 60)}" is not a known town` : 'Expected a name';
  throw new LayoutError(place, `${problem}. Choose from: ${names.join(', ')}.`);
}

/** `audit` is a tick box like `paused`, so people write `true` for it. A config document takes names only. */
function withAuditByName(services: unknown): unknown {
  if (!isRecord(services)) return services;
  const entries = Object.entries(services).map(([setting, choice]) => {
    const flag = fold(setting) === 'audit' ? FLAGS.get(fold(choice)) : undefined;
    if (flag === undefined) return [setting, choice];
    return [setting, flag ? 'on' : 'off'];
  });
  return Object.fromEntries(entries);
}

/** Reads by the rules of a config document, from a catalog in which each binding tells its own name. */
function readChoices(services: unknown, level: Level, place: readonly string[]): Choices {
  const names = new Map<unknown, [setting: string, choice: string]>();
  const markers: Record<string, Record<string, Binding>> = {};
  for (const [setting, options] of Object.entries(settingsFor(level))) {
    markers[setting] = {};
    for (const choice of options) {
      markers[setting][choice] = provideValue(Marker, choice);
      names.set(markers[setting][choice], [setting, choice]);
    }
  }
  const picked = throughConfig(place, () =>
    servicesFromConfig({ version: 1, services: withAuditByName(services ?? {}) }, markers),
  );
  return Object.fromEntries(picked.map((binding) => names.get(binding) ?? []));
}

function readNode(
  value: unknown,
  level: Level,
  above: readonly string[],
  position: number,
  budget: { nodes: number },
): LayoutNode {
  if (--budget.nodes < 0) throw new LayoutError([], `A layout can have at most ${MAX_NODES} nodes.`);
  const where = level === 'company' ? level : `${level} ${position + 1}`;
  const {
    name,
    services,
    nightShift,
    paused,
    town,
    children = [],
  } = readFields(value, FIELDS[level], [...above, where]);
  const problem = typeof name === 'string' ? nameProblem(name) : 'It needs a "name" in double quotes.';
  if (problem) throw new LayoutError([...above, where], problem);
  const place = [...above, (name as string).trim()];
  if (!Array.isArray(children)) throw new LayoutError([...place, 'children'], 'Expected a list in [ ].');
  const below = levelBelow(level);
  if (!below && children.length) {
    throw new LayoutError(place, `A layout is at most ${LEVELS.length} levels deep: ${LEVELS.join(', ')}.`);
  }
  return createNode(level, (name as string).trim(), {
    services: readChoices(services, level, place),
    nightShift: readFlag(nightShift, [...place, 'nightShift']),
    paused: readFlag(paused, [...place, 'paused']),
    ...(level === 'plant' && { town: readTown(town, position, [...place, 'town']) }),
    children: below ? children.map((child, index) => readNode(child, below, place, index, budget)) : [],
  });
}

export function readLayout(input: ConfigInput): LayoutNode {
  const file = throughConfig([], () => parseConfig(input));
  // First, since a newer format may have fields that this one does not know.
  const version = Object.entries(file ?? {}).find(([name]) => fold(name) === 'version')?.[1];
  if (version === undefined) throw new LayoutError([], 'It has no "version", so it is not a layout.');
  if (!READABLE_VERSIONS.includes(fold(version)))
    throw new LayoutError(
      [],
      `This page reads layouts of version ${READABLE_VERSIONS.join(' or ')}, not "${fold(version).slice(0, 20)}".`,
    );
  return readNode(readFields(file, ['version', 'company', '$schema'], []).company, 'company', [], 0, {
    nodes: MAX_NODES,
  });
}

function toStored({ level, name, services, nightShift, paused, town, children }: LayoutNode): object {
  // Defaults are left out, except for the transporter, which is what a reader of the file looks for,
  // and the town, whose default would change with the plant's position.
  const chosen = Object.entries(settingsFor(level)).flatMap(([setting, options]) => {
    const choice = services[setting as keyof Choices];
    return setting === 'transporter' || (choice && choice !== options[0]) ? [[setting, choice]] : [];
  });
  return {
    name,
    services: Object.fromEntries(chosen),
    town: level === 'plant' ? town : undefined,
    nightShift: nightShift || undefined,
    paused: paused || undefined,
    children: level === 'plant' ? undefined : children.map(toStored),
  };
}

export const writeLayout = (company: LayoutNode, indent?: number): string =>
  JSON.stringify({ version: VERSION, company: toStored(company) }, null, indent);
