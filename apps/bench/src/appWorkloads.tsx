/** Workloads that resemble an app: a graph of services, nested providers, and components that do some work. */
// biome-ignore-all lint/correctness/noComponentHookFactories: each library gets components of its own
import { memo, type ReactNode, useState } from 'react';
import { buildAll, type Graph, graphKits } from './graphKits.tsx';
import type { Workload } from './measure.ts';
import type { ReactKit } from './reactKits.tsx';
import { mounting, range, type Scene, tally, updating, workload } from './stage.ts';

const WIDTH = 15;

/** Four layers. Each service has three dependencies in the layer below; only the first column rests on value 0. */
const layers: Graph = range(4 * WIDTH).map((index) => {
  const [below, column] = [index - (index % WIDTH) - WIDTH, index % WIDTH];
  return below < 0
    ? []
    : [column, 1 + (column % (WIDTH - 1)), 1 + ((column + 5) % (WIDTH - 1))].map((dep) => below + dep);
});

const prices = new Intl.NumberFormat('en');
const labelOf = (id: number, sum: number, section: string): string => `${section}${prices.format(id * sum)};`;

/** A root and nine providers inside each other. The inner five are a route's. One row in twenty rests on value 0. */
function app(kit: ReactKit, rows: number, change: 'value' | 'route'): Scene | undefined {
  const root = graphKits[kit.name]?.(layers);
  if (!root) return undefined;
  const section = kit.createSlot('section');
  const serviceOf = (id: number): number => 3 * WIDTH + (id % 20 ? 1 + (id % (WIDTH - 1)) : 0);
  const Row = memo(({ id }: { id: number }) => {
    tally.renders++;
    const { sum } = root.useValue(serviceOf(id));
    const [isOpen, setOpen] = useState(false);
    return (
      <li className={isOpen ? 'open' : 'row'}>
        <span>{labelOf(id, sum, section.useValue().text)}</span>
        <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      </li>
    );
  });
  const levels = range(9).map((level) => ({
    value: { text: `${level}:` },
    ids: range(rows).filter((id) => Math.floor((id * 9) / rows) === level),
  }));
  const lists = levels.map(({ ids }) => (
    <ul key="list">
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </ul>
  ));
  const pageAt = (route: number): ReactNode =>
    levels.reduceRight<ReactNode>(
      (inner, { value }, level) => (
        <section.Provide key={level < 4 ? 0 : route} value={value}>
          {lists[level]}
          {inner}
        </section.Provide>
      ),
      null,
    );
  let [first, route, page] = [{ sum: 0 }, 0, pageAt(0)];
  return {
    ui: () => <root.Provide first={first}>{page}</root.Provide>,
    text() {
      const built = buildAll(layers, first);
      return levels
        .flatMap(({ ids, value }) => ids.map((id) => labelOf(id, built[serviceOf(id)]?.sum ?? 0, value.text)))
        .join('');
    },
    swap() {
      if (change === 'value') first = { sum: first.sum + 1 };
      else page = pageAt(++route);
    },
  };
}

/** Readers of one service that rests on 50 values. */
function wide(kit: ReactKit, readers: number): Scene | undefined {
  const graph = [...range(50).map(() => []), range(50)];
  const root = graphKits[kit.name]?.(graph);
  if (!root) return undefined;
  const Reader = memo(() => <span>{root.useValue(50).sum}</span>);
  const body = range(readers / 50).map((group) => (
    <p key={group}>
      {range(50).map((id) => (
        <Reader key={id} />
      ))}
    </p>
  ));
  const first = { sum: 0 };
  return {
    ui: () => <root.Provide first={first}>{body}</root.Provide>,
    text: () => `${buildAll(graph, first)[50]?.sum}`.repeat(readers),
  };
}

const ifAble = (
  title: string,
  run: typeof mounting,
  create: (kit: ReactKit, scale: number) => Scene | undefined,
): Workload =>
  workload(title, (kit, scale) => {
    const scene = create(kit, scale);
    return !!scene && run(kit.name, scene);
  });

export const appWorkloads: Workload[] = [
  ifAble('app: mount and unmount', mounting, (kit, scale) => app(kit, 2000 * scale, 'value')),
  ifAble('app: change a root value that 5% rest on', updating, (kit, scale) =>
    app(kit, 2000 * scale, 'value'),
  ),
  ifAble('app: change the route', updating, (kit, scale) => app(kit, 2000 * scale, 'route')),
  ifAble('mount and unmount 5,000 readers of a service that rests on 50 others', mounting, (kit, scale) =>
    wide(kit, 5000 * scale),
  ),
];
