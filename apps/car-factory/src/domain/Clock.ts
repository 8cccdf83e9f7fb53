import { Signal } from './Signal.ts';
import { Store } from './Store.ts';

export const NIGHT = { from: 22, until: 6 };

export const timeOf = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

export class Clock extends Store<{ hour: number; isNight: boolean }> {
  /** Says so when night falls or day breaks. */
  readonly actions = new Signal<string>();

  constructor() {
    super({ hour: 12, isNight: false });
  }

  set(hour: number): void {
    const isNight = hour >= NIGHT.from || hour < NIGHT.until;
    if (isNight !== this.getState().isNight) this.actions.emit(isNight ? 'Night fell' : 'Day broke');
    this.setState({ hour, isNight });
  }
}
