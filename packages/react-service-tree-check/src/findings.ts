/** One verdict for each key at each call in the source. */
import type { CallExpression, Node } from 'oxc-parser';
import { entryOf, idOf } from './graph/ids.ts';
import type { Modules } from './interpreter/modules.ts';
import type { Source } from './project/sources.ts';
import { nameOf } from './project/survey.ts';
import type { App, Run, Value } from './values/types.ts';
import { type Judgement, judge } from './verdicts/judge.ts';
import { unknown, type Verdict } from './verdicts/outcomes.ts';

/** The verdict on one key at one call, over every path to it. */
export interface Finding {
  file: string;
  line: number;
  key: string;
  verdict: Verdict;
  reason: string;
  path: string[];
  fix?: string | undefined;
  suppressed?: true;
}

/** A call runs many times, and the last of these that any run has is its verdict. */
const SEVERITY: (Verdict | undefined)[] = [undefined, 'provided', 'unknown', 'missing'];
const UNSEEN: Judgement = {
  ...unknown('The check does not see this code rendered from any root'),
  path: () => [],
};

/** Whether a call that never ran is of `useService` or the like. */
function isRead({ callee, arguments: [first] }: CallExpression, top: Run): boolean {
  const named = (node: Node | undefined): Value | undefined => {
    const owner = node?.type === 'MemberExpression' && !node.computed ? node.object : node;
    return node && owner?.type === 'Identifier' ? top.app.evaluate(node, top) : undefined;
  };
  const fn = named(callee);
  return nameOf(callee) === 'use' ? named(first)?.kind === 'context' : fn?.kind === 'builtin' && !!fn.reads;
}

/** What a call asks for, as it is written. */
function writtenKey(node: Node, { text }: Source): string {
  const { start, end } = (node.type === 'CallExpression' && node.arguments[0]) || node;
  return text.slice(start, end).replace(/\s+/g, ' ').slice(0, 60);
}

export function findings(app: App, modules: Modules, sources: Iterable<Source>): Finding[] {
  const judgements = judge(app.reads.map(({ read }) => read));
  const rows = new Map<string, { source: Source; node: Node; key: string; worst?: Judgement | undefined }>();
  const rowFor = (source: Source, node: Node, key: string) =>
    entryOf(rows, `${idOf(node)} ${key}`, () => ({ source, node, key }));
  for (const { read, source, node } of app.reads) {
    const row = rowFor(source, node, read.query?.label || writtenKey(node, source));
    const judgement = judgements.get(read);
    if (SEVERITY.indexOf(judgement?.verdict) > SEVERITY.indexOf(row.worst?.verdict)) row.worst = judgement;
  }
  const ran = new Set(app.reads.map(({ node }) => node));
  for (const source of sources) {
    const others = source.calls.filter((call) => !ran.has(call) && isRead(call, modules.topOf(source)));
    for (const call of others) rowFor(source, call, writtenKey(call, source));
  }
  return [...rows.values()]
    .map(({ source, node, key, worst: { verdict, reason, path, fix } = UNSEEN }): Finding => {
      const line = source.lineAt(node.start);
      const finding = { file: source.name, line, key, verdict, reason, path: path(), fix };
      return source.suppressed.has(line) ? { ...finding, suppressed: true } : finding;
    })
    .sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}
