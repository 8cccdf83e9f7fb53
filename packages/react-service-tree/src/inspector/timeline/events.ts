/** The timeline's entries. They hold only text, so that they keep no service in memory. */
import { type Instance, labelOf, type Owner } from '../../core/instances/instance.js';
import { idsOf, nameIds } from '../reports/perId.js';
import { previewOf } from '../reports/preview.js';
import { idOf } from '../reports/scopes.js';

export type EventKind =
  | 'built'
  | 'loading'
  | 'loaded'
  | 'failed'
  | 'aborted'
  | 'disposed'
  | 'started'
  | 'stopped'
  | 'reloading'
  | 'reloaded'
  | 'reset'
  | 'changed'
  | 'ended';

export interface Facts {
  /** A load is one event, whose fields change when it ends. */
  kind: EventKind;
  /** Empty for what happens to a whole scope. */
  readonly key: string;
  /** For a service per id: its ids by number, and by value. */
  readonly ids?: readonly [hidden: string, shown: string] | undefined;
  reason: string;
  error?: string | undefined;
  duration?: number | undefined;
  /** Users' values, which are drawn only when asked for. */
  values?: string | undefined;
}

export interface ServiceEvent extends Facts {
  readonly id: number;
  /** When it began, by the wall clock. */
  readonly time: number;
  readonly provider: string;
  /** The ids of its provider and of those above. */
  readonly path: readonly number[];
  times: number;
}

export const factsOf = (instance: Instance, kind: EventKind, reason: string): Facts => ({
  kind,
  key: labelOf(instance),
  ids: idsOf(instance).length ? [nameIds(instance), nameIds(instance, previewOf)] : undefined,
  reason,
});

const MAX_EVENTS = 1000;

function pathOf(owner: Owner): number[] {
  const path: number[] = [];
  for (let next: Owner | undefined = owner; next; next = next.parent) path.push(idOf(next));
  return path;
}

const COMPARED = ['kind', 'key', 'reason', 'error', 'values'] as const;

export class EventLog {
  private events: ServiceEvent[] = [];
  private lastId = 0;

  add(owner: Owner, facts: Facts): ServiceEvent {
    const where = { provider: owner.name, path: pathOf(owner) };
    const event = { ...facts, ...where, id: ++this.lastId, time: Date.now(), times: 1 };
    if (this.events.push(event) > 2 * MAX_EVENTS) this.events.splice(0, MAX_EVENTS);
    return event;
  }

  /** For what may come in floods, as a busy transient does: a repeat is counted, and pushes out no other event. */
  count(owner: Owner, facts: Facts): void {
    const last = this.events.at(-1);
    const isSameService = last?.path[0] === idOf(owner) && last.ids?.[0] === facts.ids?.[0];
    if (last && isSameService && COMPARED.every((name) => last[name] === facts[name])) last.times++;
    else this.add(owner, facts);
  }

  /** Newest first. */
  list(): ServiceEvent[] {
    return this.events.slice(-MAX_EVENTS).reverse();
  }

  /** Loads that are under way stay, so that their end is seen. */
  clear(): void {
    this.events = this.events.filter(({ kind }) => kind === 'loading' || kind === 'reloading');
  }
}
