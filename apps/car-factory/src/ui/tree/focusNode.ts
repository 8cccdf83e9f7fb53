export const cardId = (id: number): string => `node-${id}`;

/** For when the focused control is about to vanish, and would drop the focus to the top of the page. */
export function focusNode(id: number): void {
  const card = document.getElementById(cardId(id));
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: 'nearest' });
}
