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
import { use } from '../renders/use.js';

// Bundlers reach React's exports through getters, which are slow.
const { useSyncExternalStore } = React;

/** What an outermost provider keeps in its cell. */
export interface ViewState {
  view?: View;
  /** The past that this render leaves. React keeps one render of a root at a time, so it began after the swap. */
  past?: Past;
}

function renderIfReplaced(state: unknown): void {
  if (isCell(state) && state.seen?.isReplaced) state.rerender({ current: state.current, seen: undefined });
}

export class View implements Viewer {
  isClosed = false;
  isShown = false;
  mayCommitLate = false;
  resets = 0;
  past: Past | undefined;
  /** The past that its last commit has left. */
  caughtUpWith: Past | undefined;
  handOver: Viewer['handOver'];
  interrupt: Viewer['interrupt'];
  root: Root | undefined;
  /** Its provider's, while that is in the tree. */
  cell: Cell | undefined;
  /** Without fibers: how each reader looks whether it has missed a change. */
  checks: Set<() => void> | undefined;

  catchUp(past: Past): void {
    this.cell?.rerender({ current: undefined, past } as Cell & ViewState);
  }

  renderAgain(): void {
    if (this.root) forEachHook(this.root, renderIfReplaced);
  }

  /** Runs every check. So the view can stand for all their cells, when a provider marks those that React has skipped. */
  rerender(): void {
    for (const check of this.checks ?? []) check();
  }

  readonly countResets = (): number => this.resets;

  readonly subscribeToResets = (listener: () => void): (() => void) => {
    this.interrupt = listener;
    return () => {
      this.interrupt = undefined;
    };
  };
}

export function useView(cell: ViewState): View {
  cell.view ??= new View();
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
  if (view.past) enqueue(TELL, () => view.past?.askToCatchUp());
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
