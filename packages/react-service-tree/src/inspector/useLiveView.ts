import { useEffect, useState } from 'react';
import { find } from '../core/lookup/find.js';
import { chainOf, nameOf } from '../core/lookup/table.js';
import type { Version, VersionOwner } from '../core/scopes/version.js';
import { type Explanation, explainAt } from './explain.js';
import { childrenOf, idOf, reportAlone, type ScopeReport } from './inspect.js';
import { drawVersion } from './toMermaid.js';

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

function watch({ tree }: VersionOwner, listener: () => void): () => void {
  tree.watchers ??= new Set();
  tree.watchers.add(listener);
  return () => void tree.watchers?.delete(listener);
}

const outline = (version: Version): Outline => ({
  id: idOf(version.owner),
  name: nameOf(version),
  children: childrenOf(version).map(outline),
});

function look(root: Version, selectedId: number | undefined, withGraph: boolean): View {
  const versions = [root];
  for (const version of versions) versions.push(...childrenOf(version));
  const selected = versions.find(({ owner }) => idOf(owner) === selectedId) ?? root;
  const candidates = new Set(
    chainOf(selected).flatMap((version) => [
      ...version.entries.keys(),
      ...(version.owner.instances?.keys() ?? []),
    ]),
  );
  const keys = [...candidates]
    .filter((key) => !key.find && find(key, selected, selected))
    .map((key) => ({ ...explainAt(selected, key), id: idOf(key) }));
  return {
    tree: outline(root),
    selected: reportAlone(selected),
    keys,
    mermaid: withGraph ? drawVersion(root) : '',
  };
}

/** Follows the committed tree under `root`. Gives nothing before the first effect, and so on a server. */
export function useLiveView(
  root: VersionOwner,
  selectedId: number | undefined,
  withGraph: boolean,
): View | undefined {
  const [view, setView] = useState<View>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let shown: string | undefined;
    const refresh = (): void => {
      timer = undefined;
      const version = root.isClosed ? undefined : root.current;
      const next = version && look(version, selectedId, withGraph);
      const text = JSON.stringify(next);
      if (text !== shown) setView(next);
      shown = text;
    };
    refresh();
    const unwatch = watch(root, () => {
      timer ??= setTimeout(refresh, SETTLE_MS);
    });
    return () => {
      clearTimeout(timer);
      unwatch();
    };
  }, [root, selectedId, withGraph]);
  return view;
}
