import { Store } from './Store.ts';

export type Flash = 'render' | 'producer';

interface Sighting {
  /** Anything that is new with each render. StrictMode reports one render twice. */
  readonly render: object;
  readonly producer: object;
}

const LIT_MS = 1200;

/** Lights up for a moment when its plant renders again, and more brightly if it has another producer. */
export class Beacon extends Store<{ flash: Flash | undefined }> {
  private last: Sighting | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super({ flash: undefined });
  }

  see(sighting: Sighting): void {
    const { last } = this;
    this.last = sighting;
    if (!last) return;
    if (last.producer !== sighting.producer) this.light('producer');
    else if (last.render !== sighting.render && !this.getState().flash) this.light('render');
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private light(flash: Flash): void {
    clearTimeout(this.timer);
    this.setState({ flash });
    this.timer = setTimeout(() => this.setState({ flash: undefined }), LIT_MS);
  }
}
