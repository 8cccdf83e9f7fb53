/**
 * What one React root shows of reloads and resets. Its outermost provider has a view, which all below it share.
 *
 * A swap may come at any time, even in the middle of a render. A view that has read one of the old instances keeps
 * them all as its *past*, and its components go on being given those. Then it asks React for one render, of itself
 * and of their readers, in which it drops the past. So they all move in one commit, and no reload restarts a render.
 */
import * as React from 'react';
import { enqueue, TELL } from '../../core/instances/queue.js';
import type { Past, Viewer } from '../../core/instances/replacing.js';
import { type Presence, setShown, untilDeleted } from '../renders/presence.js';
import { use } from '../renders/use.js';

export interface View extends Viewer, Presence {
  isClosed: boolean;
  isShown: boolean;
  mayCommitLate: boolean;
  /** The past that its latest render has left behind. */
  caughtUpWith: Past | undefined;
  catchUp: Viewer['catchUp'];
  interrupt: Viewer['interrupt'];
  /** Without fibers: how each reader looks whether it has missed a change. */
  readonly checks: Set<() => void>;
  /** Runs every check. So the view can stand for all their cells, when a provider marks those that React has skipped. */
  rerender(): void;
  subscribeToResets(listener: () => void): () => void;
}

function createView(): View {
  const view: View = {
    isClosed: false,
    mayCommitLate: false,
    caughtUpWith: undefined,
    catchUp: undefined,
    interrupt: undefined,
    resets: 0,
    past: undefined,
    handOver: undefined,
    checks: new Set(),
    end: undefined,
    isShown: false,
    root: undefined,
    fiber: undefined,
    rerender() {
      for (const check of view.checks) check();
    },
    subscribeToResets(listener) {
      view.interrupt = listener;
      return () => {
        view.interrupt = undefined;
      };
    },
  };
  return view;
}

/** For a view whose render React has dropped, or a server has finished. One that is in the tree stays open. */
export function closeView(view: View | undefined): void {
  if (!view || view.catchUp) return;
  view.isClosed = true;
  view.past?.release();
}

export function useView(): View {
  const [view] = React.useState(createView);
  // React keeps one render of a root at a time. So one that has this update began after the swap.
  const [caughtUpWith, catchUp] = React.useState<Past>();
  view.caughtUpWith = caughtUpWith;
  caughtUpWith?.leave();
  // A layout effect that React 18's server does not warn of. It is called at each commit, and when a fallback hides
  // the provider. Behind a fallback no commit may ever come, so there the render itself releases the past.
  const onLayout = (isOnScreen: boolean | null): void => {
    view.mayCommitLate = !use && !!isOnScreen;
    view.caughtUpWith?.release();
  };
  React.useImperativeHandle(onLayout, () => true);

  // What has been reset must not get on screen with a transition that is under way. Only a store's change stops that.
  const countResets = (): number => view.resets;
  React.useSyncExternalStore(view.subscribeToResets, countResets, countResets);

  React.useInsertionEffect(() => {
    view.isClosed = false;
    view.catchUp = catchUp;
    // The swap came during its first render. An insertion effect may not set state.
    if (view.past) enqueue(TELL, () => view.past?.askToCatchUp());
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
      view.handOver?.();
    };
  }, [view, caughtUpWith]);
  return view;
}

/**
 * Rendered after the children of an outermost provider, if its view may commit late. When an ordinary update replaces
 * content with a fallback, React 18 commits it some 120 ms late. A render that overtakes it must match the screen.
 */
export function AfterChildren({ view }: { view: View }): undefined {
  view.caughtUpWith?.putBack();
}
