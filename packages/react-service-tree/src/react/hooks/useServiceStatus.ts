'use client';
import * as React from 'react';
import { DEV } from '../../core/errors/dev.js';
import type { ServiceError } from '../../core/errors/ServiceError.js';
import { build } from '../../core/instances/build.js';
import { type Instance, noop, type Owner, watch } from '../../core/instances/instance.js';
import { enqueue, TELL } from '../../core/instances/queue.js';
import { markUsed } from '../../core/instances/running.js';
import { queryOf } from '../../core/keys/token.js';
import type { QueryLike } from '../../core/keys/types.js';
import { forgetFailuresBelow } from '../../core/scopes/locator.js';
import { useShape } from '../provider/contexts.js';
import { outputOf } from '../provider/following.js';
import type { Cell } from '../renders/cells.js';
import { forgive, type Guard, LOST_LOAD, strike } from '../renders/loops.js';
import { type Reader, useHold } from './reader.js';
import { useReading } from './readings.js';
import { instanceFor, useReaderCell } from './useService.js';
import { withoutProvider } from './withoutProvider.js';

/** What `useServiceStatus` returns. A test of `status` narrows `value` and `error`. */
export type ServiceStatus<T> = {
  /** Loads again what has failed. In any other status it does nothing. */
  readonly retry: () => void;
} & (
  | { readonly status: 'loading'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'ready'; readonly value: T; readonly error: undefined }
  | { readonly status: 'failed'; readonly value: undefined; readonly error: ServiceError }
);

/**
 * As `useService`, for a badge or a button that must not suspend: it starts the load, and tells how that stands.
 * A failed factory is returned, and not thrown. A missing binding is still thrown.
 *
 * @example
 * const inbox = useServiceStatus(Inbox);
 * return inbox.status === 'ready' ? <Badge count={inbox.value.unread} /> : null;
 */
export function useServiceStatus<T>(given: QueryLike<T>): ServiceStatus<T> {
  const query = queryOf(given, 'useServiceStatus');
  const shape = useShape();
  const cell = useReaderCell(shape);
  const instance = shape ? instanceFor(shape, query, cell) : withoutProvider(query);
  const failure = shape && tryBuild(instance, outputOf(shape).version.owner);
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a place in the tree
  if (shape?.provider.isClient) useHold(cell as Cell<Reader>, query, instance, shape);
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a build
  if (DEV && process.env.NODE_ENV !== 'production') useReading(instance);
  const renderAgain = useProgress(instance, query.label, !!failure);

  // The browser cannot know how far the server's load had come, so both start from `loading`.
  const isHydrating = React.useSyncExternalStore(subscribeToNothing, no, () => restsOnLoad(instance));
  const status = isHydrating || instance.pending ? 'loading' : failure ? 'failed' : 'ready';
  React.useDebugValue(`${query.label}: ${status}`);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each build makes the error anew, so its cause stands for it
  return React.useMemo(() => {
    const retry = (): void => {
      if (status !== 'failed') return;
      forgetFailuresBelow(instance);
      renderAgain();
    };
    const value = status === 'ready' ? instance.value : undefined;
    return { status, value, error: status === 'failed' ? failure : undefined, retry } as ServiceStatus<T>;
  }, [instance, status, renderAgain, failure?.retry && failure.cause]);
}

const subscribeToNothing = (): (() => void) => noop;
const no = (): boolean => false;

function restsOnLoad(instance: Instance): boolean {
  const steps = new Set([instance]);
  // What `onDemand` stands for is not loaded with its dependant.
  for (const { deps, role } of steps) if (!role || role.spreads) for (const dep of deps) steps.add(dep);
  return [...steps].some(({ binding }) => binding.kind === 'async');
}

function tryBuild(instance: Instance, asker: Owner): ServiceError | undefined {
  try {
    build(instance, asker);
    return undefined;
  } catch (error) {
    if ((error as ServiceError).code === 'factory') return error as ServiceError;
    throw error;
  }
}

/** The instance, or the one behind it, whose factory has failed. */
function failedBehind(instance: Instance): Instance | undefined {
  const steps = new Set([instance]);
  for (const { args } of steps) for (const arg of args ?? []) steps.add(arg);
  return [...steps].find(({ state }) => state === 'failed');
}

interface Progress extends Guard {
  /** What it waited for, from the end of that load until the next commit. */
  awaited: Instance | undefined;
}

/** Renders the component again when a load ends, or somebody tries a failed one again. Returns how to do so by hand. */
function useProgress(instance: Instance, label: string, hasFailed: boolean): () => void {
  const [, renderAgain] = React.useReducer((count: number) => count + 1, 0);
  const [progress] = React.useState<Progress>({ strikes: 0, unstable: undefined, awaited: undefined });
  if (progress.unstable) throw progress.unstable;
  const { pending } = instance;

  React.useEffect(() => {
    // With an id that is new in each render, the end of each load would start the next.
    const { awaited } = progress;
    progress.awaited = undefined;
    if (!pending) forgive(progress);
    else if (awaited && awaited !== instance && !awaited.isReplaced)
      strike(progress, LOST_LOAD, label, 'query');

    if (pending) {
      let isOn = true;
      const onEnd = (): void => {
        if (!isOn) return;
        progress.awaited = instance;
        renderAgain();
      };
      pending.then(onEnd, onEnd);
      return () => {
        isOn = false;
      };
    }
    if (!hasFailed) return void markUsed(instance);
    const failed = failedBehind(instance);
    if (!failed) return void renderAgain();
    // A notice may come during a render.
    return watch(failed.owner, (_, changed) => {
      if (changed === failed && failed.state !== 'failed') enqueue(TELL, renderAgain);
    });
  }, [instance, pending, hasFailed, progress, label]);
  return renderAgain;
}
