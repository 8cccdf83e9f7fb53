/** Turns the README and the pages in `docs` into a static site, with links that work under any path. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { escapeHtml, markdownToHtml } from './markdown.ts';

/** File contents by name. All lie in one folder, so a link between them is just a name. */
export type Site = Map<string, string | Buffer>;

const STYLES = ['../src/styles/base.css', './manual.css'];
const IMAGE = /\.(png|jpe?g|gif|webp|svg)$/i;
const HAS_OWN_ADDRESS = /^([a-z][a-z\d+.-]*:|\/\/|#)/i;

interface Page {
  /** From the repository's root. */
  readonly source: string;
  readonly name: string;
  readonly title: string;
  readonly text: string;
}

/** The README, then the other pages in the order in which it last mentions them, as its table does. */
function readPages(root: string): Page[] {
  const read = (source: string): string => readFileSync(join(root, source), 'utf8');
  const readme = read('README.md');
  const rank = (source: string): number =>
    readme.includes(source) ? readme.lastIndexOf(source) : readme.length;
  const docs = readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`)
    .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  return ['README.md', ...docs].map((source) => {
    const text = read(source);
    const name = source === 'README.md' ? 'index.html' : flatName(source).replace(/\.md$/, '.html');
    return { source, name, text, title: /^# (.+)/m.exec(text)?.[1]?.replaceAll('`', '').trim() ?? source };
  });
}

const flatName = (source: string): string => source.replaceAll('/', '-');

function htmlOf(page: Page, pages: readonly Page[], body: string): string {
  const links = pages.map(
    (other) =>
      `<li><a href="${encodeURIComponent(other.name)}"${other === page ? ' aria-current="page"' : ''}>${escapeHtml(other.title)}</a></li>`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(page.title)} · manual</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="manual.css">
<header><a href="../">← The demo</a> <a href="#all-pages">All pages</a></header>
<main>${body}</main>
<nav id="all-pages" aria-label="All pages"><ul>${links.join('')}</ul></nav>
</html>
`;
}

/** `warn` is told of each link that leads nowhere. Such a link is printed as plain text. */
export function renderManual(root: string, warn: (message: string) => void): Site {
  const styles = STYLES.map((path) => readFileSync(new URL(path, import.meta.url), 'utf8'));
  const site: Site = new Map([['manual.css', styles.join('\n')]]);
  const pages = readPages(root);

  /** Where a link leads in the site. An image or a source file that it names is taken along. */
  function addressOf(href: string, from: Page): string | undefined {
    if (HAS_OWN_ADDRESS.test(href)) return href;
    const [path = '', fragment] = href.split('#');
    const source = posix.join(
      path.startsWith('/') ? '.' : posix.dirname(from.source),
      decodeURIComponent(path),
    );
    const page = pages.find((candidate) => candidate.source === source);
    if (page) return encodeURIComponent(page.name) + (fragment ? `#${fragment}` : '');

    const found = source.startsWith('..')
      ? undefined
      : statSync(join(root, source), { throwIfNoEntry: false });
    if (!found) warn(`${from.source} links to ${href}, which is not in the repository.`);
    if (!found?.isFile()) return undefined;
    // Servers send a .ts file as video. Browsers show a .txt file, and take its encoding from the mark.
    const name = flatName(source) + (IMAGE.test(source) ? '' : '.txt');
    const content = readFileSync(join(root, source));
    site.set(name, IMAGE.test(source) ? content : `\ufeff${content}`);
    return encodeURIComponent(name);
  }

  for (const page of pages) {
    const body = markdownToHtml(page.text, (href) => addressOf(href, page));
    site.set(page.name, htmlOf(page, pages, body));
  }
  return site;
}
