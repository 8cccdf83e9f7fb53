import type { Town, Way } from './towns.ts';

export type VehicleName = 'truck' | 'train' | 'barge';

export interface Shipment {
  readonly vehicle: VehicleName;
  readonly way: Way;
  readonly trips: number;
  readonly hours: number;
  readonly cost: number;
  readonly audited?: boolean;
}

export interface Transporter {
  readonly mode: VehicleName | 'by load';
  readonly audited?: boolean;
  deliver(cars: number, town: Town): Shipment;
}

interface Specification {
  readonly way: Way;
  readonly capacity: number;
  readonly kmPerHour: number;
  readonly loadingHours: number;
  readonly costPerKm: number;
}

/** One vehicle that shuttles until every car is there. */
export class Vehicle implements Transporter {
  constructor(
    readonly mode: VehicleName,
    private readonly specification: Specification,
  ) {}

  deliver(cars: number, town: Town): Shipment {
    const { way, capacity, kmPerHour, loadingHours, costPerKm } = this.specification;
    const trips = Math.ceil(cars / capacity);
    // It returns empty after every trip but the last.
    const km = (2 * trips - 1) * town.km[way];
    return {
      vehicle: this.mode,
      way,
      trips,
      hours: trips * loadingHours + km / kmPerHour,
      cost: km * costPerKm,
    };
  }
}
