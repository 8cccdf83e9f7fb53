/**
 * After a swap, `onMount` changes over from the old instances to their successors. Where components show the old
 * ones, that waits until they have cleaned up, and the successors are held back meanwhile.
 */
import { gives, type Instance } from '../../instances/instance.js';
import { enqueue, START } from '../../instances/queue.js';
import { markUsed, setCurrent, startWhenActive, stopSoon, wasUsed } from '../../instances/running.js';
import { startEager } from '../../scopes/eager.js';

/** The handover that holds each successor back. */
const heldBackBy = /* @__PURE__ */ new WeakMap<Instance, Handover>();

export class Handover {
  private olds: Instance[];
  /** Each with whether it is to start though no component reads it, as its predecessor had. */
  private readonly successors = new Map<Instance, boolean>();

  constructor(olds: Iterable<Instance>) {
    this.olds = [...olds];
  }

  add(old: Instance, successor: Instance): void {
    // Anything else is started by its user: a copy by its hook, and the instance of an id by its leases.
    if (!gives(successor.owner.current, successor)) return;
    // After two reloads in a row, the last instance takes over from the first, which is still running.
    const handover = heldBackBy.get(old) ?? this;
    handover.successors.set(successor, !!handover.successors.get(old) || wasUsed(old));
    handover.successors.delete(old);
    heldBackBy.set(successor, handover);
    setCurrent(successor, false);
  }

  /** A second call does nothing. */
  readonly complete = (): void => {
    for (const old of this.olds) setCurrent(old, false);
    this.olds.forEach(stopSoon);
    this.olds = [];
    for (const [successor, isToStart] of this.successors) {
      heldBackBy.delete(successor);
      setCurrent(successor, undefined);
      enqueue(START, () => start(successor, isToStart));
    }
    this.successors.clear();
  };
}

function start(successor: Instance, isToStart: boolean): void {
  if (!gives(successor.owner.current, successor) || successor.owner.isClosed) return;
  if (isToStart || wasUsed(successor)) markUsed(successor);
  // A lease runs before it is ready.
  if (successor.tracking?.standIn?.onMount) startWhenActive(successor);
  try {
    if (successor.binding.options.eager) startEager(successor);
  } catch {
    // The first reader is told.
  }
}
