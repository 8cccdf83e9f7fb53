/** The latest reload of each instance, and who is told when one starts or ends. */
import { type Instance, noop, notify, type Owner } from '../../instances/instance.js';
import { addWitness, type Swap, type Witness } from '../../instances/replacing.js';

export class Run implements Witness {
  readonly outcome: Promise<void>;
  state: 'running' | 'done' | 'failed' = 'running';
  error: unknown = undefined;
  /** The reload that has taken its place. */
  later: Run | undefined = undefined;
  /** Its target has been reset. */
  isAborted = false;
  /** Ends its wait, so that it looks at how things stand. */
  wake: () => void = noop;
  private target: Instance | undefined = undefined;
  private readonly marks: readonly unknown[];

  /** `marks` are those of its `Target`. */
  constructor(marks: readonly unknown[], work: (run: Run) => Promise<void>) {
    this.marks = marks;
    this.outcome = this.follow(work(this));
  }

  get isClosed(): boolean {
    return this.state !== 'running';
  }

  onSwap({ isReset }: Swap): void {
    this.isAborted ||= isReset && !!this.target?.isReplaced;
    this.wake();
  }

  /** Makes it the reload of `target`. The last reload wins. */
  claim(target: Instance): void {
    // Its own factory has asked for another. To take the place back would have each wait for the other.
    if (this.later) return;
    const earlier = runs.get(target);
    if (earlier?.state === 'running' && earlier !== this) {
      earlier.later = this;
      earlier.wake();
    }
    this.target = target;
    runs.set(target, this);
    addWitness(target, this);
    this.announce(target);
  }

  announce(target: Instance): void {
    notify(target.owner, target);
    // All who follow the target are listed under each of its marks, so the shortest list will do.
    const lists = this.marks.map((mark) => listeners.get(target.owner.tree)?.get(mark));
    const shortest = lists.reduce((a, b) => ((b?.size ?? 0) < (a?.size ?? 0) ? b : a));
    for (const listener of shortest ?? []) listener();
  }

  private async follow(work: Promise<void>): Promise<void> {
    try {
      await work.catch((error) => this.later ?? (this.isAborted || Promise.reject(error)));
      await this.later?.outcome;
      this.state = 'done';
    } catch (error) {
      this.state = 'failed';
      this.error = error;
      throw error;
    } finally {
      if (this.target && !this.later) this.announce(this.target);
      // An old instance that React still refers to must not lead to its successors.
      this.wake = noop;
      this.target = undefined;
    }
  }
}

const runs = /* @__PURE__ */ new WeakMap<Instance, Run>();

export const runOf = (instance: Instance): Run | undefined => runs.get(instance);

/** Call when an instance has been replaced. A reload that is under way goes on; an old failure is past. */
export function moveRun(old: Instance, successor: Instance | undefined): void {
  const run = runs.get(old);
  if (successor && run?.state === 'running') run.claim(successor);
  else run?.announce(old);
}

const listeners = /* @__PURE__ */ new WeakMap<Owner['tree'], Map<unknown, Set<() => void>>>();

/** Calls `listener` when a reload of the target with these marks starts or ends. Returns how to stop. */
export function onRunChange({ tree }: Owner, marks: readonly unknown[], listener: () => void): () => void {
  const byMark = listeners.get(tree) ?? new Map<unknown, Set<() => void>>();
  listeners.set(tree, byMark);
  for (const mark of marks) byMark.set(mark, (byMark.get(mark) ?? new Set<() => void>()).add(listener));
  return () => {
    for (const mark of marks) {
      const others = byMark.get(mark);
      if (others?.delete(listener) && !others.size) byMark.delete(mark);
    }
  };
}
