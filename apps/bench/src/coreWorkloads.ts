import { type Built, type CoreKit, coreKits, type Definition, make } from './coreKits.ts';
import { assertEqual, type Workload } from './measure.ts';

let keys = 0;
const createKey = (kit: CoreKit): unknown => kit.key(`service${keys++}`);

/** Five layers; each service depends on three of the layer below. `sum` is what the services add up to. */
function graph(kit: CoreKit, size: number): { definitions: Definition<unknown>[]; sum: number } {
  const width = Math.ceil(size / 5);
  const nodes: { key: unknown; deps: unknown[]; built: Built }[] = [];
  for (let index = 0; index < size; index++) {
    const below = (Math.floor(index / width) - 1) * width;
    const deps = below < 0 ? [] : [0, 1, 7].flatMap((step) => nodes[below + ((index + step) % width)] ?? []);
    nodes.push({
      key: createKey(kit),
      deps: deps.map(({ key }) => key),
      built: make(...deps.map(({ built }) => built)),
    });
  }
  return { definitions: nodes, sum: nodes.reduce((sum, { built }) => sum + built.sum, 0) };
}

type Task = () => Promise<void> | void;

const workload = (title: string, prepare: (kit: CoreKit, scale: number) => Task): Workload => ({
  title,
  entrants: (scale, include) =>
    coreKits
      .filter(({ name }) => include(name))
      .map((kit) => {
        const task = prepare(kit, scale);
        return {
          name: kit.name,
          async run() {
            const start = performance.now();
            await task();
            return performance.now() - start;
          },
        };
      }),
});

const cachedGet = (depth: number): Workload =>
  workload(`core: 100,000 cached gets at depth ${depth}`, (kit, scale) => {
    const key = createKey(kit);
    let box = kit.root([{ key, deps: [] }]);
    for (let level = 1; level < depth * scale; level++) box = kit.child(box, createKey(kit), make());
    return () => assertEqual(kit.repeat(box, key, 100_000), 100_000);
  });

export const coreWorkloads: Workload[] = [
  cachedGet(1),
  cachedGet(100),
  workload('core: register and build a graph of 1,000 services', (kit, scale) => {
    const { definitions, sum } = graph(kit, 1000 * scale);
    return () => {
      const box = kit.root(definitions);
      assertEqual(
        definitions.reduceRight((total, { key }) => total + kit.get(box, key).sum, 0),
        sum,
      );
    };
  }),
  // Here the scale is the parent's size, on which the time must not depend.
  workload(
    'core: create, read and dispose 1,000 child scopes of a parent with 100 bindings',
    (kit, scale) => {
      const [{ definitions }, key] = [graph(kit, 100 * scale), createKey(kit)];
      const parent = kit.root(definitions);
      return async () => {
        for (let index = 0; index < 1000; index++) {
          const value = { sum: index };
          const child = kit.child(parent, key, value);
          assertEqual(kit.get(child, key), value);
          await kit.dispose(child);
        }
      };
    },
  ),
];
