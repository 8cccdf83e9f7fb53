import type { Consignment } from './CarProducer.ts';
import { Signal } from './Signal.ts';
import type { Site } from './Site.ts';
import { Store } from './Store.ts';

export interface Delivery extends Consignment {
  /** Counts from 1. */
  readonly id: number;
  readonly plantId: number;
  /** The name that the plant had when it shipped. */
  readonly plant: string;
  /** How long its journey takes on screen. */
  readonly travelMs: number;
  readonly arrived: boolean;
}

/** The list is newest first, so an id is a place in it, counted from the end. */
export const hasArrived = (deliveries: readonly Delivery[], { id }: Delivery): boolean =>
  !!deliveries.at(-id)?.arrived;

/** The company's deliveries, newest first. */
export class Dispatch extends Store<{ deliveries: readonly Delivery[] }> {
  readonly arrivals = new Signal<Delivery>();
  readonly callsToShip = new Signal();
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  constructor() {
    super({ deliveries: [] });
  }

  send(consignment: Consignment, { id: plantId, name: plant }: Site): Delivery {
    const { deliveries } = this.getState();
    const travelMs = Math.min(2000 + (consignment.hours / consignment.trips) * 300, 7000);
    const delivery = { ...consignment, id: deliveries.length + 1, plantId, plant, travelMs, arrived: false };
    this.setState({ deliveries: [delivery, ...deliveries] });
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      this.arrive(delivery);
    }, travelMs);
    this.timers.add(timer);
    return delivery;
  }

  /** Oldest first. */
  sentFrom(plant: Site): Delivery[] {
    return this.getState()
      .deliveries.filter(({ plantId }) => plantId === plant.id)
      .reverse();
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
