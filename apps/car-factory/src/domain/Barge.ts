import { Vehicle } from './Transporter.ts';

/** In a file of its own, so that its code is fetched on first use. */
export class Barge extends Vehicle {
  constructor() {
    super('barge', { way: 'water', capacity: 200, kmPerHour: 15, loadingHours: 4, costPerKm: 4 });
  }
}
