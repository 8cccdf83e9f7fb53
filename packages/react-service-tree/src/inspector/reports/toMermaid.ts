import { find, type Match } from '../../core/lookup/find.js';
import { inherited } from '../../core/lookup/queries.js';
import { type Entry, nameOf } from '../../core/lookup/table.js';
import { type Locator, versionOf } from '../../core/scopes/locator.js';
import type { Version } from '../../core/scopes/version.js';
import { childrenOf } from './scopes.js';

/** Names are users' text: all but plain characters become Mermaid's numeric entities. */
const quote = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ().,_-]/gu, (character) => `#${character.codePointAt(0)};`) || ' '}"`;

/** The declared entries behind a match: several for `all`, none for an absent `optional` or a default. */
function targetsOf(match: Match | undefined): Entry[] {
  if (!match) return [];
  const { entry, seenFrom } = match;
  return entry.binding.kind === 'query'
    ? entry.deps.flatMap((dep) => targetsOf(find(dep, seenFrom, entry)))
    : [entry];
}

export function drawVersion(root: Version): string {
  const lines = ['flowchart TD'];
  const ids = new Map<Entry, string>();
  const versions = new Map<Entry, Version>();
  let scopes = 0;

  (function draw(version: Version, indent: string): void {
    lines.push(`${indent}subgraph scope${scopes++}[${quote(nameOf(version))}]`);
    for (const outermost of version.entriesByKey.values()) {
      for (let entry: Entry | undefined = outermost; entry && !ids.has(entry); entry = entry.inner) {
        ids.set(entry, `key${ids.size}`);
        versions.set(entry, version);
        lines.push(
          `${indent}  ${ids.get(entry)}[${quote(`${entry.binding.key.label} (${entry.binding.kind})`)}]`,
        );
      }
    }
    for (const child of childrenOf(version)) draw(child, `${indent}  `);
    lines.push(`${indent}end`);
  })(root, '  ');

  for (const [entry, version] of versions) {
    const [id, { binding }] = [ids.get(entry), entry];
    const link = (match: Match | undefined, arrow: string): void => {
      for (const target of targetsOf(match))
        if (ids.has(target)) lines.push(`  ${id} ${arrow} ${ids.get(target)}`);
    };
    for (const dep of binding.deps) link(find(dep, version, entry), '-->');
    if (binding.kind !== 'decorator') link(find(inherited(binding.key), version, entry), '-. overrides .->');
  }
  return lines.join('\n');
}

/** A Mermaid flowchart of a scope and those below it: a box per scope, and arrows to dependencies. */
export const toMermaid = (scope: Locator): string => drawVersion(versionOf(scope, 'toMermaid'));
