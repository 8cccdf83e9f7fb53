import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Program, parseSync } from 'oxc-parser';
import { globSync } from 'tinyglobby';
import { entryOf } from '../graph/ids.ts';
import { CheckError } from './CheckError.ts';
import { createResolver, SOURCE_FILE, type Target } from './resolver.ts';
import { type Survey, survey } from './survey.ts';
import { lineFinder, readText, shown } from './text.ts';

/** One parsed file of the app. */
export interface Source extends Survey {
  /** Its path, as reports show it. */
  name: string;
  text: string;
  program: Program;
  imports: Map<string, Target>;
  /** The files that its globs match. */
  globbed: string[];
  lineAt(offset: number): number;
  /** The lines whose reads a comment suppresses. */
  suppressed: Set<number>;
}

export const IGNORE_COMMENT = 'service-check-ignore';

function parse(path: string, name: string): Source {
  const text = readText(path);
  const lineAt = lineFinder(text);
  // Many apps have JSX in `.js` files.
  const lang = /\.[cm]?js$/.test(path) ? 'jsx' : undefined;
  const { program, errors, comments } = parseSync(path, text, { lang, preserveParens: false });
  const [error] = errors;
  if (error)
    throw new CheckError(`${name}:${lineAt(error.labels[0]?.start ?? 0)} does not parse: ${error.message}`);
  const suppressed = new Set<number>();
  for (const { value, start, end } of comments) {
    if (!value.trimStart().startsWith(IGNORE_COMMENT)) continue;
    const standsAlone = /(^|[\r\n])[\s{]*$/.test(text.slice(0, start));
    suppressed.add(lineAt(end) + (standsAlone ? 1 : 0));
  }
  return { name, text, program, lineAt, suppressed, imports: new Map(), globbed: [], ...survey(program) };
}

const packageAround = (folder: string): string =>
  existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : packageAround(dirname(folder));

/** A pattern starts from its file, or with a slash from the app's folder. One with no ending matches any. */
function filesMatching(patterns: readonly string[], importer: string): string[] {
  return patterns
    .filter((pattern) => /^(\.\.?\/|\/[^*])/.test(pattern))
    .flatMap((pattern) => {
      const [cwd, relative] =
        pattern[0] === '/'
          ? [packageAround(dirname(importer)), pattern.slice(1)]
          : [dirname(importer), pattern];
      return globSync([relative, `${relative}.*`], { cwd, absolute: true, ignore: ['**/node_modules'] });
    })
    .filter((path) => SOURCE_FILE.test(path))
    .map((path) => realpathSync(path));
}

/** Parses the entries and every file of the app that they import, by absolute path. */
export function loadSources(entries: readonly string[], cwd: string): Map<string, Source> {
  const resolve = createResolver(dirname(entries[0] ?? cwd));
  const sources = new Map<string, Source>();
  const targets = new Map<string, Target>();
  const paths = new Set(entries);
  for (const path of paths) {
    const source = parse(path, shown(cwd, path));
    sources.set(path, source);
    source.globbed = filesMatching(source.globs, path);
    for (const match of source.globbed) paths.add(match);
    for (const request of source.requests) {
      const target = entryOf(targets, `${dirname(path)} ${request}`, () => resolve(path, request));
      source.imports.set(request, target);
      if (target.kind === 'source') paths.add(target.path);
    }
  }
  return sources;
}

/** The sources that have JSX or import a package that `matters`, themselves or through any other. */
export function sourcesWithReact(
  sources: ReadonlyMap<string, Source>,
  matters: (name: string) => boolean,
): Set<Source> {
  const importers = new Map<Source | undefined, Source[]>();
  const found = new Set<Source>();
  for (const source of sources.values()) {
    if (source.hasJsx || source.globbed.length) found.add(source);
    for (const target of source.imports.values()) {
      if (target.kind === 'package' && matters(target.name)) found.add(source);
      if (target.kind === 'source') entryOf(importers, sources.get(target.path), () => []).push(source);
    }
  }
  for (const source of found) for (const importer of importers.get(source) ?? []) found.add(importer);
  return found;
}
