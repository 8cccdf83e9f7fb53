/** Which providers the tree shows, given its filter and its folds. */
import { matchOf } from './findTarget.js';
import type { ProviderNode } from './outline.js';

export interface Filter {
  readonly text: string;
  readonly onlyErrors: boolean;
}

export interface Row {
  readonly node: ProviderNode;
  /** Absent if nothing below it passes the filter. */
  readonly isOpen: boolean | undefined;
  /** False for a provider that is shown only as the way to a match. */
  readonly isMatch: boolean;
  /** Its place among the siblings that are shown, from 1, and their number. */
  readonly position: number;
  readonly siblings: number;
}

export function visibleRows(
  nodes: readonly ProviderNode[],
  filter: Filter,
  folded: ReadonlySet<number>,
): Row[] {
  const text = filter.text.trim().toLowerCase();
  const fits = (name: string): boolean => name.includes(text);
  const matches = new Set(
    nodes.filter((node) => (!filter.onlyErrors || node.errors > 0) && matchOf(node, fits)),
  );

  const positions = new Map<ProviderNode, number>();
  const childCounts = new Map<ProviderNode | undefined, number>();
  for (const match of matches) {
    for (let node: ProviderNode | undefined = match; node && !positions.has(node); node = node.parent) {
      const position = (childCounts.get(node.parent) ?? 0) + 1;
      childCounts.set(node.parent, position);
      positions.set(node, position);
    }
  }

  const rows: Row[] = [];
  const open = new Set<ProviderNode>();
  for (const node of nodes) {
    const position = positions.get(node);
    if (!position || (node.parent && !open.has(node.parent))) continue;
    const isOpen = childCounts.has(node) ? !folded.has(node.id) : undefined;
    if (isOpen) open.add(node);
    rows.push({
      node,
      isOpen,
      isMatch: matches.has(node),
      position,
      siblings: childCounts.get(node.parent) ?? 1,
    });
  }
  return rows;
}
