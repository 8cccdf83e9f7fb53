/**
 * React's private tree. This folder alone knows its fields, and only reads them. A fiber is to be had only
 * from `proof.ts`, so where the fields are not as described here, none of the rest is called.
 */

export interface Fiber {
  readonly tag: number;
  readonly key: string | null;
  readonly index: number;
  readonly elementType: unknown;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  /** While a fiber renders, this is its committed twin. A fiber that is being mounted has none. */
  readonly alternate: Fiber | null;
  readonly pendingProps: unknown;
  readonly memoizedProps: unknown;
  /** A function component's first hook. A boundary has one while it hides its content. */
  readonly memoizedState: unknown;
  /** That of a class or a root lists the updates that are not committed for good. */
  readonly updateQueue: { readonly firstBaseUpdate?: Update | null } | null;
  readonly dependencies: { readonly firstContext: ContextRead | null } | null;
  readonly lanes: number;
  readonly childLanes: number;
  /** What is to be done below it, in the commit of the render that it is of. */
  readonly subtreeFlags: number;
  readonly stateNode: unknown;
}

export interface ContextRead {
  readonly context: unknown;
  readonly next: ContextRead | null;
}

export interface Hook {
  readonly memoizedState: unknown;
  readonly queue: unknown;
  /** The last in a ring of the updates that are not committed for good. */
  readonly baseQueue: Update | null;
  readonly next: Hook | null;
}

export interface Update {
  /** None once it has been committed ahead of an earlier update, after which it will be applied again. */
  readonly lane: number;
  readonly next: Update | null;
}

export interface Root {
  readonly current: Fiber;
  readonly pendingLanes: number;
  readonly entangledLanes: number;
  readonly entanglements: readonly number[];
  /** Read on React 18 only. */
  readonly pingedLanes: number;
  readonly suspendedLanes: number;
  /** The suspended lanes in which React has also rendered the siblings that it skipped. React 18 skips none. */
  readonly warmLanes?: number;
}

const HOST_ROOT = 3;
const SUSPENSE = 13;
const OFFSCREEN = 22;
const ACTIVITY = 31;

/** The fiber with which both Suspense and Activity hide their content. */
export const isOffscreen = ({ tag }: Fiber): boolean => tag === OFFSCREEN;

/** An Activity's own fiber hides content only while that is not hydrated. */
export const isBoundary = ({ tag }: Fiber): boolean =>
  tag === SUSPENSE || tag === OFFSCREEN || tag === ACTIVITY;

export const firstHookOf = (fiber: Fiber): Hook | null =>
  fiber.stateNode ? null : (fiber.memoizedState as Hook | null);

/** React cuts a deleted subtree off, so then there is none. */
export function rootOf(fiber: Fiber): Root | undefined {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === HOST_ROOT ? (fiber.stateNode as Root) : undefined;
}

/** The first fiber from `start` on, in the order of rendering, that passes `test`. */
export function search(
  start: Fiber | null,
  test: (fiber: Fiber) => boolean,
  onlyRendered?: boolean,
): Fiber | undefined {
  const stack = [start];
  for (let above = start?.return; stack.length || above; ) {
    if (above && !stack.length) {
      stack.push(above.sibling);
      above = above.return;
    }
    const fiber = stack.pop();
    if (!fiber) continue;
    if (test(fiber)) return fiber;
    stack.push(fiber.sibling, onlyRendered && fiber.child === fiber.alternate?.child ? null : fiber.child);
  }
  return undefined;
}

/** The props of each committed element of one type, in the order of the page. */
export function propsInPage(root: Root, type: unknown): unknown[] {
  const found: unknown[] = [];
  search(root.current, (fiber) => {
    if (fiber.elementType === type) found.push(fiber.memoizedProps);
    return false;
  });
  return found;
}
