/** State that components can follow with `useServiceState`. */
export class Store<State> {
  private listeners = new Set<() => void>();

  constructor(private state: State) {}

  getState = (): State => this.state;

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  protected setState(state: State): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
