/** Where in the tree a component was rendered, and how things stood there. */
import { NONE } from '../../../core/bindings/binding.js';
import { type Fiber, isBoundary, isOffscreen, type Root } from './tree.js';
import { type Backlog, backlogsOf, deferredOf, renderableOf, transitionsOf } from './updates.js';

export interface Place {
  readonly fiber: Fiber;
  readonly root: Root;
  /** The outermost fiber that is being mounted with it, or else its own. */
  readonly topFiber: Fiber;
  /** What is committed in the nearest mounted fiber. A commit of that one's content changes some of it. */
  readonly content: readonly unknown[];
  /** Those above, nearest first. */
  readonly boundaries: readonly Boundary[];
  /** One of them was waiting for its content already. */
  readonly isHidden: boolean;
  /** If so, the committed props above. A hidden Activity renders only after the update above it is committed. */
  readonly propsAbove: readonly unknown[];
  readonly backlogs: readonly Backlog[];
  /** The lanes of the updates above that this render has taken up. A boundary's retry is no update. */
  readonly updates: number;
  /** The transitions that first brought a render here. Nothing tells which of them it is for. */
  transitions: number;
  /** The render goes on for as long as one of these lanes is pending. */
  lanes: number;
  /** Or, for a deferred value, which moves to another lane with each urgent render, as long as any such is. */
  isDeferred: boolean;
  /** It goes on from an urgent render that is still suspended, and whose commit may leave it out. */
  isBorrowed: boolean;
}

export interface Boundary {
  readonly fiber: Fiber;
  readonly renderedProps: unknown;
  readonly committedProps: unknown;
  /** Whether the committed one hides content that has suspended. */
  readonly hasSuspended: boolean;
}

const baseLanesOf = ({ memoizedState }: Fiber): number | undefined =>
  (memoizedState as { baseLanes?: number }).baseLanes;

/** A hidden Activity whose content has rendered to the end has no `baseLanes` left. */
export const isWaiting = (fiber: Fiber): boolean =>
  isBoundary(fiber) && !!fiber.memoizedState && (!isOffscreen(fiber) || !!baseLanesOf(fiber));

/** A hidden Activity that has only put off an update has not been tried in the lane that it is to render in. */
const hasSuspended = (fiber: Fiber): boolean =>
  isWaiting(fiber) &&
  (!isOffscreen(fiber) || !fiber.lanes || !!(fiber.lanes & (baseLanesOf(fiber) as number)));

/** A boundary is committed without its content, so there the first fiber of that tells, if it has any. */
export function contentOf(committed: Fiber): unknown[] {
  let fiber: Fiber | null | undefined = committed;
  if (isBoundary(committed)) fiber = (isOffscreen(committed) ? committed : committed.child)?.child;
  return fiber ? [fiber.memoizedProps, fiber.memoizedState, fiber.dependencies] : [];
}

export function placeOf(fiber: Fiber): Place {
  const boundaries: Boundary[] = [];
  let topFiber = fiber;
  let mounted: Fiber | undefined;
  let isHidden = false;
  let updates = 0;
  /** Those of components that read a context. */
  let marks = 0;
  let next = fiber;
  for (; ; next = next.return) {
    const { alternate } = next;
    if (alternate) mounted ??= alternate;
    if (!mounted) topFiber = next;
    if (isBoundary(next)) {
      boundaries.push({
        fiber: next,
        renderedProps: next.pendingProps,
        committedProps: alternate?.memoizedProps,
        hasSuspended: !!alternate && hasSuspended(alternate),
      });
      isHidden ||= !!alternate && isWaiting(alternate);
    } else if (alternate?.dependencies) marks |= alternate.lanes & ~next.lanes;
    else if (alternate) updates |= alternate.lanes & ~next.lanes;
    if (!next.return) break;
  }
  const root = next.stateNode as Root;
  const transitions = transitionsOf(root);
  // Only such a render can outlast a commit. Most are neither, and are spared the second walk.
  const above = transitions || isHidden ? committedAbove(fiber, root) : undefined;
  updates = (updates & root.pendingLanes) | (marks & renderableOf(root));
  return {
    fiber,
    root,
    topFiber,
    // The root is always mounted.
    content: contentOf(mounted as Fiber),
    boundaries,
    isHidden,
    propsAbove: (isHidden && above?.propsAbove) || NONE,
    backlogs: above?.backlogs ?? NONE,
    updates,
    transitions: updates & transitions,
    lanes: updates || root.pendingLanes & ~transitions,
    isDeferred: !!(updates & transitions && updates & deferredOf(root)),
    isBorrowed: false,
  };
}

function committedAbove(fiber: Fiber, root: Root): Pick<Place, 'propsAbove' | 'backlogs'> {
  // React forgets the lane of a transition that turns out to change nothing, but keeps its update.
  const transitions = transitionsOf(root) | ~root.pendingLanes;
  const props: unknown[] = [];
  const backlogs: Backlog[] = [];
  for (let next: Fiber | null = fiber; next; next = next.return) {
    const { alternate } = next;
    if (!alternate || isBoundary(next)) continue;
    props.push(alternate.memoizedProps);
    if (alternate.lanes) backlogs.push(...backlogsOf(alternate, transitions));
  }
  return { propsAbove: props, backlogs };
}

/** Equal for fibers at one place. Without keys, it is equal for those that only stand at one position. */
export function pathOf({ fiber }: Place, withKeys: boolean): string {
  let path = '';
  let height = 0;
  for (let next: Fiber | null = fiber; next; next = next.return, height++) {
    // Most fibers are first children, and a short text is much quicker to look up.
    const step = (withKeys && next.key) || next.index;
    if (step) path += `/${height}:${step}`;
  }
  return `${path}/${height}`;
}

/** Whether React would keep the state of one for the other, as children of one parent. */
const isSameChild = (a: Fiber, b: Fiber): boolean =>
  a.key === b.key &&
  (a.key !== null || a.index === b.index) &&
  // A boundary makes its Offscreen child anew.
  (isOffscreen(a) ? isOffscreen(b) : a.elementType === b.elementType);

/**
 * How a render at the same depth treats an earlier place: this is the `same` one, with equal keys and types all
 * the way up, or the render has left it `out`, or it may yet come to it `elsewhere`.
 */
export function compare(earlier: Place, now: Place): 'same' | 'out' | 'elsewhere' {
  let fork: [Fiber, Fiber] | undefined;
  let [a, b]: (Fiber | null)[] = [earlier.fiber, now.fiber];
  for (; a && b && a !== b && a !== b.alternate; a = a.return, b = b.return)
    if (!isSameChild(a, b)) fork = [a, b];
  if (!a || !b) return 'out';
  if (!fork) return 'same';
  for (let child = fork[1].return?.child; child; child = child.sibling)
    if (isSameChild(fork[0], child)) return 'elsewhere';
  return 'out';
}
