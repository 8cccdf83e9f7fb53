import { pendingPath } from '../build.js';
import { type Frame, frameAt, nameOf } from '../frame.js';
import { later, noop } from '../life.js';
import type { Instance } from '../plan.js';
import { ServiceError } from '../ServiceError.js';
import type { Query } from '../token.js';

/** How many times in a row a finished load may be thrown away before that is an error. */
const MAX_RELOADS = 10;

interface Series {
  /** The latest load, and the frame that planned it. */
  load: Instance;
  frame: Frame;
  settled: boolean;
  reloads: number;
  time: number;
  /** The load for which the error was first thrown. */
  refused?: Instance;
}

/** More than one frame has planned it. Of an instance's users, only frames have no rank. */
const wasFoundAgain = ({ life }: Instance): boolean => life.users.filter((user) => !user.rank).length > 1;

export interface ReloadGuard {
  /** Call when a reader has to wait for `instance`. Returns an error if the wait would never end. */
  check(instance: Instance, frame: Frame): ServiceError | undefined;
  /** Forgets the series whose last check was not recent. */
  sweep(isRecent: (time: number) => boolean): void;
}

/**
 * Bindings that differ on every render attempt make each retry start a new load. Bindings that follow
 * the user's typing do so too, but there a later attempt finds the load again, which ends the series.
 */
export function createReloadGuard(): ReloadGuard {
  const byKey = new Map<Query, Series>();
  return {
    sweep(isRecent) {
      for (const [key, { time }] of byKey) if (!isRecent(time)) byKey.delete(key);
    },

    check(instance, frame) {
      const path = pendingPath(instance);
      // A transient load is made anew for each owner, so it is the owner that a retry has to find.
      const load = path.findLast((step) => !step.transient);
      if (!load || wasFoundAgain(load)) return undefined;
      frame = frameAt(frame, load.home.depth);
      if (frame.committed) return undefined;

      const { key } = load.binding;
      const last = byKey.get(key);
      const goesOn = last && !wasFoundAgain(last.load) && !last.frame.committed;
      const latest = { load, frame, settled: false, time: Date.now() };
      const series: Series = goesOn ? last : { ...latest, reloads: 0 };
      if (series.settled) series.reloads++;
      byKey.set(key, Object.assign(series, latest));

      if (series.reloads < MAX_RELOADS) {
        load.pending?.catch(noop).then(() => {
          // Looked up anew, so that a load which never ends keeps no frame reachable.
          const current = byKey.get(key);
          if (current) current.settled = true;
        });
        return undefined;
      }
      // React renders once more before it shows an error. Whatever mounts after that starts afresh.
      series.refused ??= load;
      if (series.refused !== load) later(() => byKey.delete(key));
      const labels = path.slice(0, path.indexOf(load) + 1).map(({ life }) => life.label);
      return new ServiceError('unstable', labels, { scopes: [nameOf(frame)] });
    },
  };
}
