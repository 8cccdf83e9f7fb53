'use client';
import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { check, checkFunction } from '../core/checks.js';
import type { Query } from '../core/token.js';
import { useService } from './useService.js';

/** A service that announces changes to its state, as zustand, Redux and XState stores do. */
type Store<State> = {
  subscribe(listener: () => void): (() => void) | { unsubscribe(): void };
  /** What the server rendered, if that can differ from the state at hydration. */
  getServerSnapshot?(): State;
  getInitialState?(): State;
} & ({ getSnapshot(): State } | { getState(): State });

type Readable = Store<unknown> & { getSnapshot?(): unknown; getState?(): unknown };

/**
 * Follows a service that is a store, and re-renders only when the selection changes by `Object.is`.
 *
 * @example const count = useServiceState(Cart, (cart) => cart.items.length);
 */
export function useServiceState<State>(query: Query<Store<State>>): State;
export function useServiceState<State, Selection>(
  query: Query<Store<State>>,
  selector: (state: State) => Selection,
): Selection;
export function useServiceState(query: Query<Readable>, selector?: (state: unknown) => unknown): unknown {
  const store = useService(query);
  if (process.env.NODE_ENV !== 'production') {
    const isStore = typeof store?.subscribe === 'function' && (store.getSnapshot || store.getState);
    check(isStore, query.label, 'a store with subscribe() and getSnapshot() or getState()', store);
    if (selector !== undefined) checkFunction(selector, query.label, 'a selector function');
  }

  const subscribe = useCallback(
    (listener: () => void) => {
      const subscription = store.subscribe(listener);
      return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
    },
    [store],
  );

  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    // One selection per state, so that a selector may return a new object.
    let last: { state: unknown; selection: unknown } | undefined;
    const select = (state: unknown): unknown => {
      if (!last || !Object.is(last.state, state))
        last = { state, selection: selector ? selector(state) : state };
      return last.selection;
    };
    const read = (store.getSnapshot ?? store.getState) as () => unknown;
    const readOnServer = store.getServerSnapshot ?? store.getInitialState ?? read;
    return [() => select(read.call(store)), () => select(readOnServer.call(store))];
  }, [store, selector]);

  return useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);
}
