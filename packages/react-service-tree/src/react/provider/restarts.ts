/**
 * Decides whether new providers that are never committed are a loop: see `suspects.ts`. They are if their children
 * suspend on something of the provider's own, with no `<Suspense>` in between.
 */
import * as React from 'react';
import { type Instance, noop, watch } from '../../core/instances/instance.js';
import { after } from '../../core/instances/timers.js';
import type { Version, VersionOwner } from '../../core/scopes/version.js';
import { MAX_STRIKES, unstable } from '../renders/loops.js';
import { createElement, useSyncExternalStore } from '../renders/react.js';
import { ERROR_MS, type Suspect, suspectOf } from '../renders/suspects.js';

export const labelOfScope = ({ bindings }: Version): string => bindings[0]?.key.label ?? '';

interface ProbeProps {
  readonly suspect: Suspect;
  readonly version: Version;
  readonly children?: React.ReactNode;
}

/** A boundary that the server did not render makes React drop the server's HTML, so hydration gets more time. */
const MAX_HYDRATION_MS = 5000;

/** A boundary that only children reach which have no `<Suspense>` inside their provider. Others never notice it. */
export function Probe(props: ProbeProps): React.ReactNode {
  const { suspect, children } = props;
  const isHydrating = useSyncExternalStore(
    () => noop,
    () => false,
    () => true,
  );
  const [isOn] = React.useState(!isHydrating || Date.now() - suspect.since > MAX_HYDRATION_MS);
  if (suspect.unstable) throw suspect.unstable;
  return isOn
    ? createElement(React.Suspense, { fallback: createElement(Caught, props) }, children)
    : children;
}

const POLL_MS = 100;

function Caught({ suspect, version }: ProbeProps): never {
  const { owner } = version;
  // A mounted provider loses nothing, so the boundary above takes over. It cannot be given the children's own promise.
  if (owner.current) throw new Promise<void>((retry) => after(POLL_MS, retry));
  // It stays a suspect, until the loops beside it in its boundary have been caught too.
  suspect.unstable = unstable(labelOfScope(version), 'renderer', [owner.name]);
  after(ERROR_MS, () => {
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
      const suspect = suspectOf(labelOfScope(version));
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
