/** Turns the engine's notices about instances into events. */
import type { Binding } from '../../core/bindings/binding.js';
import type { Instance } from '../../core/instances/instance.js';
import { messageOf } from '../reports/describe.js';
import { noteCopy } from '../reports/health.js';
import { nameIds } from '../reports/perId.js';
import { type EventKind, type EventLog, factsOf, type ServiceEvent } from './events.js';
import { ReloadEvents } from './ReloadEvents.js';
import { type History, reasonToBuild, reasonToDispose, remember } from './reasons.js';

interface Load {
  readonly event: ServiceEvent;
  /** Unknown if it began before anyone watched. */
  readonly start?: number;
}

/** These only hand on something that exists. */
const PASSIVE_KINDS: readonly Binding['kind'][] = ['value', 'latest', 'alias', 'query'];

/** A service is also `loading` while it waits for a dependency. */
const runsItsLoad = ({ state, binding, args }: Instance): boolean =>
  state === 'loading' && binding.kind === 'async' && !!args?.every((arg) => arg.state === 'ready');

const hasSettled = ({ state }: Instance): boolean => state === 'ready' || state === 'failed';

export class InstanceEvents {
  private readonly history: History = new WeakMap();
  private readonly loads = new Map<Instance, Load>();
  /** A notice does not say what has changed, and may only be about a reload. So these hold what is known already. */
  private readonly ready = new WeakSet<Instance>();
  private readonly disposed = new WeakSet<Instance>();
  private readonly failures = new WeakMap<Instance, { cause: unknown }>();
  private readonly started = new WeakSet<Instance>();
  private readonly reloads: ReloadEvents;
  private readonly log: EventLog;

  constructor(log: EventLog) {
    this.log = log;
    this.reloads = new ReloadEvents(log);
  }

  /** Takes stock of an instance from before anyone watched, to have something to compare with. */
  remember(instance: Instance): void {
    if (instance.role) return;
    if (hasSettled(instance)) this.noteOutcome(instance);
    if (instance.tracking?.unmount) this.started.add(instance);
    else this.started.delete(instance);
    if (instance.template) return;
    // So that ids are numbered in the order in which they came.
    nameIds(instance);
    if (hasSettled(instance) || runsItsLoad(instance)) remember(this.history, instance);
    if (!runsItsLoad(instance) || this.loads.has(instance)) return;
    const facts = factsOf(instance, 'loading', 'Began before the inspector opened');
    this.loads.set(instance, { event: this.log.add(instance.owner, facts) });
  }

  /** Ends the events of what has ended while nobody watched, as when an Activity hid the inspector. */
  catchUp(): void {
    this.reloads.endThoseOver();
    for (const instance of this.loads.keys()) this.record(instance);
  }

  record(instance: Instance): void {
    // One with a role only passes on another's service.
    if (instance.role || this.recordOnMount(instance)) return;
    this.reloads.record(instance);
    if (PASSIVE_KINDS.includes(instance.binding.kind)) return;
    const { state, tracking, owner } = instance;
    if (state !== 'failed') this.failures.delete(instance);
    if (tracking && tracking.stage !== 'open') {
      if (this.loads.has(instance)) this.endLoad(instance, 'aborted').reason = reasonToDispose(instance);
      else if (tracking.stage === 'disposed' && tracking.dispose && !this.disposed.has(instance)) {
        this.disposed.add(instance);
        this.add(instance, 'disposed', reasonToDispose(instance));
      }
    } else if (runsItsLoad(instance) && !this.loads.has(instance)) {
      const event = this.log.add(owner, factsOf(instance, 'loading', this.reasonToBuild(instance)));
      this.loads.set(instance, { event, start: performance.now() });
    } else if (hasSettled(instance) && this.noteOutcome(instance)) {
      noteCopy(instance);
      const error = state === 'failed' ? messageOf(instance.value) : undefined;
      const success = instance.binding.kind === 'async' ? 'loaded' : 'built';
      const kind = state === 'failed' ? 'failed' : success;
      if (this.loads.has(instance)) this.endLoad(instance, kind).error = error;
      else this.add(instance, kind, this.reasonToBuild(instance), error);
    }
  }

  /** For one that is ready or has failed. Returns whether that is news. */
  private noteOutcome(instance: Instance): boolean {
    const { state, value } = instance;
    const failure = this.failures.get(instance);
    const isKnown = state === 'ready' ? this.ready.has(instance) : !!failure && failure.cause === value;
    if (state === 'ready') this.ready.add(instance);
    else this.failures.set(instance, { cause: value });
    return !isKnown;
  }

  /** Returns whether the notice was about `onMount`. */
  private recordOnMount(instance: Instance): boolean {
    const isStarted = !!instance.tracking?.unmount;
    if (isStarted === this.started.has(instance)) return false;
    if (isStarted) this.started.add(instance);
    else this.started.delete(instance);
    this.add(
      instance,
      isStarted ? 'started' : 'stopped',
      isStarted ? 'Its onMount ran' : 'Its onMount was cleaned up',
    );
    return true;
  }

  private reasonToBuild(instance: Instance): string {
    return reasonToBuild(this.history, instance, this.reloads.behind(instance));
  }

  private add(instance: Instance, kind: EventKind, reason: string, error?: string): void {
    const facts = { ...factsOf(instance, kind, reason), error };
    // React retries a failure many times.
    if (kind === 'failed' || instance.template) this.log.count(instance.owner, facts);
    else this.log.add(instance.owner, facts);
  }

  private endLoad(instance: Instance, kind: EventKind): ServiceEvent {
    const { event, start } = this.loads.get(instance) as Load;
    this.loads.delete(instance);
    event.kind = kind;
    if (start !== undefined) event.duration = performance.now() - start;
    return event;
  }
}
