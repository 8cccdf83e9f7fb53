import { frameOf } from '../core/createScope.js';
import { type Frame, nameOf } from '../core/frame.js';
import type { Locator } from '../core/locator.js';
import { type Entry, find, type Match } from '../core/lookup.js';
import { inherited } from '../core/queries.js';
import { childrenOf } from './inspect.js';

/** Names are users' text: all but plain characters become Mermaid's numeric entities. */
const quote = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ().,_-]/gu, (character) => `#${character.codePointAt(0)};`) || ' '}"`;

/** The declared entries behind a match: several for `all`, none for an absent `optional` or a default. */
function targetsOf(match: Match | undefined): Entry[] {
  if (!match) return [];
  const [entry, from] = match;
  return entry.deps?.flatMap((dep) => targetsOf(find(dep, from, entry))) ?? [entry];
}

export function drawFrame(root: Frame): string {
  const lines = ['flowchart TD'];
  const ids = new Map<Entry, string>();
  let scopes = 0;

  (function draw(frame: Frame, indent: string): void {
    lines.push(`${indent}subgraph scope${scopes++}[${quote(nameOf(frame))}]`);
    for (const outermost of frame.entries.values()) {
      for (let entry: Entry | undefined = outermost; entry && !ids.has(entry); entry = entry.inner) {
        ids.set(entry, `key${ids.size}`);
        lines.push(
          `${indent}  ${ids.get(entry)}[${quote(`${entry.binding.key.label} (${entry.binding.kind})`)}]`,
        );
      }
    }
    for (const child of childrenOf(frame)) draw(child, `${indent}  `);
    lines.push(`${indent}end`);
  })(root, '  ');

  for (const [entry, id] of ids) {
    const { binding, frame } = entry;
    const link = (match: Match | undefined, arrow: string): void => {
      for (const target of targetsOf(match))
        if (ids.has(target)) lines.push(`  ${id} ${arrow} ${ids.get(target)}`);
    };
    for (const dep of binding.deps) link(find(dep, frame, entry), '-->');
    if (binding.kind !== 'decorator') link(find(inherited(binding.key), frame, entry), '-. overrides .->');
  }
  return lines.join('\n');
}

/** A Mermaid flowchart of a scope and those below it: a box per scope, and arrows to dependencies. */
export const toMermaid = (scope: Locator): string => drawFrame(frameOf(scope, 'toMermaid'));
