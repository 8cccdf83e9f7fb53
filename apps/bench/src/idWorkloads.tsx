/** One service per id. Each run checks that no service is left open. */
import * as bunshi from 'bunshi/react';
import type { ReactNode } from 'react';
import {
  createScope,
  given,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { assertEqual, type Entrant, OURS, type Workload } from './measure.ts';
import { createStage, mounting, range, workload } from './stage.ts';

const api = { separator: ';' };
let open = 0;

class RowService {
  readonly text: string;
  constructor({ separator }: typeof api, id: number) {
    this.text = id + separator;
  }
}

function openRow(from: typeof api, id: number): RowService {
  open++;
  return new RowService(from, id);
}

function close(): void {
  open--;
}

interface RowProps {
  readonly id: number;
}

interface IdKit {
  Root(props: { children: ReactNode }): ReactNode;
  /** Names the id in its hook. */
  Asking(props: RowProps): ReactNode;
  /** Provides the id to a reader below. */
  Providing(props: RowProps): ReactNode;
}

const Api = token<typeof api>('Api');
const RowId = parameter<number>('RowId');
const services = [
  provideValue(Api, api),
  provideFactory(RowService, [Api, RowId], openRow, { dispose: close }),
];
const Reader = (): ReactNode => <span>{useService(RowService).text}</span>;

const rowScope = bunshi.createScope(-1);
const apiMolecule = bunshi.molecule(() => api);
const rowMolecule = bunshi.molecule((get, getScope) => {
  // bunshi runs a molecule more often than it mounts one, so only its mounts can be counted.
  bunshi.onMount(() => {
    open++;
    // It would run one function only once for all rows.
    return () => close();
  });
  return new RowService(get(apiMolecule), getScope(rowScope));
});
const BunshiReader = (): ReactNode => <span>{bunshi.useMolecule(rowMolecule).text}</span>;

const kits: Record<string, IdKit> = {
  [OURS]: {
    Root: ({ children }) => <ServiceProvider services={services}>{children}</ServiceProvider>,
    Asking: ({ id }) => <span>{useService(given(RowId, id, RowService)).text}</span>,
    Providing: ({ id }) => (
      <ServiceProvider services={provideValue(RowId, id)}>
        <Reader />
      </ServiceProvider>
    ),
  },
  bunshi: {
    Root: ({ children }) => children,
    Asking: ({ id }) => <span>{bunshi.useMolecule(rowMolecule, { withScope: [rowScope, id] }).text}</span>,
    Providing: ({ id }) => (
      <bunshi.ScopeProvider scope={rowScope} value={id}>
        <BunshiReader />
      </bunshi.ScopeProvider>
    ),
  },
};

function rows(name: string, { Root }: IdKit, Row: IdKit['Asking'], ids: readonly number[]): Entrant {
  const entrant = mounting(name, {
    ui: () => (
      <Root>
        <div>
          {range(ids.length).map((row) => (
            <Row key={row} id={ids[row] as number} />
          ))}
        </div>
      </Root>
    ),
    text: () => ids.map((id) => `${id};`).join(''),
  });
  return {
    ...entrant,
    async run() {
      const time = await entrant.run();
      assertEqual(open, 0);
      return time;
    },
  };
}

/** The scope outlives the ids, so that only letting go of them can dispose their services. */
function inScope(count: number): Entrant {
  const scope = createScope(services);
  return {
    name: OURS,
    async run() {
      const start = performance.now();
      const controllers = range(count).map(() => new AbortController());
      await Promise.all(
        controllers.map(({ signal }, id) => scope.getAsync(given(RowId, id, RowService), { signal })),
      );
      assertEqual(open, count);
      for (const controller of controllers) controller.abort(null);
      for (let turn = 0; turn < 5; turn++) await null;
      const time = performance.now() - start;
      assertEqual(open, 0);
      return time;
    },
    tearDown: scope.dispose,
  };
}

/** Rows that show their id and how often their service has been loaded. The reloads are timed, and the render. */
function reloading(count: number, what: 'a dependency' | 'each row'): Entrant {
  let round = 0;
  const options = { dispose: close, onMount: () => () => {} };
  const load = async (): Promise<typeof api> => ({ separator: `:${round};` });
  const scope = createScope(
    what === 'each row'
      ? [provideAsync(RowService, [RowId], async (id) => openRow(await load(), id), options)]
      : [provideAsync(Api, [], load), provideFactory(RowService, [Api, RowId], openRow, options)],
  );
  const { Asking, Providing } = kits[OURS] as IdKit;
  const Row = what === 'each row' ? Asking : Providing;
  const ids = range(count);
  const queries = what === 'each row' ? ids.map((id) => given(RowId, id, RowService)) : [Api];
  const page = (
    <ServiceProvider scope={scope}>
      <div>
        {ids.map((id) => (
          <Row key={id} id={id} />
        ))}
      </div>
    </ServiceProvider>
  );
  const text = (): string => ids.map((id) => `${id}:${round};`).join('');
  const stage = createStage();
  return {
    name: OURS,
    async run() {
      await Promise.all(queries.map((query) => scope.getAsync<unknown>(query)));
      await stage.show(() => page, text());
      round++;
      const start = performance.now();
      for (const query of queries) await reload(scope, query);
      const time = performance.now() - start + (await stage.show(() => page, text()));
      await stage.show(() => null, '');
      assertEqual(open, 0);
      return time;
    },
    tearDown() {
      stage.close();
      return scope.dispose();
    },
  };
}

const perRow = (title: string, row: 'Asking' | 'Providing'): Workload =>
  workload(`ids: mount and unmount 1,000 rows with a service each, ${title}`, ({ name }, scale) => {
    const kit = kits[name];
    return !!kit && rows(name, kit, kit[row], range(1000 * scale));
  });

export const idWorkloads: Workload[] = [
  perRow('through given', 'Asking'),
  perRow('through providers', 'Providing'),
  workload('ids: mount and unmount 1,000 providers that give the same id', ({ name }, scale) => {
    const kit = kits[name];
    return !!kit && rows(name, kit, kit.Providing, range(1000 * scale).fill(0));
  }),
  workload(
    'ids: preload and let go of 1,000 ids in one scope',
    ({ name }, scale) => name === OURS && inScope(1000 * scale),
  ),
  workload(
    'ids: reload a dependency of 1,000 rows with a provider each',
    ({ name }, scale) => name === OURS && reloading(1000 * scale, 'a dependency'),
  ),
  workload(
    'ids: reload each of 100 rows, one after another',
    ({ name }, scale) => name === OURS && reloading(100 * scale, 'each row'),
  ),
];
