/** Runs an app's source, with what the adapters know of its packages, into a render graph. */
import { globalScope } from './adapters/globals.ts';
import { renderNextApp } from './adapters/next.ts';
import { hasAdapter, packageExports } from './adapters/packages.ts';
import { entryOf } from './graph/ids.ts';
import { evaluate } from './interpreter/expressions.ts';
import { Modules } from './interpreter/modules.ts';
import { runTasks } from './interpreter/tasks.ts';
import type { Entry } from './project/entries.ts';
import { type Source, sourcesWithReact } from './project/sources.ts';
import { lose } from './values/effects.ts';
import type { App, Value } from './values/types.ts';
import { fieldOf } from './values/values.ts';

export function interpret(entries: Entry[], sources: Map<string, Source>): [App, Modules] {
  const packages = new Map<string, Value>();
  const app: App = {
    evaluate,
    importFrom: (source, request) => modules.importFrom(source, request),
    tasks: [],
    lastly: [],
    links: [],
    reads: [],
    changedFields: new Set([...sources.values()].flatMap(({ changedFields }) => [...changedFields])),
    sourcesWithReact: sourcesWithReact(sources, hasAdapter),
    assumed: new Set(),
    caches: new Set(),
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
    for (const path of source.globbed)
      lose([modules.load(sources.get(path) as Source)], modules.topOf(source));
  }
  runTasks(app);
  return [app, modules];
}
