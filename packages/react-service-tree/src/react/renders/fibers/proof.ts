/** Proves React's private fields, once for each renderer, on a component of which we know every answer. */
import { type Place, placeOf } from './place.js';
import { type Fiber, firstHookOf, type Root, rootOf } from './tree.js';
import { IS_18 } from './updates.js';

/** The instance of a class component. */
interface Component {
  readonly props: unknown;
  /** One for each of React's renderers. Preact has none. */
  readonly updater?: object;
  readonly _reactInternals?: Fiber;
}

/** For each of React's renderers that has been tried, whether its fields are as expected. */
const verdicts = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Each test fails for a field that is absent. */
function hasKnownFields(component: Component, state: object): boolean {
  const fiber = component._reactInternals as Fiber;
  const parent = fiber.return as Fiber;
  const hook = firstHookOf(parent);
  const root = rootOf(fiber);
  return (
    fiber.stateNode === component &&
    fiber.elementType === component.constructor &&
    fiber.pendingProps === component.props &&
    parent.child === fiber &&
    parent.memoizedProps === parent.pendingProps &&
    hook?.memoizedState === state &&
    !!parent.dependencies?.firstContext?.context &&
    [
      fiber.key,
      fiber.sibling,
      fiber.alternate,
      fiber.dependencies,
      fiber.updateQueue?.firstBaseUpdate,
      hook.baseQueue,
      hook.next?.queue,
    ].every((field) => field === null) &&
    [fiber.index, fiber.lanes, fiber.childLanes].every((field) => field === 0) &&
    root?.current.stateNode === root &&
    [
      fiber.subtreeFlags,
      root?.pendingLanes,
      root?.suspendedLanes,
      root?.pingedLanes,
      root?.entangledLanes,
      root?.entanglements[0],
      IS_18 ? 0 : root?.warmLanes,
    ].every(Number.isInteger)
  );
}

/**
 * Where a class component is being rendered, if its renderer's fields are known. Its props must be new each time.
 *
 * The first call for a renderer proves them. It has to come from the first render of a class that has no key and is
 * the only child of a function component. That one reads a context, its first hook holds `state`, and its second is no state.
 */
export function placeOfClass(component: Component, state: object): Place | undefined {
  const { updater } = component;
  if (!updater) return undefined;
  if (!verdicts.has(updater)) {
    try {
      verdicts.set(updater, hasKnownFields(component, state));
    } catch {
      // A field that leads to others is absent.
      verdicts.set(updater, false);
    }
  }
  const fiber = fiberOf(component);
  return fiber && placeOf(fiber);
}

function fiberOf(component: Component): Fiber | undefined {
  if (!verdicts.get(component.updater as object)) return undefined;
  const fiber = component._reactInternals as Fiber;
  return fiber.pendingProps === component.props ? fiber : (fiber.alternate ?? fiber);
}

export function rootOfClass(component: Component): Root | undefined {
  const fiber = fiberOf(component);
  return fiber && rootOf(fiber);
}

/** Whether the component's renderer is one of React's, and has failed the proof. */
export const isUnexpected = ({ updater }: Component): boolean => verdicts.get(updater as object) === false;
