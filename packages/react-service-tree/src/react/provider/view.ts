/**
 * What one React root shows of reloads and resets. Its outermost provider has a view, which all below it share.
 *
 * A swap may come at any time, even in the middle of a render. A view that has read one of the old instances keeps
 * them all as its *past*, and its components go on being given those. Then it asks React for one render, of its provider
 * and of their readers, in which it leaves the past. So they all move in one commit, and no reload restarts a render.
 */
import * as React from 'react';
import { enqueue, RELEASE, TELL } from '../../core/instances/queue.js';
import type { Past, Viewer } from '../../core/instances/replacing.js';
import { type Cell, isCell } from '../renders/cells.js';
import { forEachHook } from '../renders/fibers/index.js';
import type { Root } from '../renders/fibers/tree.js';
import { use, useSyncExternalStore } from '../renders/react.js';

/** What an outermost provider keeps in its cell. */
export interface ViewState {
  view?: View;
  /** The past that this render leaves. React keeps one render of a root at a time, so it began after the swap. */
  past?: Past;
}

export interface View extends Viewer {
  isClosed: boolean;
  isShown: boolean;
  mayCommitLate: boolean;
  interrupt: Viewer['interrupt'];
  /** The past that its last commit has left. */
  caughtUpWith: Past | undefined;
  root: Root | undefined;
  /** Its provider's, while that is in the tree. */
  cell: Cell | undefined;
  /** Without fibers: how each reader looks whether it has missed a change. */
  checks: Set<() => void> | undefined;
  countResets(): number;
  subscribeToResets(listener: () => void): () => void;
}

function createView(): View {
  const view: View = {
    isClosed: false,
    isShown: false,
    mayCommitLate: false,
    resets: 0,
    past: undefined,
    caughtUpWith: undefined,
    handOver: undefined,
    interrupt: undefined,
    root: undefined,
    cell: undefined,
    checks: undefined,
    catchUp: (past) => view.cell?.rerender({ current: undefined, past } as Cell & ViewState),
    // Without fibers, it also stands for all their cells when a provider marks the readers that React has skipped.
    rerender() {
      for (const check of view.checks ?? []) check();
      if (view.root) forEachHook(view.root, renderIfReplaced);
    },
    countResets: () => view.resets,
    subscribeToResets(listener) {
      view.interrupt = listener;
      return () => {
        view.interrupt = undefined;
      };
    },
  };
  return view;
}

function renderIfReplaced(state: unknown): void {
  if (isCell(state) && state.seen?.isReplaced) state.rerender({ seen: undefined });
}

export function useView(cell: ViewState): View {
  cell.view ??= createView();
  const { view } = cell;
  cell.past?.leave();

  // What has been reset must not get on screen with a transition that is under way. Only a store's change stops that.
  useSyncExternalStore(view.subscribeToResets, view.countResets, view.countResets);
  // biome-ignore lint/correctness/useHookAtTopLevel: the condition is fixed for a version of React
  if (!use) useLateCommits(view);
  return view;
}

/**
 * When an ordinary update replaces content with a fallback, React 18 commits it some 120 ms late, and other renders
 * first. Those must match the screen, so the past stays until the commit. But a hidden provider may never commit.
 */
function useLateCommits(view: View): void {
  const onLayout = (isOnScreen: boolean | null): void => {
    view.mayCommitLate = !!isOnScreen;
    view.past?.askToCatchUp();
  };
  // A layout effect, which ends when a fallback hides the provider. React 18's server warns of `useLayoutEffect`.
  React.useImperativeHandle(onLayout, () => true);
}

/** Rendered after the children of an outermost provider, if its view may commit late. */
export function AfterChildren({ past }: ViewState): undefined {
  past?.putBack();
}

/** For each commit of its provider. */
export function commitView(view: View, cell: Cell & ViewState): void {
  view.isClosed = false;
  view.cell = cell;
  view.caughtUpWith = cell.past;
  cell.past?.release();
  // The swap may have come before the first commit. An insertion effect may not set state.
  if (view.past) enqueue(TELL, () => view.past?.askAgain());
}

/** For its provider's passive effect. Returns the cleanup, which is told whether that effect is about to run again. */
export function showView(view: View): (goesOn: boolean) => void {
  const { caughtUpWith } = view;
  view.isShown = true;
  // No reset can interrupt the render that shows a hidden provider, so that may have added readers of the past.
  if (view.past) view.rerender();
  return (goesOn) => {
    view.isShown = false;
    // The readers of replaced instances have cleaned up, unless this commit is for some other change.
    if (!goesOn || view.caughtUpWith !== caughtUpWith) view.handOver?.();
  };
}

/** Its provider has been deleted, unless `commitView` follows at once. */
export function uncommitView(view: View): void {
  view.isClosed = true;
  view.cell = undefined;
  if (view.past) enqueue(RELEASE, () => closeView(view));
}

/** For a view whose render React has dropped, or a server has finished. One that is in the tree stays open. */
export function closeView(view: View | undefined): void {
  if (!view || view.cell) return;
  view.isClosed = true;
  view.past?.release();
}
