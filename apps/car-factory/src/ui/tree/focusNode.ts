export const cardId = (id: number): string => `node-${id}`;

/** Brings a card into view with the focus: a new one, or one near a focused control that is about to vanish. */
export function focusNode(id: number): void {
  const card = document.getElementById(cardId(id));
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: 'nearest' });
}
