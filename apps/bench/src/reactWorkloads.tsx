// biome-ignore-all lint/correctness/noComponentHookFactories: each library gets components of its own
// biome-ignore-all lint/suspicious/noArrayIndexKey: the lists never change
// biome-ignore-all lint/correctness/useJsxKeyInIterable: reduceRight nests elements and makes no list
import { Fragment, type FunctionComponent, memo, type ReactNode } from 'react';
import type { Workload } from './measure.ts';
import type { ReactKit, Service, Slot } from './reactKits.tsx';
import { mounting, range, type Scene, tally, updating, workload } from './stage.ts';

let slots = 0;

function createKey(kit: ReactKit, bare: boolean): Slot & { Reader: FunctionComponent } {
  const slot = kit.createSlot(`key${slots++}`);
  const Reader = memo(() => {
    tally.renders++;
    const { text } = slot.useValue();
    if (!bare) return <span>{text}</span>;
    tally.read += text;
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
