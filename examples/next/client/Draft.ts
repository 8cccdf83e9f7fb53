const keyOf = (visit: string) => `draft:${visit}`;

/** A store: the message that the customer is writing. A copy in the tab's storage survives a page load. */
export class Draft {
  private text = '';
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly userId: string,
    private readonly visit: string,
  ) {}

  getState(): string {
    return this.text;
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Starts from the stored copy, followed by what was typed before the page's scripts ran. */
  restore(typed: string): void {
    if (!this.text) this.write((sessionStorage.getItem(keyOf(this.visit)) ?? '') + typed);
  }

  write(text: string): void {
    this.text = text;
    for (const listener of this.listeners) listener();
    sessionStorage.setItem(keyOf(this.visit), text);
  }

  toLink(text: string): string {
    const subject = encodeURIComponent(`Enquiry from ${this.userId}`);
    return `mailto:sales@example.com?subject=${subject}&body=${encodeURIComponent(text)}`;
  }
}

export function removeDraftsExcept(visit = ''): void {
  for (const key of Object.keys(sessionStorage)) {
    if (key.startsWith(keyOf('')) && key !== keyOf(visit)) sessionStorage.removeItem(key);
  }
}
