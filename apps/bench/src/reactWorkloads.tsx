// biome-ignore-all lint/correctness/noComponentHookFactories: each library gets components of its own
// biome-ignore-all lint/suspicious/noArrayIndexKey: the lists never change
// biome-ignore-all lint/correctness/useJsxKeyInIterable: reduceRight nests elements and makes no list
import { Fragment, type FunctionComponent, memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { assertEqual, type Entrant, nextTask, type Workload } from './measure.ts';
import { type ReactKit, reactKits, type Service, type Slot } from './reactKits.tsx';

/** A tree, and the text that it must show. Each call of `ui` makes new elements. */
export interface Scene {
  ui(): ReactNode;
  text(): string;
  /** Changes one provided value. */
  swap?(): void;
}

const range = (length: number): number[] => [...Array(length).keys()];
let slots = 0;
let renders = 0;

/** What readers that draw nothing have read, in place of the DOM's text. */
let read = '';

function createKey(kit: ReactKit, bare: boolean): Slot & { Reader: FunctionComponent } {
  const slot = kit.createSlot(`key${slots++}`);
  const Reader = memo(() => {
    renders++;
    const { text } = slot.useValue();
    if (!bare) return <span>{text}</span>;
    read += text;
    return null;
  });
  return { ...slot, Reader };
}

/** Readers under nested providers of one key each. The outermost key has one reader in a hundred. */
function nested(kit: ReactKit, depth: number, readers: number, bare = false): Scene {
  const keys = range(depth).map((level) => ({
    ...createKey(kit, bare),
    value: { text: `${level};` } as Service,
  }));
  const [outermost] = keys;
  const reads = range(readers).flatMap((index) => keys[index % 100 ? 1 + (index % (depth - 1)) : 0] ?? []);
  const leaves = range(readers / 50).map((group) => (
    <p key={group}>
      {reads.slice(group * 50, group * 50 + 50).map(({ Reader }, index) => (
        <Reader key={index} />
      ))}
    </p>
  ));
  const body = <div>{leaves}</div>;
  let swaps = 0;
  return {
    ui: () =>
      keys.reduceRight<ReactNode>(
        (inner, { Provide, value }) => <Provide value={value}>{inner}</Provide>,
        body,
      ),
    text: () => reads.map(({ value }) => value.text).join(''),
    swap() {
      if (outermost) outermost.value = { text: `swap ${++swaps};` };
    },
  };
}

/** Sibling providers, each with one override, two readers of it, and one reader of a key from above. */
export function siblings(kit: ReactKit, count: number, bare = false): Scene {
  const Box = bare ? Fragment : 'p';
  const [shared, own] = [createKey(kit, bare), createKey(kit, bare)];
  const [root, values] = [{ text: 'root;' }, range(count).map((index) => ({ text: `${index};` }))];
  return {
    ui: () => (
      <shared.Provide value={root}>
        <own.Provide value={root}>
          <div>
            {values.map((value) => (
              <own.Provide key={value.text} value={value}>
                <Box>
                  <own.Reader />
                  <shared.Reader />
                  <own.Reader />
                </Box>
              </own.Provide>
            ))}
          </div>
        </own.Provide>
      </shared.Provide>
    ),
    text: () => values.map(({ text }) => `${text}root;${text}`).join(''),
  };
}

/** Renders synchronously. The time includes effects, and the microtasks in which disposal happens. */
export function createStage(): { show(ui: () => ReactNode, text: string): Promise<number>; close(): void } {
  const container = document.createElement('div');
  const root = createRoot(container);
  return {
    async show(ui, text) {
      read = '';
      const start = performance.now();
      flushSync(() => root.render(ui()));
      for (let turn = 0; turn < 5; turn++) await null;
      let time = performance.now() - start;
      // bunshi shows a new value one render later.
      for (let waits = 0; waits < 20 && container.textContent + read !== text; waits++) {
        const resumed = performance.now();
        await nextTask();
        time += performance.now() - resumed;
      }
      assertEqual(container.textContent + read, text);
      return time;
    },
    close: () => root.unmount(),
  };
}

function mounting(name: string, scene: Scene): Entrant {
  const { show, close } = createStage();
  return {
    name,
    run: async () => (await show(scene.ui, scene.text())) + (await show(() => null, '')),
    tearDown: close,
  };
}

function updating(name: string, scene: Scene): Entrant {
  const { show, close } = createStage();
  return {
    name,
    run() {
      scene.swap?.();
      renders = 0;
      return show(scene.ui, scene.text()).finally(() => counts.set(scene, renders));
    },
    note: () => `${counts.get(scene)} reader renders`,
    tearDown: close,
  };
}

const counts = new WeakMap<Scene, number>();

const workload = (title: string, enter: (kit: ReactKit, scale: number) => Entrant | false): Workload => ({
  title,
  entrants: (scale, include) => reactKits.flatMap((kit) => (include(kit.name) && enter(kit, scale)) || []),
});

export const reactWorkloads: Workload[] = [
  ...[false, true].flatMap((bare) => {
    const readers = bare ? 'readers draw nothing' : 'readers draw a span';
    return [
      workload(`mount and unmount 5,000 readers under 20 nested providers; ${readers}`, (kit, scale) =>
        mounting(kit.name, nested(kit, 20 * scale, 5000 * scale, bare)),
      ),
      workload(`mount and unmount 1,000 sibling providers; ${readers}`, (kit, scale) =>
        mounting(kit.name, siblings(kit, 1000 * scale, bare)),
      ),
    ];
  }),
  workload('re-render 1,000 sibling providers with equal bindings', (kit, scale) =>
    updating(kit.name, siblings(kit, 1000 * scale)),
  ),
  workload(
    'swap one binding above 5,000 readers, 50 of which use it',
    (kit, scale) => kit.swaps && updating(kit.name, nested(kit, 2, 5000 * scale)),
  ),
];
