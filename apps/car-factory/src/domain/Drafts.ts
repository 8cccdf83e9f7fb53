/** What has been typed into a plant's order form. */
export interface Draft {
  readonly count: string;
  /** Absent until one is picked, which stands for the first model. */
  readonly model?: string;
}

/** Keeps each plant's draft beyond the life of its card, so that Undo brings it back. */
export class Drafts {
  private readonly drafts = new Map<number, Draft>();

  of(plantId: number): Draft {
    return this.drafts.get(plantId) ?? { count: '7' };
  }

  keep(plantId: number, draft: Draft): void {
    this.drafts.set(plantId, draft);
  }
}
