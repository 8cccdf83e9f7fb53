/** Who closes a transient that `get` or `getAsync` has given out: the scope that was asked. */
import { sameItems } from '../bindings/equality.js';
import { hold } from '../instances/close.js';
import { type Hold, release } from '../instances/holds.js';
import { type Instance, isOpen, type PreloadOptions } from '../instances/instance.js';
import type { Follower, Swap } from '../instances/replacing.js';
import type { Query } from '../keys/types.js';
import { sameInstance, tryResolve } from './plan.js';
import type { Loan, Version } from './version.js';

/** Whether a copy, or one that was made for it, has anything to do when it closes. */
const needsClosing = ({ tracking, args }: Instance): boolean =>
  !!(tracking?.standIn || tracking?.dispose || tracking?.abort || args?.some(isCopyToClose));

const isCopyToClose = (arg: Instance): boolean => !!arg.template && needsClosing(arg);

export class Borrower implements Loan, Follower {
  declare version: Version;
  declare readonly query: Query;
  declare readonly hold: Hold<Instance>;
  declare private readonly options: PreloadOptions;
  declare private isHandedOut: boolean;

  constructor(version: Version, query: Query, copy: Instance, options: PreloadOptions = {}) {
    this.version = version;
    this.query = query;
    this.hold = hold(copy, this);
    this.options = options;
    this.isHandedOut = false;
    version.loans = (version.loans ?? new Set<Loan>()).add(this);
  }

  /** Call when the caller has its answer. The scope keeps the copy only for as long as it has to. */
  handOut(): void {
    const { hold, options } = this;
    const copy = hold.held;
    this.isHandedOut = true;
    if (options.signal?.aborted || !isOpen(copy) || !needsClosing(copy)) this.end();
    // A transient with something to close stays with the scope, even if it was asked for with an id.
    else if (hold.holder && !copy.args?.some(isCopyToClose))
      copy.tracking?.standIn?.awaitUser?.(() => this.end(), options);
  }

  passTo(next: Version): void {
    if (!sameItems(tryResolve(next, this.query)?.deps, this.hold.held.deps, sameInstance)) return;
    this.version.loans?.delete(this);
    next.loans = (next.loans ?? new Set<Loan>()).add(this);
    this.version = next;
  }

  end(): void {
    this.version.loans?.delete(this);
    release(this.hold);
  }

  /** A preload without an end, as of a route, goes on with the successor. Any other caller has no way to move. */
  get needsSuccessor(): boolean {
    const isEndless = this.options.keepFor === Number.POSITIVE_INFINITY;
    return isEndless && this.isHandedOut && !!this.hold.held.tracking?.standIn?.awaitUser;
  }

  onReplace(old: Instance, swap: Swap): void {
    const next =
      this.needsSuccessor && new Borrower(this.version, this.query, swap.successorOf(old), this.options);
    this.end();
    if (next) next.handOut();
  }
}
