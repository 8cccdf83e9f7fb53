'use client';
import * as React from 'react';
import { shallowEqual } from '../../core/bindings/equality.js';
import { check, checkFunction } from '../../core/errors/checks.js';
import { DEV } from '../../core/errors/dev.js';
import { queryOf } from '../../core/keys/token.js';
import type { QueryLike } from '../../core/keys/types.js';
import { useService } from './useService.js';

/** A service that announces changes to its state, as zustand, Redux and XState stores do. */
type Store<State> = {
  subscribe(listener: () => void): (() => void) | { unsubscribe(): void };
  /** What the server rendered, if that can differ from the state at hydration. */
  getServerSnapshot?(): State;
  getInitialState?(): State;
} & ({ getSnapshot(): State } | { getState(): State });

type Readable = Store<unknown> & { getSnapshot?(): unknown; getState?(): unknown };

function subscribeTo(store: Readable, listener: () => void): () => void {
  // An observable, such as an XState actor, reports a failure to its second listener only.
  const isObservable = ((Symbol as { observable?: symbol }).observable ?? '@@observable') in store;
  const listeners = (isObservable ? [listener, listener] : [listener]) as [() => void];
  const subscription = store.subscribe(...listeners);
  return typeof subscription === 'function' ? subscription : () => subscription.unsubscribe();
}

/**
 * Follows a service that is a store, and re-renders only when the selection changes: by `isEqual` if
 * given, or else by `Object.is`.
 *
 * @example const count = useServiceState(Cart, (cart) => cart.items.length);
 */
export function useServiceState<State>(query: QueryLike<Store<State>>): State;
export function useServiceState<State, Selection>(
  query: QueryLike<Store<State>>,
  selector: (state: State) => Selection,
  isEqual?: (previous: Selection, next: Selection) => boolean,
): Selection;
export function useServiceState(
  query: QueryLike<Readable>,
  selector?: (state: unknown) => unknown,
  isEqual?: (previous: unknown, next: unknown) => boolean,
): unknown {
  const store = useService(query);
  if (DEV && process.env.NODE_ENV !== 'production') {
    const { label } = queryOf(query);
    const isStore = typeof store?.subscribe === 'function' && (store.getSnapshot || store.getState);
    check(isStore, label, 'a store with subscribe() and getSnapshot() or getState()', store);
    if (selector !== undefined) checkFunction(selector, label, 'a selector function');
    if (isEqual !== undefined) checkFunction(isEqual, label, 'a function that compares two selections');
  }

  // A store may change its state in place, so each notice counts as a change, and so does subscribing.
  const subscription = React.useMemo(() => {
    const self = {
      notices: 0,
      last: undefined as { selection: unknown } | undefined,
      subscribe(listener: () => void): () => void {
        const notice = (): void => {
          self.notices++;
          listener();
        };
        self.notices++;
        return subscribeTo(store, notice);
      },
    };
    return self;
  }, [store]);

  const [getSnapshot, getServerSnapshot] = React.useMemo(() => {
    // One selection per change, so that a selector may return a new object.
    let seen: { state: unknown; notices: number; selection: unknown } | undefined;
    const select = (state: unknown): unknown => {
      const { notices } = subscription;
      const isSameState = !!seen && Object.is(seen.state, state);
      if (isSameState && seen?.notices === notices) return seen.selection;
      const next = selector ? selector(state) : state;
      const last = seen ?? subscription.last;
      const isKept = last && (isEqual ?? (isSameState ? shallowEqual : Object.is))(last.selection, next);
      seen = { state, notices, selection: isKept ? last.selection : next };
      subscription.last = seen;
      return seen.selection;
    };
    const read = (store.getSnapshot ?? store.getState) as () => unknown;
    const readOnServer = store.getServerSnapshot ?? store.getInitialState ?? read;
    return [() => select(read.call(store)), () => select(readOnServer.call(store))];
  }, [store, subscription, selector, isEqual]);

  return React.useSyncExternalStore(subscription.subscribe, getSnapshot, getServerSnapshot);
}
