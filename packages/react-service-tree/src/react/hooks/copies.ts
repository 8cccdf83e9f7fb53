/** A hook's own copy of a transient service, from the render that makes it until React commits it. */
import { link } from '../../core/instances/build.js';
import { hold, track } from '../../core/instances/close.js';
import { type Hold, release } from '../../core/instances/holds.js';
import { createCopy, type Instance, isOpen, labelOf, type Owner } from '../../core/instances/instance.js';
import type { Follower, Swap } from '../../core/instances/replacing.js';
import { sameInstance } from '../../core/scopes/plan.js';
import type { Provider } from '../provider/contexts.js';
import { type Attempt, addDraft, createAttempt, dropDrafts, lastDraftOf } from '../renders/attempts.js';
import type { Cell } from '../renders/cells.js';
import { whenCollected } from '../renders/collection.js';
import {
  countFalseLeave,
  countLostCopy,
  displace,
  placeOfHook,
  renew,
  takeOver,
} from '../renders/fibers/index.js';
import type { Place } from '../renders/fibers/place.js';
import type { Fiber } from '../renders/fibers/tree.js';
import { forgive } from '../renders/loops.js';
import { nextPass, startTrial, type Trial } from './trials.js';

/** A hook's hold on an instance. No version gives a copy, so after a reload the claim keeps its successor as well. */
export interface Claim extends Follower {
  hold: Hold<Instance> | undefined;
  successor: Hold<Instance> | undefined;
}

export function keepSuccessor(this: Claim, old: Instance, swap: Swap): void {
  if (!old.template) return;
  release(this.successor);
  this.successor = hold(swap.successorOf(old), this);
}

export function endClaim(claim: Claim): void {
  release(claim.hold);
  release(claim.successor);
  claim.hold = claim.successor = undefined;
}

/** The claim on what a hook has committed, with what it needs for copies. */
export interface Copier extends Claim {
  attempt: Attempt<Claim> | undefined;
  /** Its component's fiber. It is looked for only when a copy needs it. */
  ownFiber: Fiber | undefined;
  trial: Trial<Claim> | undefined;
}

/** For a hook without state: the attempt that it retries, or else a new one. */
function findAttempt(place: Place | undefined, slot: number): Attempt<Claim> {
  const earlier = place && takeOver<Attempt<Claim>>(place, slot);
  if (earlier) return earlier;
  const displaced = place && displace<Attempt<Claim>>(place, slot);
  const attempt = createAttempt(endClaim, slot, displaced);
  const lost = displaced && lastDraftOf(displaced)?.hold?.held;
  if (lost) countLostCopy(attempt, lost);
  return attempt;
}

/** Call it straight after the hook whose state is `cell`. The copy is to live in `owner`. */
export function ownCopy(
  reader: Copier,
  cell: object,
  template: Instance,
  owner: Owner,
  provider: Provider,
): Instance {
  const { root, view } = provider;
  const past = view?.past;
  const fits = ({ hold }: Pick<Claim, 'hold'>): boolean => {
    const copy = hold?.held;
    return (
      !!copy?.template &&
      sameInstance(copy.template, template) &&
      copy.owner === owner &&
      isOpen(copy) &&
      (!copy.isReplaced || !!past?.keeps(copy))
    );
  };
  if (fits(reader)) return reader.hold?.held as Instance;

  const found = root && placeOfHook(root, cell, reader.ownFiber);
  const place = found?.place;
  reader.ownFiber = place?.fiber ?? reader.ownFiber;
  reader.attempt ??= findAttempt(place, found?.slot ?? 0);
  const { attempt } = reader;
  renew(attempt, place);

  let draft = attempt.drafts.find(fits);
  const last = lastDraftOf(attempt);
  if (reader.hold && !last && attempt.state !== 'restarted') forgive(attempt);
  if (draft) {
    attempt.strikes = 0;
    addDraft(attempt, draft, draft);
  } else {
    const successor = [reader, ...attempt.drafts].find((claim) => fits({ hold: claim.successor }))?.successor;
    const copy = successor?.held ?? createCopy(template, owner);
    const lost = last?.hold?.held;
    draft = { hold: undefined, successor: undefined, onReplace: keepSuccessor };
    draft.hold = hold(copy, draft);
    // A copy that a reload has replaced is no loss.
    addDraft(attempt, draft, lost?.isReplaced ? last : undefined);
    if (lost?.isReplaced) endClaim(last as Claim);
    else if (lost) countLostCopy(attempt, lost);
    countFalseLeave(attempt, labelOf(copy));
    // By its holds on its arguments, a reset of one of them finds it.
    link(copy, past?.keeps);
    const { standIn } = track(copy);
    if (!place && provider.isClient) standIn?.awaitUser?.(endClaim.bind(undefined, draft));
    if (!place && owner.handle) whenCollected(provider, dropDrafts.bind(undefined, attempt, 'left'));
    const mayLoop = !place && provider.isClient && !standIn && !reader.hold;
    reader.trial = mayLoop ? startTrial(copy.binding.key, attempt, fits) : undefined;
  }
  if (attempt.unstable) throw attempt.unstable;
  const lent = reader.trial && nextPass(reader.trial, cell as Cell);
  return (lent ?? draft).hold?.held as Instance;
}
