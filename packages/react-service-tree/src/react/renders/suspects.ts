/**
 * Without React's fibers, what has not been committed starts from nothing each time that React renders it. Many such
 * restarts may be a loop. But something else may be holding the render up, or React may be slicing a long list. So they
 * only make a suspect. A probe then decides for a provider (`restarts.ts`), and a trial for a hook (`trials.ts`).
 */
import { enqueue, TELL } from '../../core/instances/queue.js';
import { type Guard, MAX_STRIKES, MEMORY_MS } from './loops.js';

/** The providers with one first key, or the copies of one transient, for as long as none of them has been committed. */
export interface Suspect extends Guard {
  readonly since: number;
  /** When the last task that rendered or woke one ended. None while a task is rendering one. */
  endedAt: number | undefined;
  /** For providers: resolves when their loads may wake React. They do so together, so that it starts again only once. */
  wakeUp?: Promise<void> | undefined;
  /** For copies: one whose render has suspended, so that no component has it. */
  spare?: unknown;
  /** For copies: a trial has come to its second pass, and has not got past that. */
  isLoop?: boolean;
}

/** Those of providers go by the label of that key, since the key may be new in each render. Copies go by their key. */
const suspects = /* @__PURE__ */ new Map<unknown, Suspect>();

export const acquit = (id: unknown): unknown => suspects.size && suspects.delete(id);

export function suspectOf(id: unknown): Suspect {
  const now = Date.now();
  let suspect = suspects.get(id);
  if (!suspect || now - (suspect.endedAt ?? now) > MEMORY_MS) {
    suspect = { since: now, strikes: 0, unstable: undefined, endedAt: now };
    suspects.set(id, suspect);
  }
  return suspect;
}

/** Twenty tasks in a row make the limit. A loop of slow loads would take long over those, so its pauses count too. */
const STRIKES_PER_TASK = 2;
const MS_PER_STRIKE = 200;
const MAX_PAUSE_MS = 1000;

/** React may render many times before it shows an error. For so long, they fail before they start a load. */
export const ERROR_MS = 1000;

/** Call for each new provider or copy. Returns its suspect once there have been many. */
export function countRestart(id: unknown): Suspect | undefined {
  const suspect = suspectOf(id);
  if (suspect.endedAt !== undefined) {
    suspect.strikes +=
      STRIKES_PER_TASK + Math.min(Date.now() - suspect.endedAt, MAX_PAUSE_MS) / MS_PER_STRIKE;
    suspect.endedAt = undefined;
    enqueue(TELL, () => {
      suspect.endedAt = Date.now();
    });
  }
  return suspect.strikes >= MAX_STRIKES ? suspect : undefined;
}
