/** What every model has in common. */
export interface Parts {
  readonly stereo: string;
  readonly tyres: string;
}

export interface Car extends Parts {
  readonly model: string;
  readonly segment: string;
  readonly emblem: string;
  readonly engine: string;
}

export interface CarFactory {
  readonly model: string;
  build(): Car;
}

export class DrifterFactory implements CarFactory {
  readonly model = 'Drifter';

  constructor(private readonly parts: Parts) {}

  build(): Car {
    return { ...this.parts, model: this.model, segment: 'luxury', emblem: 'silver', engine: '350 LS' };
  }
}

export class ShowdownFactory implements CarFactory {
  readonly model = 'Showdown';

  constructor(private readonly parts: Parts) {}

  build(): Car {
    return { ...this.parts, model: this.model, segment: 'sport', emblem: 'gold', engine: '777 Pro Series' };
  }
}
