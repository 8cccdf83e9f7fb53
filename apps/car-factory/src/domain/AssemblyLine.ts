import type { Consignment } from './CarProducer.ts';
import { Store } from './Store.ts';

/** One plant's history. It depends on no transporter, so it outlives every change of one. */
export class AssemblyLine extends Store<{ carsBuilt: number; last?: Consignment }> {
  constructor() {
    super({ carsBuilt: 0 });
  }

  record(consignment: Consignment): void {
    this.setState(({ carsBuilt }) => ({ carsBuilt: carsBuilt + consignment.count, last: consignment }));
  }
}
