/** The order of providers on the page. The engine knows only the order in which they were made. */
import { Component } from 'react';
import type { Owner } from '../../core/instances/instance.js';
import { contexts, type Shape } from '../../react/provider/contexts.js';
import { outputOf } from '../../react/provider/following.js';
import { propsInPage, rootOfClass } from '../../react/renders/fibers/index.js';
import type { Root } from '../../react/renders/fibers/tree.js';

export type Ranks = WeakMap<Owner, number>;

/** Only a class can see its fiber, and so the root that it is in. */
export class RootProbe extends Component {
  override render(): null {
    return null;
  }
}

export function rootOfProbe(probe: RootProbe | null): Root | undefined {
  return probe ? rootOfClass(probe) : undefined;
}

/** Ranks the providers in the probe's root. There are none where the renderer has no fibers. */
export function rankProviders(probe: RootProbe | null): Ranks {
  const ranks: Ranks = new WeakMap();
  const root = rootOfProbe(probe);
  const providers = root ? (propsInPage(root, contexts().shape.Provider) as { value: Shape }[]) : [];
  providers.forEach(({ value }, rank) => {
    const { owner } = outputOf(value).version;
    if (!ranks.has(owner)) ranks.set(owner, rank);
  });
  return ranks;
}

const isMove = ({ removedNodes }: MutationRecord): boolean =>
  Array.from(removedNodes).some((node) => node.isConnected);

/** Providers that only change places commit nothing, but their elements move. Returns how to stop. */
export function watchMoves(listener: () => void): () => void {
  if (typeof MutationObserver === 'undefined') return () => {};
  const observer = new MutationObserver((records) => records.some(isMove) && listener());
  observer.observe(document, { childList: true, subtree: true });
  return () => observer.disconnect();
}
