'use client';
import * as React from 'react';
import { sameQuery } from '../../core/bindings/equality.js';
import { reload } from '../../core/features/reload/reload.js';
import { onRunChange, type Run, runOf } from '../../core/features/reload/runs.js';
import { targetOf } from '../../core/features/reload/target.js';
import { enqueue, TELL } from '../../core/instances/queue.js';
import { queryOf } from '../../core/keys/token.js';
import type { Query, QueryLike } from '../../core/keys/types.js';
import { handled, type Locator } from '../../core/scopes/locator.js';
import { useLocator } from './useLocator.js';

/** What `useReload` returns. */
export interface Reload {
  /** Loads the service again. The promise may be dropped: a failure is in `error` too. */
  readonly reload: () => Promise<void>;
  readonly isReloading: boolean;
  /** Why the last reload failed, until the next starts. */
  readonly error: unknown;
}

/**
 * Reloads an async service, and follows its reloads, whoever has started them. It neither loads nor suspends.
 *
 * @example const { reload, isReloading, error } = useReload(Rates);
 */
export function useReload(given: QueryLike): Reload {
  const locator = useLocator();
  const asked = queryOf(given, 'useReload');
  const last = React.useRef(asked);
  if (!sameQuery(last.current, asked)) last.current = asked;
  const query = last.current;
  const { subscribe, read } = React.useMemo(() => follow(locator, query), [locator, query]);
  return React.useSyncExternalStore(subscribe, read, read);
}

function follow(
  locator: Locator,
  query: Query,
): { subscribe(listener: () => void): () => void; read(): Reload } {
  let status: Reload = {
    reload: () => handled(reload(locator, query)),
    isReloading: false,
    error: undefined,
  };
  // A mistake is thrown from the render. Later, the scope may close or change before the component hears of it.
  const { marks } = targetOf(locator, query);
  let run: Run | undefined;

  function read(): Reload {
    try {
      const target = targetOf(locator, query).instance;
      // The instance of an id goes with its failure, if nobody holds it. The error stays.
      if (target) run = runOf(target);
    } catch {
      run = undefined;
    }
    const isReloading = run?.state === 'running';
    const error = run?.error;
    if (isReloading !== status.isReloading || error !== status.error)
      status = { ...status, isReloading, error };
    return status;
  }

  const subscribe = (listener: () => void): (() => void) =>
    onRunChange(locator.version().owner, marks, () => {
      read();
      // A notice may come during a render.
      enqueue(TELL, listener);
    });
  return { subscribe, read };
}
