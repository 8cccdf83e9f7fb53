/** The attempts of each root: finds the one that a render retries, and looks for those that React has left. */
import { NONE } from '../../../core/bindings/binding.js';
import { enqueue, RELEASE } from '../../../core/instances/queue.js';
import { after, type Timer } from '../../../core/instances/timers.js';
import type { Attempt } from '../attempts.js';
import { fiberOfHook, hookIndexOf } from './hooks.js';
import { goesOn, lastLeft, leave, onLook, onRender, onRival } from './moves.js';
import { compare, type Place, pathOf, placeOf } from './place.js';
import type { Fiber, Root } from './tree.js';
import { isRetry } from './waiting.js';

interface Attempts {
  /** Rendered in this task. Most are committed before anyone looks. */
  recent: Attempt[];
  readonly waiting: Set<Attempt>;
  /** Those that a retry has to find. So many are of earlier renders: those of one cannot be each other's retries. */
  stateless: Attempt[];
  earlier: number;
  /** How many of them have been retried in their order. */
  inOrder: number;
  /** The earlier ones by their paths without keys, and with them. Each is filled when it is asked. */
  indexes: [byPosition?: Index, byPlace?: Index];
  last: Place | undefined;
  scheduled: 'nothing' | 'recent' | 'all';
  /** How often the timer has looked since anything else did. */
  rounds: number;
  /** When all were last looked at. */
  lookedAt: number;
}

interface Index {
  readonly byPath: Map<string, Attempt[]>;
  count: number;
}

/**
 * The timer looks twice a second for half a minute, then seldom, and ends after about three minutes. A test that runs
 * all fake timers must end, and must not look like a loop to its library.
 */
const FIRST_DELAY_MS = 16;
const USUAL_DELAY_MS = 500;
const USUAL_ROUNDS = 65;
const LATE_DELAY_MS = 6000;
const MAX_ROUNDS = 90;

const byRoot = /* @__PURE__ */ new WeakMap<Root, Attempts>();
/** Those that the timer looks at. One timer serves all roots. */
const watched = /* @__PURE__ */ new Set<Attempts>();
let timer: Timer;

function attemptsOf(root: Root): Attempts {
  let attempts = byRoot.get(root);
  if (!attempts) {
    attempts = {
      recent: [],
      waiting: new Set(),
      stateless: [],
      earlier: 0,
      inOrder: 0,
      indexes: [],
      last: undefined,
      scheduled: 'nothing',
      rounds: 0,
      lookedAt: 0,
    };
    byRoot.set(root, attempts);
  }
  return attempts;
}

/**
 * Where a hook is, and which of its component's hooks. Call it straight after the hook whose state is `cell`.
 * `known` is the component's fiber from an earlier render.
 */
export function placeOfHook(
  root: Root,
  cell: object,
  known?: Fiber,
): { place: Place; slot: number } | undefined {
  const fiber = fiberOfHook(root, cell, known, attemptsOf(root).last?.fiber);
  return fiber && { place: placeOf(fiber), slot: hookIndexOf(fiber, cell) as number };
}

const canBeTakenOver = ({ isNew, place }: Attempt): boolean => isNew && !!place;

function candidates(place: Place, slot: number, withKeys: boolean): readonly Attempt[] {
  const attempts = attemptsOf(place.root);
  const { stateless, last, indexes } = attempts;
  if (last?.topFiber !== place.topFiber || last.fiber === place.fiber) attempts.earlier = stateless.length;
  if (!attempts.earlier) return NONE;
  // A retry mostly comes to them in the same order, and then needs no index.
  const next = withKeys && !indexes.length && stateless[attempts.inOrder++];
  if (next && next.slot === slot && canBeTakenOver(next) && compare(next.place as Place, place) === 'same')
    return [next];
  const which = withKeys ? 1 : 0;
  indexes[which] ??= { byPath: new Map(), count: 0 };
  const index = indexes[which] as Index;
  const { byPath } = index;
  for (; index.count < attempts.earlier; index.count++) {
    const attempt = stateless[index.count] as Attempt;
    if (!canBeTakenOver(attempt)) continue;
    const path = attempt.slot + pathOf(attempt.place as Place, withKeys);
    const others = byPath.get(path);
    byPath.set(path, others ? [attempt, ...others] : [attempt]);
  }
  return (byPath.size && byPath.get(slot + pathOf(place, withKeys))?.filter(canBeTakenOver)) || NONE;
}

/** For a component without state: the attempt that it is the retry of. */
export function takeOver<A extends Attempt>(place: Place, slot: number): A | undefined {
  const attempt = candidates(place, slot, true).find(
    (other) => compare(other.place as Place, place) === 'same',
  );
  if (!attempt || goesOn(attempt, place)) return attempt as A | undefined;
  leave(attempt);
  return undefined;
}

/**
 * For a component that takes nothing over: tells the attempts in its position. Returns the one that it is
 * the retry of, though a key or a type above them differs.
 */
export function displace<A extends Attempt>(place: Place, slot: number): A | undefined {
  const rivals = candidates(place, slot, false);
  const [last] = rivals;
  if (!last) return undefined;
  for (const rival of rivals) onRival(rival, place);
  lookSoon(attemptsOf(place.root), 'all');
  return isRetry(last.place as Place, place) ? (last as A) : undefined;
}

/** Call before making a draft. Drops the earlier ones if React has not been waiting for them. */
export function renew(attempt: Attempt, place: Place | undefined): void {
  if (!place) return;
  const attempts = attemptsOf(place.root);
  if (attempt.isNew && !attempt.place) attempts.stateless.push(attempt);
  onRender(attempt, place);
  attempts.last = place;
  attempts.recent.push(attempt);
  lookSoon(attempts, 'recent');
}

/** Call when something was committed or deleted: React may have stopped waiting for others. */
export function reviewAttempts(root: Root | undefined): void {
  if (!root) return;
  lastLeft.delete(root);
  const attempts = attemptsOf(root);
  if (attempts.waiting.size) lookSoon(attempts, 'all');
}

function lookSoon(attempts: Attempts, which: 'recent' | 'all'): void {
  if (attempts.scheduled === 'nothing') {
    enqueue(RELEASE, () => {
      attempts.rounds = 0;
      // A root that renders without a pause keeps putting its timer off.
      look(attempts, attempts.scheduled === 'all' || Date.now() - attempts.lookedAt > USUAL_DELAY_MS);
      attempts.scheduled = 'nothing';
      // A busy root must not put off the timer of one that waits.
      if (watched.has(attempts) || !watched.size) setTimer(0);
    });
  }
  if (attempts.scheduled !== 'all') attempts.scheduled = which;
}

function look(attempts: Attempts, atAll: boolean): void {
  const { waiting } = attempts;
  const cache = new Map<Fiber, Fiber>();
  for (const attempt of attempts.recent.splice(0).concat(atAll ? [...waiting] : [])) {
    onLook(attempt, cache);
    if (attempt.place) waiting.add(attempt);
    else waiting.delete(attempt);
  }
  if (atAll || !waiting.size) {
    attempts.indexes = [];
    attempts.stateless = [...waiting];
    attempts.earlier = attempts.inOrder = 0;
    attempts.last = undefined;
    attempts.lookedAt = Date.now();
  }
  if (waiting.size && attempts.rounds++ < MAX_ROUNDS) watched.add(attempts);
  else watched.delete(attempts);
}

function setTimer(round: number): void {
  clearTimeout(timer);
  timer = undefined;
  if (!watched.size) return;
  const delay = round < USUAL_ROUNDS ? Math.min(FIRST_DELAY_MS * 2 ** round, USUAL_DELAY_MS) : LATE_DELAY_MS;
  timer = after(delay, () => {
    for (const attempts of watched) look(attempts, true);
    setTimer(round + 1);
  });
}
