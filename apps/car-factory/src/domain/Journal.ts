import { Store } from './Store.ts';

export interface JournalEntry {
  readonly id: number;
  readonly event: 'built' | 'started' | 'stopped' | 'disposed';
  readonly service: string;
}

const MAX_ENTRIES = 100;

/** What has happened to services, newest first. */
export class Journal extends Store<{ entries: readonly JournalEntry[] }> {
  private lastId = 0;
  private readonly names = new WeakMap<object, string>();
  private readonly counts = new Map<string, number>();

  constructor() {
    super({ entries: [] });
  }

  /** Notes a new service, and numbers it within its kind: "CarProducer #2 (train)". */
  built<Service extends object>(service: Service, kind: string, detail?: string): Service {
    this.counts.set(kind, (this.counts.get(kind) ?? 0) + 1);
    this.names.set(service, `${kind} #${this.counts.get(kind)}${detail ? ` (${detail})` : ''}`);
    this.write('built', service);
    return service;
  }

  write(event: JournalEntry['event'], service: object): void {
    const entry = { id: ++this.lastId, event, service: this.names.get(service) ?? 'a service' };
    // Services are built during a render, when nothing may update another component.
    queueMicrotask(() =>
      this.setState(({ entries }) => ({ entries: [entry, ...entries].slice(0, MAX_ENTRIES) })),
    );
  }
}
