/** What runs in Node and in Chromium alike. */
import { coreKits } from './coreKits.ts';
import { BARE, type Entrant, measure, OURS, type Row, type Workload } from './measure.ts';
import { reactKits } from './reactKits.tsx';
import { versions } from './versions.ts';
import * as common from './workloads.ts';

const { workloads } = common;

export const titles = (): string[] => workloads.map(({ title }) => title);

export const libraries = (): string[] => [
  ...new Set([...reactKits.map(({ name }) => name), ...Object.keys(versions)]),
];

export interface Job {
  readonly index: number;
  readonly rounds: number;
  readonly only?: string[] | undefined;
}

/** Each build of this library comes from its own copy of the workload. */
function entrantsOf(index: number, size: number, include: (name: string) => boolean): Entrant[] {
  const from = (workload: Workload | undefined, name: string): Entrant[] =>
    workload?.entrants(size, (other) => other === name) ?? [];
  const names = new Set([...libraries(), ...coreKits.map(({ name }) => name)]);
  return [...names].filter(include).flatMap((name) => {
    const copy = versions[name]?.workloads[index];
    if (name === BARE && copy?.needsFibers) return [];
    return copy ? from(copy, OURS).map((entrant) => ({ ...entrant, name })) : from(workloads[index], name);
  });
}

export function compare({ index, rounds, only }: Job): Promise<Row[]> {
  return measure(
    entrantsOf(index, 1, (name) => !only || only.includes(name)),
    rounds,
  );
}

/** Each library in `only` at ten times the size against itself, or `null` if it takes no part. */
export async function scale({ index, rounds, only = [] }: Job): Promise<(Row | null)[]> {
  const rows: (Row | null)[] = [];
  for (const name of only) {
    const sizes = [1, 10].flatMap((size) => entrantsOf(index, size, (other) => other === name));
    rows.push((await measure(sizes, rounds))[1] ?? null);
  }
  return rows;
}

export const weigh = (name: string, count: number): Promise<number> =>
  versions[name]?.weigh(OURS, count) ?? common.weigh(name, count);
