/** A reload may wait for a load that nobody needs any more. So it is woken when its tree changes. */
import { type Instance, type Owner, watch } from '../../instances/instance.js';
import { enqueue, TELL } from '../../instances/queue.js';
import { witnessesOf } from '../../instances/replacing.js';
import { Run } from './runs.js';

interface Sleepers {
  readonly runs: Set<Run>;
  wakeAll(): void;
}

/** Each row of a list may have a reload under way, so they share one watcher. */
const byTree = /* @__PURE__ */ new WeakMap<Owner['tree'], Sleepers>();

function follow({ tree }: Owner, instance?: Instance): void {
  if (!instance) enqueue(TELL, (byTree.get(tree) as Sleepers).wakeAll);
  else if (instance.tracking?.stage === 'disposed')
    for (const witness of witnessesOf(instance)) if (witness instanceof Run) witness.wake();
}

/** Wakes the run when a scope commits or closes, or a dependant that it waits for is disposed. Returns how to stop. */
export function wakeOnChange(run: Run, owner: Owner): () => void {
  const { runs } = byTree.get(owner.tree) ?? createSleepers(owner);
  const unwatch = watch(owner, follow);
  runs.add(run);
  return () => {
    runs.delete(run);
    if (!runs.size) unwatch();
  };
}

function createSleepers({ tree }: Owner): Sleepers {
  const runs = new Set<Run>();
  const wakeAll = (): void => {
    for (const run of runs) run.wake();
  };
  byTree.set(tree, { runs, wakeAll });
  return { runs, wakeAll };
}
