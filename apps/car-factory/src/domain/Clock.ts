import { Store } from './Store.ts';

export const NIGHT = { from: 22, until: 6 };

export class Clock extends Store<{ hour: number; isNight: boolean }> {
  constructor() {
    super({ hour: 12, isNight: false });
  }

  set(hour: number): void {
    this.setState({ hour, isNight: hour >= NIGHT.from || hour < NIGHT.until });
  }
}
