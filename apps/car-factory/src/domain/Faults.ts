import { Store } from './Store.ts';

/** Counts the plants that cannot ship. */
export class Faults extends Store<{ count: number }> {
  constructor() {
    super({ count: 0 });
  }

  /** Returns how to take the report back. */
  report(): () => void {
    this.setState(({ count }) => ({ count: count + 1 }));
    return () => this.setState(({ count }) => ({ count: count - 1 }));
  }
}
