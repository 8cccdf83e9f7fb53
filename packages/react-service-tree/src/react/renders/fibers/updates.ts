/** The updates that React has yet to commit. Each has a lane, a bit that it shares with others of its kind. */
import { version } from 'react';
import { type Fiber, firstHookOf, type Root, type Update } from './tree.js';

const TRANSITION_LANES_OF_18 = 0x3fffc0;
export const IS_18: boolean = /* @__PURE__ */ version.startsWith('18.');

/** The lanes of transitions and deferred values. React 18 does not list the latter, but will not change. */
export const transitionsOf = ({ pendingLanes, entangledLanes }: Root): number =>
  pendingLanes & (IS_18 ? TRANSITION_LANES_OF_18 : entangledLanes);

/**
 * The lanes that a render can have taken up. React 18 marks a context's readers with all the lanes of a render, and
 * the marks outlast it. But it renders no suspended lane until that one's promise has settled.
 */
export const renderableOf = ({ pendingLanes, suspendedLanes, pingedLanes }: Root): number =>
  IS_18 ? pendingLanes & ~(suspendedLanes & ~pingedLanes) : pendingLanes;

/** The lanes of deferred values. That of a transition is entangled with itself. */
export const deferredOf = (root: Root): number =>
  root.entanglements.reduce((lanes, others, index) => lanes & ~(others & (1 << index)), transitionsOf(root));

/** In a view transition the root gives its lanes up before it commits. Until then the old tree lists them. */
export const uncommittedOf = ({ pendingLanes, current }: Root): number =>
  pendingLanes | current.lanes | current.childLanes;

/** The updates of one state, from the first that a transition holds back. */
export interface Backlog {
  /** Stands for the state. */
  readonly id: unknown;
  length: number;
  /** How many of them were committed ahead of the transition, and have since been followed by another. */
  overruled: number;
}

function backlogOf(id: unknown, first: Update, transitions: number): Backlog {
  const backlog = { id, length: 0, overruled: 0 };
  let committed = 0;
  let isBehindTransition = false;
  for (let update: Update | null = first; update; update = update.next === first ? null : update.next) {
    backlog.length++;
    // What stands before the transition may be committed and dropped, so only the rest is a count that grows.
    // Should `lane` be gone, every update counts, and the page loads again.
    isBehindTransition ||= !!((update.lane ?? transitions) & transitions);
    if (!update.lane && isBehindTransition) committed++;
    if (update.lane !== 0) backlog.overruled = committed;
  }
  return backlog;
}

/** Those of a committed fiber. */
export function backlogsOf(fiber: Fiber, transitions: number): Backlog[] {
  const first = fiber.updateQueue?.firstBaseUpdate;
  const backlogs = first ? [backlogOf(fiber.stateNode, first, transitions)] : [];
  for (let hook = firstHookOf(fiber); hook; hook = hook.next) {
    // Each start of `useTransition` overrules its own flag. Only that state is followed by a bare function.
    const isPendingFlag = typeof hook.next?.memoizedState === 'function' && !hook.next.queue;
    if (hook.baseQueue?.next && !isPendingFlag)
      backlogs.push(backlogOf(hook.queue, hook.baseQueue.next, transitions));
  }
  return backlogs;
}
