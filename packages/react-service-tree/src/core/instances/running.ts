/** When `onMount` runs. `shouldRun` has the rule, and the rest of this file applies it at the right moments. */
import { NONE } from '../bindings/binding.js';
import { DEV, warn } from '../errors/dev.js';
import { ServiceError } from '../errors/ServiceError.js';
import { type Hold, release, takeHold } from './holds.js';
import {
  gives,
  type Instance,
  inClosingOrder,
  isOpen,
  isThenable,
  labelOf,
  noop,
  notify,
  type Owner,
  type Tracking,
} from './instance.js';
import { callUser, enqueue, RELEASE, STOP } from './queue.js';

/** Whether the committed bindings give it. A copy is current while its template and its user are. */
function isCurrent(instance: Instance): boolean {
  const { template, dependant, owner } = instance;
  if (!template) return instance.isCurrent ?? gives(owner.current, instance);
  return isCurrent(template) && (dependant ? isCurrent(dependant) : !!instance.isCurrent);
}

/** Whether the `onMount` of an instance that has been used is to be in effect. */
export function shouldRun(instance: Instance): boolean {
  const { activity, isOrphaned, isClosed } = instance.owner;
  return !!activity.holds && !isOrphaned && !isClosed && isOpen(instance) && isCurrent(instance);
}

const report = (instance: Instance, cause: unknown): void =>
  console.error(new ServiceError('mount', [labelOf(instance)], { cause }));

function callOnMount({ tracking, binding, value }: Instance): unknown {
  return tracking?.standIn ? tracking.standIn.onMount?.() : binding.options.onMount?.(value);
}

function start(instance: Instance): void {
  const { tracking } = instance;
  if (!tracking || tracking.unmount) return;
  // The service that it takes over from may still be waiting to stop.
  if (shouldRun(instance)) flushStops();
  if (tracking.unmount || !shouldRun(instance)) return;
  tracking.unmount = noop;
  try {
    const result = callUser(callOnMount, instance);
    if (typeof result === 'function') tracking.unmount = result as () => unknown;
    else if (isThenable(result)) result.then(noop, (cause) => report(instance, cause));
    if (
      DEV &&
      process.env.NODE_ENV !== 'production' &&
      result &&
      result !== true &&
      typeof result !== 'function'
    ) {
      warn(
        `The onMount of ${labelOf(instance)} returned ${isThenable(result) ? 'a promise' : 'something that is no function'}, ` +
          'so nothing is cleaned up. Start the work inside it, and return a function that stops it, or nothing.',
      );
    }
  } catch (cause) {
    report(instance, cause);
  }
  notify(instance.owner, instance);
}

export function stop(instance: Instance): void {
  const { tracking } = instance;
  if (!tracking?.unmount) return;
  const { unmount } = tracking;
  tracking.unmount = undefined;
  try {
    callUser(unmount);
  } catch (cause) {
    report(instance, cause);
  }
  notify(instance.owner, instance);
}

const stopping: Instance[] = [];

function flushStops(): void {
  if (!stopping.length) return;
  for (const instance of inClosingOrder(stopping.splice(0))) if (!shouldRun(instance)) stop(instance);
}

/**
 * Stops an instance, and its own copies, if they should no longer run. It does so in the queue or at
 * the next `activate`, so that the components that use them clean up first.
 */
export function stopSoon(instance: Instance): void {
  if (instance.tracking?.unmount && !shouldRun(instance) && stopping.push(instance) === 1)
    enqueue(STOP, flushStops);
  for (const arg of instance.args ?? NONE) if (arg.template) stopSoon(arg);
}

export function stopOutdated(owner: Owner): void {
  owner.mountable?.forEach(stopSoon);
}

/** Sets `Instance.isCurrent`. It starts and stops nothing: follow it with `markUsed` or `stopSoon`. */
export function setCurrent(instance: Instance, isCurrent: boolean | undefined): void {
  if (instance.tracking?.use === 'current' && instance.isCurrent !== isCurrent)
    instance.tracking.use = 'early';
  instance.isCurrent = isCurrent;
}

export const wasUsed = ({ tracking }: Instance): boolean => !!tracking && tracking.use !== 'none';

/** Notes that a built instance is in use, with all that it depends on, and starts what may run. */
export function markUsed(instance: Instance): void {
  const { tracking } = instance;
  if (!tracking || instance.state !== 'ready') return;
  const use: Tracking['use'] = isCurrent(instance) ? 'current' : 'early';
  // A copy is started again each time that its user comes back.
  if (tracking.use === use && !instance.template) return;
  tracking.use = use;
  for (const arg of instance.args ?? NONE) markUsed(arg);
  if (tracking.standIn?.onMount ?? instance.binding.options.onMount) startWhenActive(instance);
}

/** Starts an instance now if it should run, and otherwise when its owner next becomes active. */
export function startWhenActive(instance: Instance): void {
  if (!isOpen(instance)) return;
  instance.owner.mountable ??= new Set();
  instance.owner.mountable.add(instance);
  start(instance);
}

/** Starts what has been used in an owner, and should run. */
export function startUsed(owner: Owner): void {
  owner.mountable?.forEach(start);
}

/** Lets the `onMount` of an owner's instances run until the hold is released. It starts none: see `startUsed`. */
export function keepActive(owner: Owner, holder: object): Hold {
  const earlier = owner.activity.holds;
  const hold = takeHold(owner.activity, holder, () => stopOutdated(owner));
  // A brief hold has only stood in for this one. It must not carry the services through StrictMode's replay.
  if (earlier?.holder === owner) release(earlier);
  return hold;
}

/** Until the provider's own effect has run, later in this task. */
export function keepActiveBriefly(owner: Owner): void {
  const hold = keepActive(owner, owner);
  enqueue(RELEASE, () => release(hold));
}

/**
 * Call before a component's effect uses a service. React runs the effects of children first, so the providers above
 * have not made their scopes active yet. This does so for the moment, outermost first, and starts what waits there.
 */
export function activate(owner: Owner | undefined): void {
  flushStops();
  const inactive: Owner[] = [];
  for (; owner && !owner.activity.holds; owner = owner.parent) inactive.push(owner);
  for (const next of inactive.reverse()) {
    keepActiveBriefly(next);
    startUsed(next);
  }
}
