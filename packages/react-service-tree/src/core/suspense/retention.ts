import { noop } from '../life.js';

/** How long an attempt outlasts the loads around it. After that the garbage collector may have it. */
const KEEP_MS = 5000;

export interface Retention {
  /** Notes that a reader waits for `promise`. */
  wait(promise: Promise<void>): void;
  clear(): void;
}

/**
 * Decides how long suspended attempts are remembered. An attempt may be waiting for any load that
 * readers waited for at about its time, so it is kept until all of those are well over. Time never
 * disposes anything: a slow render that is still alive keeps its own frames reachable.
 */
export function createRetention(
  onSettle: () => void,
  sweep: (isRecent: (time: number) => boolean) => void,
): Retention {
  const loads = new Map<Promise<void>, { waitedAt: number; settledAt?: number }>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function expire(): void {
    timer = undefined;
    for (const [promise, { settledAt }] of loads) {
      if (settledAt === undefined) continue;
      if (Date.now() - settledAt >= KEEP_MS) loads.delete(promise);
      else schedule();
    }
    const spans = [...loads.values()];
    sweep((time) =>
      spans.some(
        ({ waitedAt, settledAt = waitedAt }) => time > waitedAt - KEEP_MS && time < settledAt + KEEP_MS,
      ),
    );
  }

  function schedule(): void {
    timer ??= setTimeout(expire, KEEP_MS);
    (timer as { unref?: () => void }).unref?.();
  }

  return {
    wait(promise) {
      if (!loads.has(promise)) {
        promise.catch(noop).then(() => {
          onSettle();
          const load = loads.get(promise);
          if (!load) return;
          load.settledAt = Date.now();
          schedule();
        });
      }
      loads.set(promise, { ...loads.get(promise), waitedAt: Date.now() });
    },

    clear() {
      loads.clear();
      clearTimeout(timer);
      timer = undefined;
    },
  };
}
