/** Follows the committed tree under one owner. */
import type { Watcher } from '../../core/instances/instance.js';
import type { VersionOwner } from '../../core/scopes/version.js';
import { liveVersionOf } from '../reports/scopes.js';
import type { Recorder } from '../timeline/Recorder.js';
import { outlineOf, type ProviderNode } from '../tree/outline.js';
import { type Ranks, type RootProbe, rankProviders, watchMoves } from '../tree/pageOrder.js';

/** Services are built during renders and in bursts, so the panel waits this long before it looks. */
const SETTLE_MS = 60;

/** Calls `show` at once, and after each burst of changes. Returns how to stop. */
export function watchTree(
  root: VersionOwner,
  recorder: Recorder,
  probe: RootProbe | null,
  show: (nodes: ProviderNode[]) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Ranking walks the whole page, so it is kept until a provider comes or something moves. */
  let ranks: Ranks | undefined;

  function look(): void {
    timer = undefined;
    const version = liveVersionOf(root);
    ranks ??= rankProviders(probe);
    show(version ? outlineOf(version, ranks) : []);
  }
  function lookSoon(): void {
    timer ??= setTimeout(look, SETTLE_MS);
  }
  // A change above the root counts too: its services are in the root's table.
  const watcher: Watcher = (owner, instance) => {
    if (instance) recorder.record(instance);
    else if (!ranks?.has(owner)) ranks = undefined;
    lookSoon();
  };

  const { tree } = root;
  tree.watchers = (tree.watchers ?? new Set<Watcher>()).add(watcher);
  const unwatchMoves = watchMoves(() => {
    ranks = undefined;
    lookSoon();
  });
  recorder.catchUp();
  look();
  return () => {
    clearTimeout(timer);
    unwatchMoves();
    tree.watchers?.delete(watcher);
    if (!tree.watchers?.size) tree.watchers = undefined;
  };
}
