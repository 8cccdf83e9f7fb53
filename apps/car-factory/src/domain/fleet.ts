import { type Shipment, type Transporter, Vehicle } from './Transporter.ts';
import type { Town } from './towns.ts';

export const TRUCKLOAD = 12;

export class Truck extends Vehicle {
  constructor() {
    super('truck', { way: 'road', capacity: TRUCKLOAD, kmPerHour: 70, loadingHours: 0.5, costPerKm: 2 });
  }
}

export class Train extends Vehicle {
  constructor() {
    super('train', { way: 'rail', capacity: 80, kmPerHour: 60, loadingHours: 2, costPerKm: 9 });
  }
}

/** Up to one truckload goes by truck, anything more by train. */
export class ByLoad implements Transporter {
  readonly mode = 'by load';

  constructor(
    private readonly truck: Transporter,
    private readonly train: Transporter,
  ) {}

  deliver(cars: number, town: Town): Shipment {
    return (cars <= TRUCKLOAD ? this.truck : this.train).deliver(cars, town);
  }
}

/** Stamps every shipment of another transporter. */
export class Audited implements Transporter {
  readonly audited = true;
  readonly mode: Transporter['mode'];

  constructor(private readonly inner: Transporter) {
    this.mode = inner.mode;
  }

  deliver(cars: number, town: Town): Shipment {
    return { ...this.inner.deliver(cars, town), audited: true };
  }
}
