/** All workloads. They may use nothing newer than the last release, which runs them too. */
import { appWorkloads } from './appWorkloads.tsx';
import { coreWorkloads } from './coreWorkloads.ts';
import { idWorkloads } from './idWorkloads.tsx';
import { largeWorkloads } from './largeWorkloads.tsx';
import { nextTask } from './measure.ts';
import { reactKits } from './reactKits.tsx';
import { reactWorkloads, siblings } from './reactWorkloads.tsx';
import { createStage } from './stage.ts';

export const workloads = [
  ...reactWorkloads,
  ...appWorkloads,
  ...largeWorkloads,
  ...coreWorkloads,
  ...idWorkloads,
];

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
