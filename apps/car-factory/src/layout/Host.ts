/** What the workspace needs of the browser. Storage throws where it is switched off or full. */
export interface Host {
  load(): string | null;
  save(text: string): void;
  hash(): string;
  clearHash(): void;
  /** Reports a new address, and a layout that another tab has saved. Returns how to stop. */
  watch(onHash: () => void, onStored: () => void): () => void;
}
