/** Where an app starts. */
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { CheckError } from './CheckError.ts';
import { SOURCE_FILE } from './resolver.ts';
import { readText, shown } from './text.ts';

/** A folder of the Next.js App Router. */
export interface Segment {
  name: string;
  /** Its special files, such as `layout` and `page`. */
  files: Map<string, string>;
  children: Map<string, Segment>;
}

export interface Entry {
  /** Every file to load, including those below. */
  files: string[];
  appRouter?: Segment;
  pagesRouter?: { app: string | undefined; pages: string[] };
}

const EXTENSIONS = '{js,jsx,ts,tsx}';
const stemOf = (path: string): string => basename(path).replace(/\.\w+$/, '');

/** The module scripts of a page, which is how Vite names an app's entry. */
function scriptsIn(page: string): string[] {
  const html = readText(page).replace(/<!--.*?-->/gs, '');
  return (html.match(/<script\b[^>]*>/gi) ?? []).flatMap((tag) => {
    const src = /\ssrc\s*=\s*["']?([^"'\s>?]+)/i.exec(tag)?.[1];
    const isOurs = src && /\stype\s*=\s*["']?module/i.test(tag) && !src.includes('//');
    return isOurs ? [join(dirname(page), src)] : [];
  });
}

function appRouterIn(folder: string): Entry | undefined {
  const special = `**/{layout,template,page,default,loading,error,global-error,not-found,forbidden,unauthorized}.${EXTENSIONS}`;
  const paths = globSync(special, { cwd: folder, ignore: ['**/_*/**', '**/node_modules'] }).sort();
  if (!paths.some((path) => stemOf(path) === 'layout')) return undefined;
  const segmentNamed = (name: string): Segment => ({ name, files: new Map(), children: new Map() });
  const appRouter = segmentNamed('app');
  for (const path of paths) {
    let segment = appRouter;
    for (const name of path.split('/').slice(0, -1)) {
      const child = segment.children.get(name) ?? segmentNamed(name);
      segment.children.set(name, child);
      segment = child;
    }
    segment.files.set(stemOf(path), join(folder, path));
  }
  return { files: paths.map((path) => join(folder, path)), appRouter };
}

function pagesRouterIn(folder: string): Entry | undefined {
  const ignore = ['api', '_document.*', '**/*.{d,test,spec}.*'];
  const files = globSync(`**/*.${EXTENSIONS}`, { cwd: folder, ignore })
    .sort()
    .map((path) => join(folder, path));
  const app = files.find((path) => stemOf(path) === '_app');
  return files.length
    ? { files, pagesRouter: { app, pages: files.filter((path) => path !== app) } }
    : undefined;
}

function entriesIn(folder: string): Entry[] {
  const page = join(folder, 'index.html');
  if (existsSync(page)) return [{ files: scriptsIn(page) }];
  const find = (name: string): string => join(folder, existsSync(join(folder, name)) ? name : `src/${name}`);
  // Other kinds of app have a folder named `pages` too.
  const isNext =
    globSync(['next.config.*', 'next-env.d.ts', 'pages/_app.*', 'src/pages/_app.*'], { cwd: folder }).length >
    0;
  return [appRouterIn(find('app')), isNext && pagesRouterIn(find('pages'))].filter((entry) => !!entry);
}

/** What an argument stands for: a source file, an HTML page, or the folder of a Vite or Next.js app. */
export function findEntries(argument: string, cwd: string): Entry[] {
  if (!existsSync(resolve(cwd, argument))) throw new CheckError(`There is no file or folder ${argument}.`);
  const path = realpathSync(resolve(cwd, argument));
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && SOURCE_FILE.test(path)) return [{ files: [path] }];
  const entries = isFolder ? entriesIn(path) : [{ files: path.endsWith('.html') ? scriptsIn(path) : [] }];
  if (entries.some(({ files }) => files.length)) return entries;
  throw new CheckError(
    `Found no root in ${shown(cwd, path) === '.' ? 'this folder' : argument}: no page with a module script, and no Next.js app. Name the file that calls createRoot, as in: react-service-tree-check src/main.tsx`,
  );
}
