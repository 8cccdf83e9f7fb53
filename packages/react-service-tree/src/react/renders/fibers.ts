/**
 * All that the library knows of React's private fields. It only reads them. Where they are absent or have
 * another shape, `fiberOf` gives nothing, and none of the rest is called.
 */
import * as React from 'react';
import { sameItems } from '../../core/bindings/equality.js';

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
  readonly dependencies: unknown;
  readonly lanes: number;
  readonly childLanes: number;
  readonly stateNode: unknown;
}

interface Hook {
  readonly memoizedState: unknown;
  readonly queue: unknown;
  readonly next: Hook | null;
}

export interface Root {
  readonly current: Fiber;
  readonly pendingLanes: number;
  readonly entanglements?: readonly number[];
  readonly eventTimes?: readonly number[];
}

const HOST_ROOT = 3;
const SUSPENSE = 13;
const OFFSCREEN = 22;
const TRANSITION_LANES = 0x3fffc0;
const UPDATE_LANES = 0x3fffff;
const DEFERRED_LANE = 1 << 30;

/** Suspense, and the Offscreen fiber with which both it and Activity hide their content. */
const isBoundary = ({ tag }: Fiber): boolean => tag === SUSPENSE || tag === OFFSCREEN;

/** The fiber on which a class component is being rendered. Its props must be new in each render. */
export function fiberOf(component: { props: unknown }): Fiber | undefined {
  const fiber = (component as { _reactInternals?: Fiber })._reactInternals;
  if (fiber?.stateNode !== component || !fiber.return) return undefined;
  return fiber.pendingProps === component.props ? fiber : (fiber.alternate ?? fiber);
}

/** React cuts a deleted subtree off, so then there is none. */
export function rootOf(fiber: Fiber): Root | undefined {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === HOST_ROOT ? (fiber.stateNode as Root) : undefined;
}

/** Where a component was last rendered, and how things stood there. */
export interface Place {
  readonly fiber: Fiber;
  readonly root: Root;
  /** The nearest fiber that was mounted already, and the outermost one that was not. */
  readonly mounted: Fiber;
  readonly top: Fiber;
  /** What a commit of `mounted` would replace. */
  readonly props: unknown;
  readonly state: unknown;
  readonly dependencies: unknown;
  /** Those above, nearest first. */
  readonly boundaries: readonly Boundary[];
  readonly pendingLanes: number;
  /** The render goes on for as long as one of these lanes is pending. */
  lanes: number;
}

interface Boundary {
  readonly fiber: Fiber;
  readonly renderedProps: unknown;
  readonly committedProps: unknown;
}

export function placeOf(fiber: Fiber): Place | undefined {
  const boundaries: Boundary[] = [];
  let top = fiber;
  let mounted: Fiber | undefined;
  let next = fiber;
  for (; ; next = next.return) {
    const { alternate, pendingProps } = next;
    if (alternate) mounted ??= next;
    if (!mounted) top = next;
    if (isBoundary(next))
      boundaries.push({ fiber: next, renderedProps: pendingProps, committedProps: alternate?.memoizedProps });
    if (!next.return) break;
  }
  const root = next.stateNode as Root | null;
  if (!mounted?.alternate || next.tag !== HOST_ROOT || typeof root?.pendingLanes !== 'number')
    return undefined;
  const { memoizedProps: props, memoizedState: state, dependencies } = mounted.alternate;
  const { pendingLanes } = root;
  return {
    fiber,
    root,
    mounted,
    top,
    props,
    state,
    dependencies,
    boundaries,
    pendingLanes,
    lanes: lanesOf(root),
  };
}

function lanesOf({ pendingLanes, entanglements, eventTimes }: Root): number {
  const transitions = pendingLanes & TRANSITION_LANES;
  if (!transitions) return pendingLanes;
  // `useDeferredValue` moves to another lane with every urgent render.
  const lane = 31 - Math.clz32(transitions);
  const isDeferred = eventTimes ? (eventTimes[lane] ?? 0) <= 0 : (entanglements?.[lane] ?? 0) & DEFERRED_LANE;
  return isDeferred ? TRANSITION_LANES : transitions;
}

/** Equal for fibers at one place. Without keys, it is equal for those that only stand at one position. */
export function pathOf({ fiber }: Place, withKeys: boolean): string {
  let path = withKeys ? 'k' : '';
  for (let next: Fiber | null = fiber; next; next = next.return)
    path += `/${(withKeys && next.key) || next.index}`;
  return path;
}

/** Whether React would keep the state of one for the other: the same keys and element types all the way up. */
export function isSamePlace(earlier: Place, now: Place): boolean {
  for (let a: Fiber | null = earlier.fiber, b: Fiber | null = now.fiber; a && b; a = a.return, b = b.return) {
    if (a === b || a === b.alternate) return true;
    if (a.key !== b.key || (a.key === null && a.index !== b.index)) return false;
    // A boundary makes its Offscreen child anew.
    if (a.tag === OFFSCREEN ? b.tag !== OFFSCREEN : a.elementType !== b.elementType) return false;
  }
  return false;
}

const isInSameContent = (a: Place, b: Place): boolean => a.props === b.props && a.state === b.state;

const hasNoCommitBetween = (a: Place, b: Place): boolean =>
  isInSameContent(a, b) &&
  a.dependencies === b.dependencies &&
  sameItems(a.boundaries, b.boundaries, (x, y) => x.committedProps === y.committedProps);

/** Whether React has been waiting for a component ever since its earlier render, as far as can be told. */
export function hasWaited(earlier: Place, now: Place): boolean {
  const lanes = earlier.lanes & now.pendingLanes;
  if (lanes & TRANSITION_LANES || (lanes && hasNoCommitBetween(earlier, now))) return true;

  const isHiddenWhole = isBoundary(now.mounted) && now.state;
  if (!isInSameContent(earlier, now) && !isHiddenWhole) return false;
  // A fallback that was committed for props which never reached the component stands for other content.
  return now.boundaries.some(({ fiber, renderedProps, committedProps }, index) => {
    const before = earlier.boundaries[index];
    return (
      fiber.alternate?.memoizedState &&
      [before?.committedProps, before?.renderedProps, renderedProps].includes(committedProps)
    );
  });
}

/** Whether a component is rendered again for no update, but only because a promise has settled. */
export function isRetry(earlier: Place, now: Place): boolean {
  const oldLanes = hasNoCommitBetween(earlier, now) ? UPDATE_LANES : TRANSITION_LANES;
  return !(now.pendingLanes & UPDATE_LANES & ~(earlier.pendingLanes & oldLanes));
}

/** Between renders: whether React still waits for a place. `cache` spares walks for the places of one root. */
export function isAwaited(place: Place, cache: Map<Fiber, Fiber>): boolean {
  const chain: Fiber[] = [];
  for (let next: Fiber | null = place.fiber; next; next = next.return) chain.push(next);
  if (chain.pop()?.tag !== HOST_ROOT) return false;
  // Only the way down from the root tells which of two twins is the committed one.
  let current: Fiber | undefined = place.root.current;
  for (const fiber of chain.reverse()) {
    let { child }: Fiber = current;
    for (; child && !cache.has(child); child = child.sibling)
      cache.set(child, child).set(child.alternate ?? child, child);
    current = cache.get(fiber);
    if (!current) break;
    if (isBoundary(current) && current.memoizedState) {
      // From now on it lasts as long as the fallback, whatever else is pending.
      place.lanes = 0;
      return true;
    }
  }
  // In a view transition the root gives its lanes up before it commits. Until then the old tree lists them.
  const { pendingLanes, current: tree } = place.root;
  return !!(place.lanes & (pendingLanes | tree.lanes | tree.childLanes));
}

const firstHookOf = (fiber: Fiber): Hook | null =>
  fiber.stateNode ? null : (fiber.memoizedState as Hook | null);

/** The number of hooks before `ref`, if that is the last hook that the fiber has called so far. */
export function hookIndexOf(fiber: Fiber, ref: object): number | undefined {
  let index = 0;
  let hook = firstHookOf(fiber);
  for (; hook?.next; hook = hook.next) index++;
  return hook?.memoizedState === ref ? index : undefined;
}

/** The first fiber from `start` on, in the order of rendering, that passes `test`. */
function search(
  start: Fiber | null,
  test: (fiber: Fiber) => boolean,
  onlyRendered?: boolean,
): Fiber | undefined {
  const stack = [start];
  for (let above = start?.return; above; above = above.return) stack.unshift(above.sibling);
  while (stack.length) {
    const fiber = stack.pop();
    if (!fiber) continue;
    if (test(fiber)) return fiber;
    stack.push(fiber.sibling, onlyRendered && fiber.child === fiber.alternate?.child ? null : fiber.child);
  }
  return undefined;
}

/**
 * The fiber of the component that has just called the hook `ref`. It is `known` from an earlier render, or
 * else likely to be soon `after` the last one that was found.
 */
export function fiberOfHook(root: Root, ref: object, known?: Fiber, after?: Fiber): Fiber | undefined {
  const test = (fiber: Fiber): boolean => hookIndexOf(fiber, ref) !== undefined;
  if (known) return [known, known.alternate ?? known].find(test);
  return search(after ?? null, test, true) ?? search(root.current.alternate, test, true);
}

/** Calls `visit` with the value of each ref in the committed tree. */
export function forEachRef(root: Root, visit: (value: unknown, fiber: Fiber) => void): void {
  search(root.current, (fiber) => {
    for (let hook = firstHookOf(fiber); hook; hook = hook.next) {
      // Any other hook's state may be a user's object, whose getters must not run.
      if (!hook.queue) visit((hook.memoizedState as { current?: unknown } | null)?.current, fiber);
    }
    return false;
  });
}

/** Development only: runs `task` so that any hook which it calls throws. */
export function withoutHooks<T>(task: () => T): T {
  type Slots = Record<string, unknown> | undefined;
  const newer = Reflect.get(
    React,
    '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
  ) as Slots;
  const older = Reflect.get(React, '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED') as Slots;
  const [slots, name] = newer ? [newer, 'H'] : [older?.ReactCurrentDispatcher as Slots, 'current'];
  const dispatcher = slots?.[name];
  if (!slots || !dispatcher) return task();
  const refuse = (hook: string) => () => {
    throw new Error(
      `It called ${hook}(), but a service is no component. Call the hook in the component that renders the provider, and pass its result in with provideValue() or provideLatest().`,
    );
  };
  slots[name] = new Proxy({}, { get: (_, hook) => refuse(String(hook)) });
  try {
    return task();
  } finally {
    slots[name] = dispatcher;
  }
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
