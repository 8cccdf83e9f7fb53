/** How a React workload is run and timed. */
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { assertEqual, type Entrant, nextTask, type Workload } from './measure.ts';
import { type ReactKit, reactKits } from './reactKits.tsx';

/** A tree, and the text that it must show. Each call of `ui` makes new elements. */
export interface Scene {
  ui(): ReactNode;
  text(): string;
  /** Changes one provided value. */
  swap?(): void;
}

export const range = (length: number): number[] => [...Array(length).keys()];

/** Readers count their renders here. Those that draw nothing add what they read, in place of the DOM's text. */
export const tally = { renders: 0, read: '' };

/** Renders synchronously. The time includes effects, and the microtasks in which disposal happens. */
export function createStage(): { show(ui: () => ReactNode, text: string): Promise<number>; close(): void } {
  const container = document.createElement('div');
  const root = createRoot(container);
  return {
    async show(ui, text) {
      tally.read = '';
      const start = performance.now();
      flushSync(() => root.render(ui()));
      for (let turn = 0; turn < 5; turn++) await null;
      let time = performance.now() - start;
      // bunshi shows a new value one render later.
      for (let waits = 0; waits < 20 && container.textContent + tally.read !== text; waits++) {
        const resumed = performance.now();
        await nextTask();
        time += performance.now() - resumed;
      }
      assertEqual(container.textContent + tally.read, text);
      return time;
    },
    close: () => root.unmount(),
  };
}

export function mounting(name: string, scene: Scene): Entrant {
  const { show, close } = createStage();
  return {
    name,
    run: async () => (await show(scene.ui, scene.text())) + (await show(() => null, '')),
    tearDown: close,
  };
}

export function updating(name: string, scene: Scene): Entrant {
  const { show, close } = createStage();
  return {
    name,
    run() {
      scene.swap?.();
      tally.renders = 0;
      return show(scene.ui, scene.text()).finally(() => counts.set(scene, tally.renders));
    },
    note: () => `${counts.get(scene)} reader renders`,
    tearDown: close,
  };
}

const counts = new WeakMap<Scene, number>();

export const workload = (
  title: string,
  enter: (kit: ReactKit, scale: number) => Entrant | false,
): Workload => ({
  title,
  entrants: (scale, include) => reactKits.flatMap((kit) => (include(kit.name) && enter(kit, scale)) || []),
});
