/** Workloads that exist to be run at ten times their size, against what one would write with plain context. */
// biome-ignore-all lint/correctness/noComponentHookFactories: each entrant gets components of its own
import { createContext, type ReactNode, Suspense, useContext } from 'react';
import { constant, provideAsync, provideValue, ServiceProvider, token, useService } from 'react-service-tree';
import { type Entrant, OURS, type Workload } from './measure.ts';
import { createStage, mounting, range, workload } from './stage.ts';

const Text = token<string>('Text');
const load = (gate: Promise<void>, id: number): Promise<string> => gate.then(() => `${id};`);
const Loaded = (): ReactNode => <span>{useService(Text)}</span>;

interface Resource {
  readonly promise: Promise<unknown>;
  text?: string;
}
const ResourceContext = createContext<Resource | undefined>(undefined);

function PlainLoaded(): ReactNode {
  const resource = useContext(ResourceContext);
  if (!resource?.text) throw resource?.promise;
  return <span>{resource.text}</span>;
}

/** Shows the fallbacks, ends the loads, shows the content, and unmounts. */
function suspending(name: string, count: number): Entrant {
  const { show, close } = createStage();
  const ids = range(count);
  return {
    name,
    async run() {
      let open = (): void => {};
      const gate = new Promise<void>((resolve) => {
        open = resolve;
      });
      const resources: Resource[] = [];
      function item(id: number): ReactNode {
        if (name === OURS)
          return (
            <ServiceProvider services={provideAsync(Text, [constant(gate), constant(id)], load)}>
              <Loaded />
            </ServiceProvider>
          );
        resources[id] ??= {
          promise: load(gate, id).then((text) => Object.assign(resources[id] ?? {}, { text })),
        };
        return (
          <ResourceContext value={resources[id]}>
            <PlainLoaded />
          </ResourceContext>
        );
      }
      const ui = (): ReactNode => (
        <div>
          {ids.map((id) => (
            <p key={id}>
              <Suspense>{item(id)}</Suspense>
            </p>
          ))}
        </div>
      );
      let time = await show(ui, '');
      const start = performance.now();
      open();
      for (let turn = 0; turn < 20; turn++) await null;
      time += performance.now() - start;
      return time + (await show(ui, ids.map((id) => `${id};`).join(''))) + (await show(() => null, ''));
    },
    tearDown: close,
  };
}

const Values = createContext(new Map<unknown, string>());

function manyBindings(name: string, count: number): Entrant {
  const keys = range(count).map((id) => token<string>(`${id};`));
  const Reader = ({ of }: { of: typeof Text }): ReactNode => <span>{useService(of)}</span>;
  const PlainReader = ({ of }: { of: typeof Text }): ReactNode => <span>{useContext(Values).get(of)}</span>;
  const Item = name === OURS ? Reader : PlainReader;
  const body = (
    <div>
      {keys.map((key) => (
        <Item key={key.label} of={key} />
      ))}
    </div>
  );
  return mounting(name, {
    ui: () =>
      name === OURS ? (
        <ServiceProvider services={keys.map((key) => provideValue(key, key.label))}>{body}</ServiceProvider>
      ) : (
        <Values value={new Map(keys.map((key) => [key, key.label]))}>{body}</Values>
      ),
    text: () => keys.map(({ label }) => label).join(''),
  });
}

const againstContext = (title: string, enter: (name: string, count: number) => Entrant): Workload =>
  workload(title, ({ name }, scale) => [OURS, 'plain context'].includes(name) && enter(name, 1000 * scale));

export const largeWorkloads: Workload[] = [
  { ...againstContext('1,000 sibling providers that suspend', suspending), needsFibers: true },
  againstContext('one provider with 1,000 bindings and a reader of each', manyBindings),
];
