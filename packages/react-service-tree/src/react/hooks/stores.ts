/** How the several kinds of store are read and followed. */
import { isObservable, observe } from './observables.js';

type Getter = 'getSnapshot' | 'getState' | 'getValue' | 'get' | 'getServerSnapshot' | 'getInitialState';

/** Any store, with each member by which it might be read. */
export type Readable = { [Name in Getter]?: (() => unknown) | undefined } & {
  subscribe(listener: () => void): (() => void) | { unsubscribe(): void };
  value?: unknown;
};

/** The names of the methods by which the store gives its present state, best first. */
const gettersOf = (store: Readable): Getter[] => [
  ...(['getSnapshot', 'getState'] as const).filter((name) => store[name]),
  // Looked for with `in`, since a `fake` throws when one of these is read and it lacks it.
  // A method that takes an argument, such as `get(key)`, gives one entry and not the state.
  ...(['getValue', 'get'] as const).filter(
    (name) => name in store && typeof store[name] === 'function' && !store[name].length,
  ),
];

export const isStore = (service: Readable | undefined): boolean =>
  typeof service?.subscribe === 'function' && (gettersOf(service).length > 0 || 'value' in service);

/** Whether a method's empty answer only means that a test has not stubbed it. */
function isUnstubbed(store: Readable, method: () => unknown): boolean {
  // Jest, Vitest and Sinon mark their stubs. Other mocks answer to any name.
  return '_isMockFunction' in method || 'isSinonProxy' in method || !!Reflect.get(store, '_anyName');
}

/** The answer of the first of the methods that the store really has, or else that of `otherwise`. */
function ask(store: Readable, getters: readonly Getter[], otherwise?: () => unknown): unknown {
  for (const name of getters) {
    const method = store[name];
    const state = method?.call(store);
    if (method && (state !== undefined || !isUnstubbed(store, method))) return state;
  }
  return otherwise?.();
}

const isSignal = (store: object): store is { peek(): unknown } =>
  'brand' in store && store.brand === Symbol.for('preact-signals');

/** Makes the function that reads a store's present state. */
export function readerOf(store: Readable): () => unknown {
  const getters = gettersOf(store);
  if (getters.length) return () => ask(store, getters);
  // A component that tracks Preact signals would follow all of a `value` that it reads, whatever its selector.
  return isSignal(store) ? () => store.peek() : () => store.value;
}

const firstStates = /* @__PURE__ */ new WeakMap<Readable, unknown>();

/** Call with what a reader has committed. A boundary that hydrates later has HTML of the first such state. */
export function noteFirstState(store: Readable, state: unknown): void {
  if (!firstStates.has(store)) firstStates.set(store, state);
}

/** The state for a server's render, and for hydration. */
export const initialStateOf = (store: Readable, isHydrating: boolean): unknown =>
  ask(store, ['getServerSnapshot', 'getInitialState'], () =>
    isHydrating && firstStates.has(store) ? firstStates.get(store) : readerOf(store)(),
  );

/** Calls `listener` when the store changes, and perhaps at once. Returns the function that ends that. */
export function subscribeTo(store: Readable, listener: () => void): () => void {
  if (isObservable(store)) return observe(store, listener);
  const subscription = store.subscribe(listener);
  // A mock's `subscribe` returns nothing.
  return typeof subscription === 'function' ? subscription : () => subscription?.unsubscribe();
}
