/** How a store that can also fail or stop is followed: an XState actor, or an RxJS subject. */

interface Observable {
  /** A Redux store has the mark of an observable too, and returns a function. A mock returns nothing. */
  subscribe(
    next: () => void,
    fail: (error: unknown) => void,
    stop: () => void,
  ): { unsubscribe(): void } | (() => void) | undefined;
  /** XState's own fields. They are read only to learn who else hears of a failure. */
  _parent?: unknown;
  observers?: { size?: number };
}

/** The mark is `Symbol.observable` only if a polyfill had defined that before the store's library loaded. */
export const isObservable = (store: object): boolean =>
  '@@observable' in store || ((Symbol as { observable?: symbol }).observable ?? '@@observable') in store;

/**
 * XState reports the failure of an actor that has no parent and no observer, and following the actor must not
 * silence that. A subject needs no report: its `getValue()` throws the failure into the render.
 */
const goesUnheard = (store: Observable, ourListeners: number): boolean =>
  'getSnapshot' in store && !store._parent && (store.observers?.size ?? ourListeners) === ourListeners;

/** The listeners of the components that follow each observable. */
const followers = /* @__PURE__ */ new WeakMap<Observable, Set<() => void>>();

/** Calls `listener` when the store changes, fails or stops. Returns the function that ends that. */
export function observe(store: Observable, listener: () => void): () => void {
  const ours = followers.get(store) ?? new Set();
  followers.set(store, ours);
  const fail = (error: unknown): void => {
    // Only the first component to hear of the failure finds any listeners here, so it is reported once.
    const { size } = ours;
    ours.clear();
    listener();
    // XState reports what a listener throws in the same way as a failure that has no listener.
    if (size && goesUnheard(store, size)) throw error;
  };
  const subscription = store.subscribe(listener, fail, listener);
  // Added afterwards: a store that had failed before calls `fail` at once, and that failure is old news.
  ours.add(listener);
  return () => {
    ours.delete(listener);
    if (typeof subscription === 'function') subscription();
    else subscription?.unsubscribe();
  };
}
