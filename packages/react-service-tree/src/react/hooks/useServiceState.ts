'use client';
import * as React from 'react';
import { shallowEqual } from '../../core/bindings/equality.js';
import { checkFunction, expected } from '../../core/errors/checks.js';
import { DEV } from '../../core/errors/dev.js';
import { ServiceError } from '../../core/errors/ServiceError.js';
import { queryOf } from '../../core/keys/token.js';
import type { QueryLike } from '../../core/keys/types.js';
import { useShape } from '../provider/contexts.js';
import { initialStateOf, isStore, noteFirstState, type Readable, readerOf, subscribeTo } from './stores.js';
import { useService } from './useService.js';

// These types are not exported, so the compiler writes them out in the declarations of a library that wraps the hook.
type Subscribable<State> = {
  subscribe(listener: () => void): (() => void) | { unsubscribe(): void };
  /** What the server rendered, if that can differ from the state at hydration. */
  getServerSnapshot?(): State;
  getInitialState?(): State;
};

/** A service that announces changes to its state, as zustand, Redux and XState stores do. */
type Store<State> = Subscribable<State> & ({ getSnapshot(): State } | { getState(): State });

/** A store that calls its state a value, as RxJS subjects, nanostores, TanStack Store and Preact signals do. */
type ValueStore = Subscribable<unknown> & { getSnapshot?: undefined; getState?: undefined } & (
    | { getValue(): unknown }
    | { get(): unknown }
    | { readonly value: unknown }
  );

/** The state of such a store. `value` comes last, since that of a nanostore may be outdated or `undefined`. */
type ValueOf<S> = S extends { getValue(): infer State }
  ? State
  : S extends { get(): infer State }
    ? State
    : S extends { readonly value: infer State }
      ? State
      : never;

/**
 * Follows a service that is a store, and re-renders only when the selection changes: by `isEqual` if
 * given, or else by `Object.is`. A store has `subscribe`, and gives its state by `getSnapshot()`,
 * `getState()`, `getValue()`, `get()` or `value`.
 *
 * @example const count = useServiceState(Cart, (cart) => cart.items.length);
 */
export function useServiceState<State>(query: QueryLike<Store<State>>): State;
export function useServiceState<State, Selection>(
  query: QueryLike<Store<State>>,
  selector: (state: State) => Selection,
  isEqual?: (previous: Selection, next: Selection) => boolean,
): Selection;
export function useServiceState<S extends ValueStore>(query: QueryLike<S>): ValueOf<S>;
export function useServiceState<S extends ValueStore, Selection>(
  query: QueryLike<S>,
  selector: (state: ValueOf<S>) => Selection,
  isEqual?: (previous: Selection, next: Selection) => boolean,
): Selection;
export function useServiceState(
  query: QueryLike<Readable>,
  selector?: (state: unknown) => unknown,
  isEqual?: (previous: unknown, next: unknown) => boolean,
): unknown {
  const store = useService(query);
  // A server's renderer may run in a browser too, and must not draw the past there.
  const canHydrate = !!useShape()?.provider.isClient;
  if (DEV && process.env.NODE_ENV !== 'production') {
    const { label } = queryOf(query);
    if (selector !== undefined) checkFunction(selector, label, 'a selector function');
    if (isEqual !== undefined) checkFunction(isEqual, label, 'a function that compares two selections');
  }

  // A store may change its state in place, so each notice counts as a change, and so does subscribing.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the query only names the store in an error
  const subscription = React.useMemo(() => {
    if (!isStore(store)) throw notAStore(query, store);
    const self = {
      read: readerOf(store),
      notices: 0,
      last: undefined as { state: unknown; selection: unknown } | undefined,
      subscribe(listener: () => void): () => void {
        const notice = (): void => {
          self.notices++;
          listener();
        };
        self.notices++;
        if (self.last) noteFirstState(store, self.last.state);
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
    return [() => select(subscription.read()), () => select(initialStateOf(store, canHydrate))];
  }, [store, subscription, selector, isEqual, canHydrate]);

  return React.useSyncExternalStore(subscription.subscribe, getSnapshot, getServerSnapshot);
}

/** Production refuses it too, since its state would read as `undefined` for ever. */
function notAStore(query: QueryLike, service: unknown): ServiceError {
  let hint: string | undefined;
  if (DEV && process.env.NODE_ENV !== 'production') {
    const store = 'a store with subscribe() and one of getSnapshot(), getState(), getValue(), get() or value';
    hint = `${expected(store, service)} An observable that keeps no state, such as an RxJS Subject, must first feed a BehaviorSubject. Read a valtio proxy or a jotai store with useService() and that library's own hook.`;
  }
  return new ServiceError('invalid', [queryOf(query).label], { hint });
}
