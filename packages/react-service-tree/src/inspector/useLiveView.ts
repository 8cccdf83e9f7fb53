import { useEffect, useState } from 'react';
import { chainOf, currentFrame, type Frame, type Home, nameOf } from '../core/frame.js';
import { find } from '../core/lookup.js';
import { shared } from '../core/shared.js';
import { type Explanation, explainAt } from './explain.js';
import { childrenOf, idOf, reportAlone, type ScopeReport } from './inspect.js';
import { drawFrame } from './toMermaid.js';

export interface Outline {
  readonly id: number;
  readonly name: string;
  readonly children: readonly Outline[];
}

/** What the panel shows: plain data, so that two views can be compared. */
export interface View {
  readonly tree: Outline;
  readonly selected: Omit<ScopeReport, 'children'>;
  /** Every key that the selected scope can see, nearest first. */
  readonly keys: readonly (Explanation & { readonly id: number })[];
  /** Empty while the graph is folded away. */
  readonly mermaid: string;
}

/** Services are built during renders and in bursts, so the panel waits this long before it looks. */
const SETTLE_MS = 40;

function watch(listener: () => void): () => void {
  shared.watchers ??= new Set();
  const { watchers } = shared;
  watchers.add(listener);
  shared.changed ??= () => {
    for (const watcher of watchers) watcher();
  };
  return () => void watchers.delete(listener);
}

const outline = (frame: Frame): Outline => ({
  id: idOf(frame.home),
  name: nameOf(frame),
  children: childrenOf(frame).map(outline),
});

function look(root: Frame, selectedId: number | undefined, withGraph: boolean): View {
  const frames = [root];
  for (const frame of frames) frames.push(...childrenOf(frame));
  const selected = frames.find(({ home }) => idOf(home) === selectedId) ?? root;
  const candidates = new Set(
    chainOf(selected).flatMap((frame) => [...frame.entries.keys(), ...frame.home.instances.keys()]),
  );
  const keys = [...candidates]
    .filter((key) => !key.find && find(key, selected, { frame: selected }))
    .map((key) => ({ ...explainAt(selected, key), id: idOf(key) }));
  return {
    tree: outline(root),
    selected: reportAlone(selected),
    keys,
    mermaid: withGraph ? drawFrame(root) : '',
  };
}

/** Follows the committed tree under `root`. Gives nothing before the first effect, and so on a server. */
export function useLiveView(
  root: Home,
  selectedId: number | undefined,
  withGraph: boolean,
): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown: string | undefined;
    const refresh = (): void => {
      timer = undefined;
      const frame = currentFrame(root);
      const next = frame && look(frame, selectedId, withGraph);
      const text = JSON.stringify(next);
      if (text !== shown) setView(next);
      shown = text;
    };
    refresh();
    const unwatch = watch(() => {
      timer ??= setTimeout(refresh, SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      unwatch();
    };
  }, [root, selectedId, withGraph]);
  return view;
}
