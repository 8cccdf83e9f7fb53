/**
 * `stacked` has the tree above the details, and the others beside them. `stacked` and `compact` fold a table's
 * columns into two. `wide` has room for the graph beside the table.
 */
export type Layout = 'stacked' | 'compact' | 'regular' | 'wide';

export function layoutFor(width: number | undefined): Layout {
  if (width === undefined) return 'regular';
  if (width < 560) return 'stacked';
  if (width < 820) return 'compact';
  return width < 1240 ? 'regular' : 'wide';
}
