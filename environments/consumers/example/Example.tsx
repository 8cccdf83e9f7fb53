'use client';
/** The truck and train example that every platform runs. Each press leads to the next of screens.json. */
import {
  type ComponentType,
  createContext,
  type ReactNode,
  Suspense,
  useContext,
  useEffect,
  useState,
} from 'react';
import {
  constant,
  given,
  onDemand,
  parameter,
  provideAsync,
  provideClass,
  provideLatest,
  provideValue,
  ServiceProvider,
  token,
  useReload,
  useService,
  useServiceState,
} from 'react-service-tree';

class Scrapyard {
  private names: string[] = [];
  private readonly listeners = new Set<() => void>();
  getSnapshot = () => this.names;
  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };
  add(name: string) {
    this.names = [...this.names, name].sort();
    for (const listener of this.listeners) listener();
  }
}

class Machine {
  constructor(
    private readonly scrapyard: Scrapyard,
    readonly name: string,
  ) {}
  [Symbol.dispose ?? Symbol.for('Symbol.dispose')]() {
    this.scrapyard.add(this.name);
  }
}

abstract class Transporter extends Machine {
  deliver(cars: number) {
    return `${cars} cars by ${this.name}`;
  }
}
class Truck extends Transporter {
  constructor(scrapyard: Scrapyard) {
    super(scrapyard, 'truck');
  }
}
class Train extends Transporter {}
class Barge extends Transporter {}
class Crane extends Machine {}
class CarProducer {
  constructor(readonly transporter: Transporter) {}
}

const company = [provideClass(Transporter, [Scrapyard], Truck), provideClass(CarProducer, [Transporter])];
const barge = provideAsync(Transporter, [Scrapyard], async (scrapyard) => new Barge(scrapyard, 'barge'));
const Permit = token<string>('Permit');
const harbour = [
  // A transient goes with the component that reads it.
  provideClass(Crane, [Scrapyard, constant('crane')], { lifetime: 'transient' }),
  provideAsync(Permit, [], () => new Promise<string>(() => {})),
];
class Desk extends Machine {}
class Rota {
  desks = 0;
}
const Town = parameter<string>('Town');
const post = [
  provideClass(Rota),
  provideAsync(Desk, [Scrapyard, Town, onDemand(Rota)], async (scrapyard, town, rota) => {
    return new Desk(scrapyard, `${town} desk ${++rota.get().desks}`);
  }),
];
const Advance = token<() => void>('Advance');

/** What the platform draws with. */
export interface Widgets {
  Line: ComponentType<{ children: string }>;
  Button: ComponentType<{ title: string; onPress: () => void }>;
}
export const WidgetContext = createContext<Widgets>({
  Line: ({ children }) => <p>{children}</p>,
  Button: ({ title, onPress }) => (
    <button type="button" onClick={onPress}>
      {title}
    </button>
  ),
});

function Say({ text }: { text: string }) {
  const { Line } = useContext(WidgetContext);
  return <Line>{text}</Line>;
}

const Plant = () => <Say text={useService(CarProducer).transporter.deliver(7)} />;
const Quay = () => <Say text={`loaded by ${useService(Crane).name}`} />;
const Customs = () => <Say text={useService(Permit)} />;

function North({ train }: { train: string }) {
  return (
    <ServiceProvider services={provideClass(Transporter, [Scrapyard, constant(train)], Train)}>
      <Plant />
    </ServiceProvider>
  );
}

/** A provider and a reader that are mounted, then hidden by a fallback, and then deleted. */
function Harbour({ state }: { state: 'open' | 'waiting' | 'closed' }) {
  return (
    <ServiceProvider services={harbour}>
      {state !== 'closed' && (
        <Suspense fallback={<Say text="waiting" />}>
          <ServiceProvider services={barge}>
            <Plant />
          </ServiceProvider>
          <Quay />
          {state === 'waiting' && <Customs />}
        </Suspense>
      )}
    </ServiceProvider>
  );
}

const Counter = () => (
  <Say text={`${useService(Desk).name}, ${useService(given(Town, 'Oslo', Desk)).name}`} />
);

/** One desk for an id, reached in both ways, and loaded again at the change of shift. */
function Post({ isLateShift }: { isLateShift: boolean }) {
  const { reload } = useReload(given(Town, 'Oslo', Desk));
  useEffect(() => {
    if (isLateShift) reload();
  }, [isLateShift, reload]);
  return (
    <ServiceProvider services={provideValue(Town, 'Oslo')}>
      <Suspense fallback={<Say text="opening" />}>
        <Counter />
      </Suspense>
    </ServiceProvider>
  );
}

function Controls() {
  const { Button } = useContext(WidgetContext);
  const disposed = useServiceState(Scrapyard, (names) => names.join(', ') || 'nothing');
  return (
    <>
      <Say text={`disposed: ${disposed}`} />
      <Button title="Next" onPress={useService(Advance)} />
    </>
  );
}

export function App(): ReactNode {
  const [step, setStep] = useState(0);
  return (
    <ServiceProvider services={[provideClass(Scrapyard), provideLatest(Advance, () => setStep(step + 1))]}>
      {step < 5 && (
        <ServiceProvider services={company}>
          <Plant />
          {step < 2 && <North train={step < 1 ? 'train' : 'express'} />}
          <Harbour state={step < 3 ? 'open' : step < 4 ? 'waiting' : 'closed'} />
          <ServiceProvider services={post}>
            <Post isLateShift={step > 0} />
          </ServiceProvider>
        </ServiceProvider>
      )}
      <Controls />
    </ServiceProvider>
  );
}
