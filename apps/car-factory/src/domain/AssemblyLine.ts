import type { Delivery } from './Dispatch.ts';
import { Store } from './Store.ts';

/** One plant's history. It depends on no transporter, so it outlives every change of one. */
export class AssemblyLine extends Store<{ carsBuilt: number; last?: Delivery }> {
  /** A plant that Undo has brought back starts with its `earlier` deliveries, oldest first. */
  constructor(earlier: readonly Delivery[]) {
    super({ carsBuilt: 0 });
    for (const delivery of earlier) this.record(delivery);
  }

  record(delivery: Delivery): void {
    this.setState(({ carsBuilt }) => ({ carsBuilt: carsBuilt + delivery.count, last: delivery }));
  }
}
