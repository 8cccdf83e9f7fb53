/** What runs in Node and in Chromium alike. */

import { appWorkloads } from './appWorkloads.tsx';
import { coreWorkloads } from './coreWorkloads.ts';
import { largeWorkloads } from './largeWorkloads.tsx';
import { measure, nextTask, type Row } from './measure.ts';
import { reactKits } from './reactKits.tsx';
import { reactWorkloads, siblings } from './reactWorkloads.tsx';
import { createStage } from './stage.ts';

const workloads = [...reactWorkloads, ...appWorkloads, ...largeWorkloads, ...coreWorkloads];

export const titles = (): string[] => workloads.map(({ title }) => title);

export interface Job {
  readonly index: number;
  readonly rounds: number;
  readonly only?: string[] | undefined;
}

export function compare({ index, rounds, only }: Job): Promise<Row[]> {
  return measure(workloads[index]?.entrants(1, (name) => !only || only.includes(name)) ?? [], rounds);
}

/** This library at ten times the size against itself; plain context and the shell likewise, if they take part. */
export async function scale({ index, rounds }: Job): Promise<Row[]> {
  const rows: Row[] = [];
  for (const name of ['react-service-tree', 'plain context', 'empty shell']) {
    const sizes = [1, 10].flatMap(
      (size) => workloads[index]?.entrants(size, (other) => other === name) ?? [],
    );
    rows.push(...(await measure(sizes, rounds)).slice(1));
  }
  return rows;
}

const heapUsed = (): number =>
  (performance as { memory?: { usedJSHeapSize: number } }).memory?.usedJSHeapSize ??
  globalThis.process.memoryUsage().heapUsed;

/** Heap bytes for each mounted sibling provider with its three readers and their DOM nodes. */
export async function weigh(name: string, count: number): Promise<number> {
  const [scene] = reactKits.filter((kit) => kit.name === name).map((kit) => siblings(kit, count));
  if (!scene) throw new Error(`No library is called ${name}`);
  const settledHeap = async (): Promise<number> => {
    for (let round = 0; round < 4; round++) {
      await nextTask();
      globalThis.gc?.();
    }
    return heapUsed();
  };
  const stage = createStage();
  // Once beforehand, so that compiled code is not counted.
  await stage.show(scene.ui, scene.text());
  for (const _ of [1, 2]) await stage.show(() => null, '');
  const before = await settledHeap();
  await stage.show(scene.ui, scene.text());
  const bytes = (await settledHeap()) - before;
  stage.close();
  return bytes / count;
}

export const libraries = (): string[] => reactKits.map(({ name }) => name);
