/** What a retry has thrown away, for the guard against loops. Only fibers tell which attempt it retries. */
import { isPlainData } from '../../../core/bindings/equality.js';
import { gives, type Instance, instancesOf, labelOf } from '../../../core/instances/instance.js';
import type { Version } from '../../../core/scopes/version.js';
import type { Attempt } from '../attempts.js';
import { hasOwnLoad, LOST_LOAD, LOST_SERVICE, strike } from '../loops.js';

/** What one draft has built, or been given as an object with state, and the next no longer has. */
function lostBetween(previous: Version, next: Version | undefined): Instance[] {
  const lost = instancesOf(previous).filter((instance) => {
    const { binding, state, isTransient } = instance;
    const isBuilt =
      binding.kind !== 'query' && binding.kind !== 'value' && (isTransient || state !== 'planned');
    return isBuilt && !gives(next, instance);
  });
  for (const { instance, binding } of previous.entriesByKey.values()) {
    const { kind, key, source } = binding;
    const hasState = kind === 'value' && typeof source === 'object' && !!source && !isPlainData(source);
    if (instance && hasState && next?.entriesByKey.get(key)?.binding.source !== source)
      lost.push(instance as Instance);
  }
  return lost;
}

/** An update may well change what a render builds. Only a load that it throws away leaves the count as it is. */
function weigh(attempt: Attempt, isLoad: boolean): number {
  if (attempt.state === 'retried') return isLoad ? LOST_LOAD : LOST_SERVICE;
  if (!isLoad) attempt.strikes = 0;
  return 0;
}

/** Call when a provider follows one draft with another: with `next`, or with none if it has lost its place. */
export function countLosses(attempt: Attempt, previous: Version, next?: Version): void {
  const lost = lostBetween(previous, next);
  const load = lost.find(({ binding }) => binding.kind === 'async');
  const culprit = load ?? lost[0];
  const weight = weigh(attempt, !!load);
  if (culprit)
    strike(attempt, weight, labelOf(culprit), next ? 'bindings' : 'ancestor', [previous.owner.name]);
}

/** Call when a hook follows one copy with another. */
export function countLostCopy(attempt: Attempt, lost: Instance): void {
  strike(attempt, weigh(attempt, hasOwnLoad(lost) || !!lost.role), labelOf(lost), 'query');
}

/** Call for each new draft. If the attempt before it was let go too early, the loop is the library's fault. */
export function countFalseLeave(attempt: Attempt, label: string): void {
  if (attempt.state === 'restarted') strike(attempt, LOST_LOAD, label, 'renderer');
}
