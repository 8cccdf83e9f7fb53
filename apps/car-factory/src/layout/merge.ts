/** How the edits of two tabs meet. Ids are not stored, so nodes are recognised by what they say. */
import { hasSameFields, type LayoutNode } from './layout.ts';

type Likeness = (node: LayoutNode, other: LayoutNode, unpaired: { nodes: number; others: number }) => boolean;

const sameId: Likeness = (node, other) => node.id === other.id;
const sameName: Likeness = (node, other) => node.name === other.name;
const renamed: Likeness = (_node, _other, unpaired) => unpaired.nodes === 1 && unpaired.others === 1;

/** Gives each node at most one of `others`, trying the surest likeness first. */
function pairUp(
  nodes: readonly LayoutNode[],
  others: readonly LayoutNode[],
  likenesses: readonly Likeness[],
): Map<LayoutNode, LayoutNode> {
  const pairs = new Map<LayoutNode, LayoutNode>();
  const free = [...others];
  for (const isAlike of likenesses) {
    for (const node of nodes.filter((candidate) => !pairs.has(candidate))) {
      const unpaired = { nodes: nodes.length - pairs.size, others: free.length };
      const match = free.find((other) => isAlike(node, other, unpaired));
      if (!match) continue;
      pairs.set(node, match);
      free.splice(free.indexOf(match), 1);
    }
  }
  return pairs;
}

/**
 * A freshly read layout with the ids of the one on screen, so that React keeps each node's state and
 * services. A subtree that says the same as before is the same object.
 */
export function keepIds(fresh: LayoutNode, shown: LayoutNode): LayoutNode {
  const pairs = pairUp(fresh.children, shown.children, [hasSameFields, sameName, renamed]);
  const children = fresh.children.map((child) => {
    const match = pairs.get(child);
    return match ? keepIds(child, match) : child;
  });
  const isSame =
    hasSameFields(fresh, shown) &&
    children.length === shown.children.length &&
    children.every((child, index) => child === shown.children[index]);
  return isSame ? shown : { ...fresh, id: shown.id, children };
}

/** The fields of `before`, but for those that have been changed since `after`. */
function revertFields<Fields extends object>(before: Fields, after: Fields, current: Fields): Fields {
  const changedSince = Object.entries(current).filter(
    ([name, value]) => value !== after[name as keyof Fields],
  );
  return { ...before, ...Object.fromEntries(changedSince) };
}

/** Takes back the step from `before` to `after`, and keeps the edits since, of this tab or another. */
export function revert(before: LayoutNode, after: LayoutNode, current: LayoutNode): LayoutNode {
  if (current === after) return before;
  const outcomes = pairUp(before.children, after.children, [sameId, sameName]);
  const restored = before.children.flatMap((child) => {
    const outcome = outcomes.get(child);
    if (!outcome) return child;
    const latest = current.children.find(({ id }) => id === outcome.id);
    if (latest) return revert(child, outcome, latest);
    // Another tab removed it. It returns only if it holds something that this step threw away.
    return keepIds(outcome, child) === child ? [] : child;
  });
  const restoredIds = new Set([...outcomes.values()].map(({ id }) => id));
  const madeElsewhere = current.children.filter(
    (child) => !restoredIds.has(child.id) && !after.children.includes(child),
  );
  return {
    ...revertFields(before, after, current),
    services: revertFields(before.services, after.services, current.services),
    children: [...restored, ...madeElsewhere],
  };
}
