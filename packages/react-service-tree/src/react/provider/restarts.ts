/**
 * Without React's fibers, a provider that has not been committed starts from nothing each time that React renders
 * it. That is a loop if its children suspend on something of its own, with no `<Suspense>` in between. It is none
 * if something else holds the render up, or if React is slicing a long list of such providers.
 *
 * Nothing public tells these apart. So restarts only make a provider a suspect, and a probe decides.
 */
import * as React from 'react';
import { type Instance, noop, type Owner, watch } from '../../core/instances/instance.js';
import { enqueue, TELL } from '../../core/instances/queue.js';
import { after } from '../../core/instances/timers.js';
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { type Guard, MAX_STRIKES, MEMORY_MS, unstable } from '../renders/loops.js';

/** The providers with one first key, for as long as none of them has been committed. */
export interface Suspect extends Guard {
  readonly label: string;
  readonly since: number;
  /** When the last task that rendered or woke one ended. None while a task is rendering one. */
  endedAt: number | undefined;
  /** Resolves when their loads may wake React. They do so together, so that it starts again only once. */
  wakeUp?: Promise<void> | undefined;
}

const suspects = /* @__PURE__ */ new Map<string, Suspect>();

export const labelOfScope = ({ bindings }: Version): string => bindings[0]?.key.label ?? '';

export const noteCommit = (version: Version): unknown =>
  suspects.size && suspects.delete(labelOfScope(version));

/** A loop that was caught stays a suspect too, until those beside it in its boundary are. */
function suspectOf(version: Version): Suspect {
  const label = labelOfScope(version);
  const now = Date.now();
  let suspect = suspects.get(label);
  if (!suspect || now - (suspect.endedAt ?? now) > MEMORY_MS) {
    suspect = { label, since: now, strikes: 0, unstable: undefined, endedAt: now };
    suspects.set(label, suspect);
  }
  return suspect;
}

/** Twenty tasks in a row make the limit. A loop of slow loads would take long over those, so its pauses count too. */
const STRIKES_PER_TASK = 2;
const MS_PER_STRIKE = 200;
const MAX_PAUSE_MS = 1000;

/** Call for each new provider. Returns its suspect if it is to be probed. */
export function countRestart(version: Version): Suspect | undefined {
  const suspect = suspectOf(version);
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

interface ProbeProps {
  readonly suspect: Suspect;
  readonly owner: Owner;
  readonly children?: React.ReactNode;
}

/** A boundary that the server did not render makes React drop the server's HTML, so hydration gets more time. */
const MAX_HYDRATION_MS = 5000;

/** A boundary that only children reach which have no `<Suspense>` inside their provider. Others never notice it. */
export function Probe(props: ProbeProps): React.ReactNode {
  const { suspect, children } = props;
  const isHydrating = React.useSyncExternalStore(
    () => noop,
    () => false,
    () => true,
  );
  const [isOn] = React.useState(!isHydrating || Date.now() - suspect.since > MAX_HYDRATION_MS);
  if (suspect.unstable) throw suspect.unstable;
  return isOn
    ? React.createElement(React.Suspense, { fallback: React.createElement(Caught, props) }, children)
    : children;
}

const POLL_MS = 100;

function Caught({ suspect, owner }: ProbeProps): never {
  // A mounted provider loses nothing, so the boundary above takes over. It cannot be given the children's own promise.
  if (owner.current) throw new Promise<void>((retry) => after(POLL_MS, retry));
  // React may render many times before it shows an error. Those renders are to fail before they start a load.
  suspect.unstable = unstable(suspect.label, 'renderer', [owner.name]);
  after(MAX_PAUSE_MS, () => {
    suspect.unstable = undefined;
  });
  throw suspect.unstable;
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
  const version = owner.versions[0] as Version;
  const isOver = (): unknown => owner.current || owner.isClosed;
  return new Promise((wake) => {
    const holdBack = (): void => {
      if (isOver()) return void wake();
      const end = (): void => {
        unwatch();
        wake();
      };
      const unwatch = watch(owner, () => isOver() && end());
      const suspect = suspectOf(version);
      suspect.wakeUp ??= new Promise<void>((resolve) => after(HOLD_BACK_MS, resolve)).then(() => {
        suspect.wakeUp = undefined;
        suspect.strikes = MAX_STRIKES;
        suspect.endedAt = Date.now();
      });
      suspect.wakeUp.then(end);
    };
    pending.then(holdBack, holdBack);
  });
}
