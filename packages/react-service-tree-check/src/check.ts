/** The whole check: parse, interpret, judge. */
import type { Node } from 'oxc-parser';
import { globalScope } from './adapters/globals.ts';
import { renderNextApp } from './adapters/next.ts';
import { hasAdapter, packageExports } from './adapters/packages.ts';
import { entryOf } from './graph/ids.ts';
import { evaluate } from './interpreter/expressions.ts';
import { Modules } from './interpreter/modules.ts';
import { runTasks } from './interpreter/tasks.ts';
import { CheckError } from './project/CheckError.ts';
import { type Entry, findEntries } from './project/entries.ts';
import { loadSources, type Source, sourcesWithReact } from './project/sources.ts';
import { lose } from './values/effects.ts';
import type { App, Value } from './values/types.ts';
import { fieldOf } from './values/values.ts';
import { type Judgement, judge } from './verdicts/judge.ts';
import type { Verdict } from './verdicts/lookup.ts';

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

export interface Result {
  reads: Finding[];
  /** The packages whose components were taken to render what they are given in place. */
  assumed: string[];
  /** Imports of the app's own that lead nowhere, so that what is behind them went unchecked. */
  unresolved: string[];
}

const SEVERITY: Verdict[] = ['provided', 'unknown', 'missing'];
const UNSEEN: Judgement = {
  verdict: 'unknown',
  reason: 'The check does not see this code rendered from any root',
  path: () => [],
};

function interpret(entries: Entry[], sources: Map<string, Source>): [App, Modules] {
  const packages = new Map<string, Value>();
  const app: App = {
    evaluate,
    importFrom: (source, request) => modules.importFrom(source, request),
    tasks: [],
    lastly: [],
    reads: [],
    changedFields: new Set([...sources.values()].flatMap(({ changedFields }) => [...changedFields])),
    sourcesWithReact: sourcesWithReact(sources, hasAdapter),
    assumed: new Set(),
    roots: 0,
    keysMade: 0,
  };
  const modules = new Modules(app, sources, globalScope, (name) =>
    entryOf(packages, name, () => packageExports(name)),
  );
  for (const entry of entries) {
    for (const path of entry.files) modules.load(sources.get(path) as Source);
    renderNextApp(entry, (path) => {
      const source = sources.get(path) as Source;
      return [fieldOf(modules.load(source), 'default'), modules.topOf(source)];
    });
  }
  // The check does not follow which of a glob's files is used where.
  for (const source of sources.values()) {
    lose(
      source.globbed.map((path) => modules.load(sources.get(path) as Source)),
      modules.topOf(source),
    );
  }
  runTasks(app);
  return [app, modules];
}

/** Whether a call that never ran is of `useService` or the like. */
function isRead(callee: Node, source: Source, modules: Modules): boolean {
  const isName =
    callee.type === 'Identifier' ||
    (callee.type === 'MemberExpression' && callee.object.type === 'Identifier');
  const value = isName ? evaluate(callee, modules.topOf(source)) : undefined;
  return value?.kind === 'builtin' && !!value.reads;
}

/** What a call asks for, as it is written. */
function writtenKey(node: Node, { text }: Source): string {
  const { start, end } = (node.type === 'CallExpression' && node.arguments[0]) || node;
  return text.slice(start, end).replace(/\s+/g, ' ').slice(0, 60);
}

function findings(app: App, modules: Modules, sources: Iterable<Source>): Finding[] {
  const judgements = judge(app.reads.map(({ read }) => read));
  const worst = new Map<Source, Map<Node, Map<string, Judgement>>>();
  const keysAt = (source: Source, node: Node): Map<string, Judgement> =>
    entryOf(
      entryOf(worst, source, () => new Map()),
      node,
      () => new Map(),
    );
  const rank = (judgement: Judgement | undefined): number =>
    judgement && judgement !== UNSEEN ? SEVERITY.indexOf(judgement.verdict) : -1;
  for (const { read, source, node } of app.reads) {
    const keys = keysAt(source, node);
    const label = read.query?.label || writtenKey(node, source);
    const judgement = judgements.get(read) ?? UNSEEN;
    if (!keys.has(label) || rank(judgement) > rank(keys.get(label))) keys.set(label, judgement);
  }
  for (const source of sources) {
    for (const call of source.calls) {
      if (!worst.get(source)?.has(call) && isRead(call.callee, source, modules))
        keysAt(source, call).set(writtenKey(call, source), UNSEEN);
    }
  }
  const found: Finding[] = [];
  for (const [source, calls] of worst) {
    for (const [node, keys] of calls) {
      const line = source.lineAt(node.start);
      const suppression = source.suppressed.has(line) && { suppressed: true as const };
      for (const [key, { verdict, reason, fix, path }] of keys)
        found.push({ file: source.name, line, key, verdict, reason, path: path(), fix, ...suppression });
    }
  }
  return found.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

/** Checks the apps that start at `targets`: source files, HTML pages or folders, from `cwd`. */
export function check(targets: readonly string[], cwd: string): Result {
  const entries = (targets.length ? targets : ['.']).flatMap((target) => findEntries(target, cwd));
  const sources = loadSources(
    entries.flatMap(({ files }) => files),
    cwd,
  );
  const [app, modules] = interpret(entries, sources);
  if (!app.roots) {
    throw new CheckError(
      `Found no root: nothing that ${targets.join(' or ') || 'index.html'} runs renders into createRoot or hydrateRoot. Name the file that does, or the folder of a Next.js app.`,
    );
  }
  const unresolved = [...sources.values()].flatMap(({ name, imports }) =>
    [...imports].filter(([, { kind }]) => kind === 'unresolved').map(([request]) => `${request} in ${name}`),
  );
  return { reads: findings(app, modules, sources.values()), assumed: [...app.assumed].sort(), unresolved };
}
