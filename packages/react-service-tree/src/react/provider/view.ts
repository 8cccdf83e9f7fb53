/**
 * What one React root shows of reloads and resets. Its outermost provider has a view, which all below it share.
 *
 * A swap may come at any time, even in the middle of a render. A view that has read one of the old instances keeps
 * them all as its *past*, and its components go on being given those. Then it asks React for one render, of itself
 * and of their readers, in which it drops the past. So they all move in one commit, and no reload restarts a render.
 */
import * as React from 'react';
import { enqueue, TELL } from '../../core/instances/queue.js';
import type { Past, Swap, Witness } from '../../core/instances/replacing.js';
import { type Presence, setShown, untilDeleted } from '../renders/presence.js';

export interface View extends Witness, Presence {
  isClosed: boolean;
  past: Past | undefined;
  /** Asks for the render that drops `past`. Set while its provider is in the tree. */
  catchUp: ((past: Past) => void) | undefined;
  /** How to render each reader that shows something of `past`. */
  readonly behind: Set<() => void>;
  /** How many resets it has heard of, and how to tell React of another. */
  resets: number;
  interrupt: (() => void) | undefined;
  /** Each has `onMount` change over, once the components here have cleaned up. */
  readonly handovers: (() => void)[];
}

const createView = (): View => ({
  isClosed: false,
  past: undefined,
  catchUp: undefined,
  behind: new Set(),
  resets: 0,
  interrupt: undefined,
  handovers: [],
  onSwap,
  end: undefined,
  isShown: false,
  root: undefined,
  fiber: undefined,
});

function onSwap(this: View, swap: Swap): void {
  this.past = swap.remember(this.past);
  if (this.isShown) this.handovers.push(swap.delayHandover());
  if (swap.isReset) this.resets++;
  swap.tell(() => {
    askToCatchUp(this);
    this.interrupt?.();
  });
}

/** Has a reader render again. If its root is behind, that is in the render in which it catches up. */
export function askToCatchUp(view: View | undefined, renderReader?: () => void): void {
  renderReader?.();
  if (!view?.past) return;
  if (renderReader) view.behind.add(renderReader);
  view.catchUp?.(view.past);
}

/**
 * For the layout phase of a commit that has left the root behind. `reset` may have been called inside
 * `startTransition`, as from a form's action, and must not wait for that. Updates from here are urgent.
 */
export function catchUpNow(view: View | undefined): void {
  if (!view?.past) return;
  for (const renderReader of view.behind) renderReader();
  askToCatchUp(view);
}

function dropPast(view: View): void {
  view.past?.release();
  view.past = undefined;
  view.behind.clear();
}

/** For a view whose render React has dropped, or a server has finished. One that is in the tree stays open. */
export function closeView(view: View | undefined): void {
  if (!view || view.catchUp) return;
  view.isClosed = true;
  dropPast(view);
}

export function useView(): View {
  const [view] = React.useState(createView);
  // React keeps one render of a root at a time. So one that has this update began after the swap.
  const [caughtUpWith, catchUp] = React.useState<Past>();
  if (caughtUpWith === view.past) dropPast(view);

  // What has been reset must not get on screen with a transition that is under way. Only a store's change stops that.
  const subscribe = React.useCallback(
    (listener: () => void) => {
      view.interrupt = listener;
      return () => {
        view.interrupt = undefined;
      };
    },
    [view],
  );
  const countResets = (): number => view.resets;
  React.useSyncExternalStore(subscribe, countResets, countResets);

  React.useInsertionEffect(() => {
    view.isClosed = false;
    view.catchUp = catchUp;
    // The swap came during its first render. An insertion effect may not set state.
    if (view.past) enqueue(TELL, () => askToCatchUp(view));
    return untilDeleted(view, () => {
      view.catchUp = undefined;
      closeView(view);
    });
  }, [view]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: it is cleaned up in the commit that catches up
  React.useEffect(() => {
    setShown(view, true);
    return () => {
      setShown(view, false);
      for (const complete of view.handovers.splice(0)) complete();
    };
  }, [view, caughtUpWith]);
  return view;
}
