import { createStore, type StoreApi } from 'zustand/vanilla';

/** A service with state that components can follow, and that only the service itself changes. */
export class Store<State extends object> {
  readonly getState: StoreApi<State>['getState'];
  readonly subscribe: StoreApi<State>['subscribe'];
  protected readonly setState: StoreApi<State>['setState'];

  constructor(initial: State) {
    const store = createStore(() => initial);
    this.getState = store.getState;
    this.subscribe = store.subscribe;
    this.setState = store.setState;
  }
}
