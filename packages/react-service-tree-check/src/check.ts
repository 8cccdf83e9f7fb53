/** The whole check: parse, interpret, judge. */
import { type Finding, findings } from './findings.ts';
import { interpret } from './interpret.ts';
import { CheckError } from './project/CheckError.ts';
import { findEntries } from './project/entries.ts';
import { loadSources } from './project/sources.ts';

export interface Result {
  reads: Finding[];
  /** The packages whose components were taken to render what they are given in place. */
  assumed: string[];
  /** The maps whose writers were taken to use different keys. */
  caches: string[];
  /** Imports of the app's own that lead nowhere, so that what is behind them went unchecked. */
  unresolved: string[];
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
  return {
    reads: findings(app, modules, sources.values()),
    assumed: [...app.assumed].sort(),
    caches: [...app.caches],
    unresolved,
  };
}
