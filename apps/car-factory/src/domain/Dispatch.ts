import type { Consignment } from './CarProducer.ts';
import { Signal } from './Signal.ts';
import { Store } from './Store.ts';

export interface Delivery extends Consignment {
  readonly id: number;
  readonly plant: string;
  /** How long its journey takes on screen. */
  readonly travelMs: number;
  readonly arrived: boolean;
}

/** The company's deliveries, newest first. */
export class Dispatch extends Store<{ deliveries: readonly Delivery[] }> {
  readonly arrivals = new Signal<Delivery>();
  readonly callsToShip = new Signal();
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  constructor() {
    super({ deliveries: [] });
  }

  send(consignment: Consignment, plant: string): void {
    const { deliveries } = this.getState();
    const travelMs = Math.min(2000 + (consignment.hours / consignment.trips) * 300, 7000);
    const delivery = { ...consignment, id: deliveries.length + 1, plant, travelMs, arrived: false };
    this.setState({ deliveries: [delivery, ...deliveries] });
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      this.arrive(delivery);
    }, travelMs);
    this.timers.add(timer);
  }

  close(): void {
    for (const timer of this.timers) clearTimeout(timer);
  }

  private arrive(delivery: Delivery): void {
    this.setState(({ deliveries }) => ({
      deliveries: deliveries.map((other) => (other === delivery ? { ...delivery, arrived: true } : other)),
    }));
    this.arrivals.emit(delivery);
  }
}
