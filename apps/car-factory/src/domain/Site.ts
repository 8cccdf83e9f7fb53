interface Directory {
  nameOf(id: number): string;
}

/** The company, a region or a plant. It looks its name up each time, so a new name rebuilds no service. */
export class Site {
  constructor(
    private readonly directory: Directory,
    readonly id: number,
  ) {}

  get name(): string {
    return this.directory.nameOf(this.id);
  }
}
