/**
 * Without React's fibers, a provider that has not been committed starts from nothing each time that React renders
 * it. That is a loop if its children suspend on something of its own, with no `<Suspense>` in between. It is none
 * if something else holds the render up, or if React is slicing a long list of such providers.
 *
 * Nothing public tells these apart. So restarts only make a provider a suspect, and a probe decides.
 */
import * as React from 'react';
import { type Instance, type Owner, watch } from '../../core/instances/instance.js';
import { enqueue, TELL } from '../../core/instances/queue.js';
import { after } from '../../core/instances/timers.js';
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { MAX_STRIKES, unstable } from '../renders/loops.js';

/** The providers with one first key, for as long as none of them has been committed. */
export interface Suspect {
  readonly label: string;
  strikes: number;
  /** When the last task that rendered one ended. None while that task is running. */
  endedAt: number | undefined;
  /** React has had nothing to do since then, so the next task is no further slice of the same render. */
  wasIdle: boolean;
  /** When a load of its own last woke React. */
  wokenAt: number;
}

const suspects = /* @__PURE__ */ new Map<string, Suspect>();

export const labelOfScope = ({ bindings }: Version): string => bindings[0]?.key.label ?? '';

export const noteCommit = (version: Version): unknown =>
  suspects.size && suspects.delete(labelOfScope(version));

/** React works for five milliseconds before it lets a timer run. */
const SLICE_MS = 4;
const IDLE_RESTART = 2;
/** A loop that is never idle is found by its time. Eight seconds make the limit, and React slices for five at most. */
const MS_PER_STRIKE = 200;
const MAX_GAP_MS = 1000;

/** Call for each new provider. Returns its suspect if it is to be probed. */
export function countRestart(version: Version): Suspect | undefined {
  const label = labelOfScope(version);
  const suspect = suspects.get(label) ?? {
    label,
    strikes: 0,
    endedAt: Date.now(),
    wasIdle: false,
    wokenAt: 0,
  };
  if (suspect.endedAt !== undefined) {
    const now = Date.now();
    suspects.set(label, suspect);
    suspect.strikes += Math.min(now - suspect.endedAt, MAX_GAP_MS) / MS_PER_STRIKE;
    if (suspect.wasIdle) suspect.strikes += IDLE_RESTART;
    if (suspect.wokenAt && now - suspect.wokenAt < MAX_GAP_MS) suspect.strikes = MAX_STRIKES;
    suspect.endedAt = undefined;
    enqueue(TELL, () => endTask(suspect));
  }
  return suspect.strikes >= MAX_STRIKES ? suspect : undefined;
}

function endTask(suspect: Suspect): void {
  suspect.endedAt = Date.now();
  suspect.wasIdle = false;
  if (suspect.strikes >= MAX_STRIKES) suspect.strikes = suspect.wokenAt = 0;
  if (suspects.get(suspect.label) !== suspect) return;
  // A slice would come between the two timers.
  after(0, () => {
    const first = Date.now();
    after(0, () => {
      suspect.wasIdle ||= Date.now() - first < SLICE_MS;
    });
  });
}

interface ProbeProps {
  readonly suspect: Suspect;
  readonly owner: Owner;
  readonly children?: React.ReactNode;
}

/** Has a boundary of its own until it is committed. Children that reach it have no `<Suspense>` inside their provider. */
export function Probe({ suspect, owner, children }: ProbeProps): React.ReactNode {
  const [isOver, setOver] = React.useState(false);
  React.useLayoutEffect(() => setOver(true), []);
  const fallback = React.createElement(Caught, { suspect, owner });
  return isOver ? children : React.createElement(React.Suspense, { fallback }, children);
}

function Caught({ suspect, owner }: ProbeProps): null {
  if (owner.current) return null;
  // React renders once more before it shows an error, and that render has to be probed too.
  suspect.strikes = MAX_STRIKES;
  throw unstable(suspect.label, 'renderer', [owner.name]);
}

const HOLD_BACK_MS = 2000;

/** A load behind the instance that would be lost if React started its render again. */
function uncommittedLoadOf(instance: Instance): Instance | undefined {
  const loading = new Set([instance]);
  for (const { args } of loading) for (const arg of args ?? []) if (arg.pending) loading.add(arg);
  return [...loading].find(({ binding, role, owner }) => binding.kind === 'async' && !role && !owner.current);
}

/**
 * What a reader is to suspend on. To wake React before the provider of a load is committed would make it start again,
 * and load again. So that waits for the commit. If none comes, the load may be what prevents it, and a probe follows.
 */
export function afterCommit(instance: Instance, pending: Promise<void>): Promise<void> {
  const owner = uncommittedLoadOf(instance)?.owner as VersionOwner | undefined;
  if (!owner) return pending;
  const label = labelOfScope(owner.versions[0] as Version);
  return new Promise((wake) => {
    const holdBack = (): void => {
      const timer = after(HOLD_BACK_MS, () => {
        const suspect = suspects.get(label);
        if (suspect) suspect.wokenAt = Date.now();
        end();
      });
      const end = (): void => {
        clearTimeout(timer);
        unwatch();
        wake();
      };
      const look = (): unknown => (owner.current || owner.isClosed) && end();
      const unwatch = watch(owner, look);
      look();
    };
    pending.then(holdBack, holdBack);
  });
}
