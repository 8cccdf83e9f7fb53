/** A load of an id waits until the instance before it has been disposed, so that it reads what that one saved. */
import { sameItems } from '../../bindings/equality.js';
import { DEV, warn } from '../../errors/dev.js';
import { ServiceError } from '../../errors/ServiceError.js';
import { delayLoad, STALL_MS } from '../../instances/build.js';
import { type Instance, labelOf, type Owner } from '../../instances/instance.js';
import { enqueue, TELL } from '../../instances/queue.js';
import { after } from '../../instances/timers.js';
import { hasEnded, type Share } from './ids.js';

/** A disposer that awaits a load of its own id would never end. */
const MAX_WAIT_MS = 30_000;

/** The nearest scope from `createScope`, such as a request's. */
const realmOf = (owner: Owner): Owner => (owner.handle || !owner.parent ? owner : realmOf(owner.parent));

/** Two requests that each bind a service in their own scope have nothing to do with each other. Two visits of a page do. */
function follows({ instance, ids }: Share, earlier: Share): boolean {
  const { binding, owner, state } = earlier.instance;
  return (
    binding.key === instance.binding.key &&
    binding.kind === 'async' &&
    state === 'ready' &&
    sameItems(earlier.ids, ids) &&
    (realmOf(owner) === realmOf(instance.owner) || ids.every(({ wasShown }) => wasShown))
  );
}

/** Call for a new share of an async service. `others` includes all that have the same ids. */
export function awaitPredecessors(share: Share, others: readonly Share[]): void {
  const earlier = others.filter(
    (other) => (hasEnded(other) || other.instance.isReplaced) && follows(share, other),
  );
  if (!earlier.length) return;
  // What has just been reset ends in the queue, unless a reader keeps it. That reader waits for this very load.
  const settled = new Promise<void>((resume) => enqueue(TELL, resume));
  const disposed = settled.then(() => Promise.all(earlier.filter(hasEnded).map(disposalOf)));
  delayLoad(share.instance, withDeadline(disposed, share.instance));
}

const disposalOf = (share: Share): Promise<void> =>
  new Promise((resume) => {
    if (share.instance.tracking?.stage === 'disposed') resume();
    else share.onDisposed = [...(share.onDisposed ?? []), resume];
  });

function withDeadline(disposed: Promise<unknown>, instance: Instance): Promise<void> {
  const label = labelOf(instance);
  return new Promise((resume) => {
    const timers = [
      after(MAX_WAIT_MS, () => {
        const hint = 'Its disposer has not ended in 30 seconds, so the next load of that id waits no longer.';
        console.error(new ServiceError('dispose', [label], { hint }));
        resume();
      }),
    ];
    if (DEV && process.env.NODE_ENV !== 'production') {
      const text = `A load of ${label} is waiting for the disposer of the same id's last instance. If that disposer awaits getAsync() or reload() of its own id, each waits for the other: drop the await.`;
      timers.push(after(STALL_MS, () => instance.pending && warn(text)));
    }
    disposed.then(() => {
      timers.forEach(clearTimeout);
      resume();
    });
  });
}
