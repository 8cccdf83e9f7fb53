/** Something that happens, and those who listen for it. */
export class Signal<Event = void> {
  private readonly listeners = new Set<(event: Event) => void>();

  listen(listener: (event: Event) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(event: Event): void {
    for (const listener of [...this.listeners]) listener(event);
  }
}
