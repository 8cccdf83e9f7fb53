/** What the tree's filter finds. */
import type { Query } from '../../core/keys/types.js';
import { chainOf } from '../../core/lookup/table.js';
import { healthAt } from '../reports/health.js';
import type { ProviderNode } from './outline.js';

export interface Target {
  readonly node: ProviderNode;
  /** Absent if the provider's own name is what matches. */
  readonly key?: Query | undefined;
}

/**
 * Matches a provider by its name, by a key that it binds, or by a key from above of which it has its own
 * instance. `fits` gets each of those in lower case.
 */
export function matchOf(node: ProviderNode, fits: (name: string) => boolean): Target | undefined {
  if (fits(node.name.toLowerCase())) return { node };
  const version = node.owner.current;
  // Without bindings it can have no instance either.
  if (!version?.entriesByKey.size) return undefined;
  for (const table of chainOf(version)) {
    for (const key of table.entriesByKey.keys()) {
      if (!fits(key.label.toLowerCase())) continue;
      if (table === version || healthAt(version, key).instance?.owner === node.owner) return { node, key };
    }
  }
  return undefined;
}

/** What Enter selects: the first name or key that is the text, or else the first that has it. */
export function findTarget(nodes: readonly ProviderNode[], filterText: string): Target | undefined {
  const text = filterText.trim().toLowerCase();
  const tests = [(name: string) => name === text, (name: string) => name.includes(text)];
  for (const fits of tests) {
    for (const node of nodes) {
      const target = matchOf(node, fits);
      if (target) return target;
    }
  }
  return undefined;
}
