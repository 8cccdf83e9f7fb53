import { type Town, towns } from '../domain/towns.ts';
import { BRANCH_SETTINGS, type Choices, COMPANY_SETTINGS, type Settings } from './choices.ts';

export const LEVELS = ['company', 'region', 'plant'] as const;
export const MAX_NODES = 500;
const MAX_NAME_LENGTH = 80;

export type Level = (typeof LEVELS)[number];

/** The company, a region or a plant. Each is one provider on the page. */
export interface LayoutNode {
  /** For React's keys. It is not stored. */
  readonly id: number;
  readonly level: Level;
  readonly name: string;
  readonly services: Choices;
  /** Regions only. */
  readonly nightShift: boolean;
  /** Plants only. */
  readonly paused: boolean;
  /** Plants only: where it ships to. */
  readonly town: Town['name'];
  readonly children: readonly LayoutNode[];
}

let lastId = 0;

/** The town that a plant starts with, by its position in its region, so that neighbours differ. */
export const townAt = (position: number): Town['name'] => (towns[position % towns.length] ?? towns[0]).name;

export function createNode(level: Level, name: string, rest?: Partial<LayoutNode>): LayoutNode {
  const defaults = Object.entries(settingsFor(level)).map(([setting, [first]]) => [setting, first]);
  const services = { ...Object.fromEntries(defaults), ...rest?.services };
  const fields = { nightShift: false, paused: false, town: townAt(0), children: [] };
  return { id: ++lastId, level, name, ...fields, ...rest, services };
}

export const defaultLayout = (): LayoutNode =>
  createNode('company', 'Meridian Motors', {
    children: [
      createNode('region', 'North region', {
        services: { transporter: 'train' },
        children: [
          createNode('plant', 'Fjord plant'),
          createNode('plant', 'Ridge plant', { town: 'Gearford' }),
        ],
      }),
      createNode('region', 'South region', {
        nightShift: true,
        children: [
          createNode('plant', 'Mesa plant'),
          createNode('plant', 'Harbour plant', { services: { transporter: 'by load' }, town: 'Gearford' }),
        ],
      }),
    ],
  });

export const levelBelow = (level: Level): Level | undefined => LEVELS[LEVELS.indexOf(level) + 1];

export const settingsFor = (level: Level): Settings =>
  level === 'company' ? COMPANY_SETTINGS : BRANCH_SETTINGS;

/** A node on the night shift goes by rail at night, whatever it has chosen for the day. */
export const choicesAt = ({ services, nightShift }: LayoutNode, isNight: boolean): Choices =>
  nightShift && isNight ? { ...services, transporter: 'train' } : services;

export const nodesOf = (node: LayoutNode): LayoutNode[] => [node, ...node.children.flatMap(nodesOf)];

/** Whether two nodes of one level say the same, leaving their children aside. */
export const hasSameFields = (a: LayoutNode, b: LayoutNode): boolean =>
  a.name === b.name &&
  a.nightShift === b.nightShift &&
  a.paused === b.paused &&
  a.town === b.town &&
  Object.entries(a.services).every(([setting, choice]) => choice === b.services[setting as keyof Choices]);

export function nameProblem(name: string): string | undefined {
  if (!name.trim()) return 'A name cannot be empty.';
  return name.trim().length > MAX_NAME_LENGTH
    ? `A name can have at most ${MAX_NAME_LENGTH} characters.`
    : undefined;
}

/** The tree with one node changed. Every node off the path to it stays the same object. */
export function editNode(
  node: LayoutNode,
  id: number,
  edit: (node: LayoutNode) => Partial<LayoutNode>,
): LayoutNode {
  if (node.id === id) return { ...node, ...edit(node) };
  const children = node.children.map((child) => editNode(child, id, edit));
  return children.every((child, index) => child === node.children[index]) ? node : { ...node, children };
}

/** A new node for `parent`, with a name that the tree does not have yet. */
export function createChild(tree: LayoutNode, parent: LayoutNode): LayoutNode {
  const level = levelBelow(parent.level) ?? 'plant';
  const names = new Set(nodesOf(tree).map(({ name }) => name));
  let number = 1;
  while (names.has(`New ${level} ${number}`)) number++;
  const rest = level === 'plant' ? { town: townAt(parent.children.length) } : {};
  return createNode(level, `New ${level} ${number}`, rest);
}
