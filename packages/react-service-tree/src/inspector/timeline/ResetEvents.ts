/** The engine gives watchers no notice of a reset. It tells each instance's witnesses, so this adds one to each. */
import { type Instance, labelOf } from '../../core/instances/instance.js';
import { addWitness, type Swap } from '../../core/instances/replacing.js';
import { type EventLog, factsOf } from './events.js';
import { noteReset } from './reasons.js';

/** The instance that was reset, given one that has just been replaced along with it. */
function targetBehind(instance: Instance): Instance {
  const replaced = instance.deps.find(({ isReplaced }) => isReplaced);
  return replaced ? targetBehind(replaced) : instance;
}

export class ResetEvents {
  private readonly witnessed = new WeakSet<Instance>();
  /** The key of each reset that has its event already. */
  private readonly keys = new WeakMap<Swap, string>();
  private readonly log: EventLog;
  private isStopped = false;

  constructor(log: EventLog) {
    this.log = log;
  }

  witness(instance: Instance): void {
    if (instance.template || this.witnessed.has(instance)) return;
    this.witnessed.add(instance);
    const events = this;
    addWitness(instance, {
      get isClosed() {
        return events.isStopped;
      },
      onSwap: (swap) => swap.isReset && this.record(instance, swap),
    });
  }

  stop(): void {
    this.isStopped = true;
  }

  private record(instance: Instance, swap: Swap): void {
    if (!this.keys.has(swap)) {
      const target = targetBehind(instance);
      this.keys.set(swap, labelOf(target));
      this.log.count(target.owner, factsOf(target, 'reset', 'Asked to reset'));
    }
    noteReset(instance, this.keys.get(swap) as string);
  }
}
