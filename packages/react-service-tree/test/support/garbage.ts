import { DROPPED_RENDER, needsFields } from './build';
import { eventually, tick } from './probes';

const markers = new FinalizationRegistry((resolve) => resolve());

/**
 * Collects, and waits for the finalizers. V8 runs one registry per turn of the event loop, in the
 * order they were queued, so a marker that dies in a second collection comes after them all.
 */
export async function collectGarbage() {
  await tick();
  globalThis.gc();
  let finalized = false;
  markers.register({}, () => {
    finalized = true;
  });
  while (!finalized) {
    globalThis.gc();
    await tick();
  }
}

/** Collects until `check` passes: a finalizer can free more, and a compiler thread can hold on briefly. */
export async function afterCollection(check) {
  for (let round = 1; ; round++) {
    await collectGarbage();
    try {
      return check();
    } catch (error) {
      if (round === 10) throw error;
    }
  }
}

/** Waits for what follows when React drops a provider that it never committed: at once, or after a collection. */
export const onceDropped = needsFields(DROPPED_RENDER, { withFields: eventually, without: afterCollection });
