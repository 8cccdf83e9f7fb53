/**
 * A swap may come in the middle of a render: React slices a transition, and a server streams. So that no page mixes
 * old and new, a root that has read an old instance goes on being given the old ones, until it has rendered anew.
 */
import { sameItems } from '../../bindings/equality.js';
import { hold } from '../../instances/close.js';
import { type Hold, release } from '../../instances/holds.js';
import { createInstance, type Instance, type Owner } from '../../instances/instance.js';
import { enqueue, TELL } from '../../instances/queue.js';
import { markReplaced, type Past, type PastReader, type Viewer } from '../../instances/replacing.js';
import type { Query } from '../../keys/types.js';
import { isInstanceOf } from '../../scopes/plan.js';

export class KeptInstances implements Past {
  private readonly holds = new Map<Instance, Hold>();
  /** Those that planning could have given, by their owner and key. */
  private readonly plans = new Map<Owner, Map<Query, Instance[]>>();
  private recalled = new WeakMap<Instance, Instance>();
  private readonly readers = new Set<PastReader>();
  private readonly viewer: Viewer;
  private stage: 'given' | 'left' | 'put back' | 'released' = 'given';
  /** What swaps have replaced since it was put back. The render that left it shows those, should React commit that. */
  private next: KeptInstances | undefined;

  constructor(viewer: Viewer) {
    this.viewer = viewer;
  }

  include(reader: PastReader): this {
    this.readers.add(reader);
    return this;
  }

  askToCatchUp(): void {
    this.viewer.catchUp(this);
  }

  askAgain(): void {
    for (const reader of this.readers) reader.rerender({});
    this.askToCatchUp();
  }

  add(olds: Iterable<Instance>): void {
    for (const old of olds) this.keep(old);
    this.recalled = new WeakMap();
    if (this.stage !== 'put back') return;
    this.next ??= new KeptInstances(this.viewer);
    this.next.add(olds);
  }

  private keep(old: Instance): Instance {
    const { owner, binding, template } = old;
    if (!this.holds.has(old)) this.holds.set(old, hold(old, this));
    if (template || binding.key.parts) return old;
    const byKey = this.plans.get(owner) ?? new Map<Query, Instance[]>();
    this.plans.set(owner, byKey);
    if (!byKey.has(binding.key)) byKey.set(binding.key, []);
    byKey.get(binding.key)?.push(old);
    return old;
  }

  readonly keeps = (instance: Instance): boolean =>
    this.holds.has(instance) || this.holds.has(instance.template as Instance);

  recall(plan: Instance): Instance {
    if (!this.recalled.has(plan)) this.recalled.set(plan, this.find(plan));
    return this.recalled.get(plan) as Instance;
  }

  private find(plan: Instance): Instance {
    const { binding, declaredAt, owner } = plan;
    const deps = plan.deps.map((dep) => this.recall(dep));
    const candidates = this.plans.get(owner)?.get(binding.key);
    const kept = candidates?.find((old) => isInstanceOf(old, binding, declaredAt, deps));
    if (kept || (sameItems(deps, plan.deps) && !this.restsOnKeptId(plan))) return kept ?? plan;

    // Nobody had asked for this dependant before the swap. The root gets one of its own, made from the old.
    const own = createInstance(binding, declaredAt, deps, owner);
    markReplaced(own);
    return this.keep(own);
  }

  /** A plan knows no ids, so it is the same before and after a reload of one. */
  private restsOnKeptId(plan: Instance): boolean {
    let isKept = false;
    plan.role?.locate?.(plan, (instance) => {
      isKept ||= this.keeps(instance);
      return this.keeps(instance);
    });
    return isKept;
  }

  leave(): void {
    if (this.viewer.past !== this) return;
    // This render reads the newest instances, and takes the place of any that React has yet to commit.
    this.next?.release();
    this.next = this.viewer.past = undefined;
    this.stage = 'left';
    if (!this.viewer.mayCommitLate) this.release();
  }

  putBack(): void {
    if (this.stage !== 'left') return;
    // A factory may have reset something in the middle of the render.
    this.next = this.viewer.past as KeptInstances | undefined;
    this.add(this.next?.holds.keys() ?? []);
    this.viewer.past = this;
    this.stage = 'put back';
  }

  release(): void {
    const { viewer, next } = this;
    if (viewer.past === this) viewer.past = next;
    if (next) enqueue(TELL, () => (viewer.isClosed ? next.release() : viewer.past?.askToCatchUp()));
    this.next = undefined;
    this.stage = 'released';
    this.readers.clear();
    this.holds.forEach(release);
    this.holds.clear();
    this.plans.clear();
    this.recalled = new WeakMap();
  }
}
