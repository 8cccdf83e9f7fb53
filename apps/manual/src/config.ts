import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { DefaultTheme, Plugin, UserConfig } from 'vitepress';
import { fileName, pageName } from './links.ts';
import { readManual } from './manual.ts';
import { markdownOptions } from './markdown.ts';
import { notFound, withoutFolders } from './notFound.ts';
import { searchRoles } from './searchRoles.ts';
import { sidebarOf } from './sidebar.ts';
import { searchWords } from './synonyms.ts';

function copy(root: string, source: string, outDir: string): void {
  const [from, to] = [join(root, source), join(outDir, fileName(source))];
  // A browser takes a text's encoding from this mark.
  if (to.endsWith('.txt')) writeFileSync(to, `\ufeff${readFileSync(from, 'utf8')}`);
  else copyFileSync(from, to);
}

/** The pages lie outside this package, where the Vue that they are compiled for cannot be found. */
const vueFromHere: Plugin = {
  name: 'vue-from-here',
  resolveId(id, importer) {
    return /^vue($|\/)/.test(id) && importer?.endsWith('.md') ? this.resolve(id, import.meta.filename) : null;
  },
};

export function configOf(root: string): UserConfig<DefaultTheme.Config> {
  const manual = readManual(root);
  const { pages, files, deadLinks } = manual;
  for (const message of deadLinks) console.warn(message);
  return {
    title: 'react-service-tree',
    description: 'Scoped, tree-aware service location for React',
    head: [['link', { rel: 'icon', href: 'data:,' }]],
    base: './',
    srcDir: root,
    srcExclude: globSync('**/*.md', { cwd: root, ignore: ['**/node_modules'] }).filter(
      (source) => !pages.has(source),
    ),
    // Or it would run every config.ts in the repository.
    additionalConfig: {},
    rewrites: (source) => `${pageName(source)}.md`,
    // Our own check knows anchors too. It fails a test, and so never keeps the demo from being built.
    ignoreDeadLinks: true,
    markdown: markdownOptions(root),
    vite: { plugins: [vueFromHere, searchRoles] },
    themeConfig: {
      sidebar: sidebarOf(root, manual),
      nav: [{ text: 'Open the demo', link: '../', target: '_self' }],
      search: {
        provider: 'local',
        options: { detailedView: true, miniSearch: { searchOptions: { tokenize: searchWords } } },
      },
      notFound,
      outline: [2, 3],
    },
    transformHtml: (html, _file, { page }) => (page === '404.md' ? withoutFolders(html) : html),
    buildEnd({ outDir }) {
      // The pages as text too: a release gave the guides such addresses.
      for (const source of [...files, ...pages.keys()]) copy(root, source, outDir);
    },
  };
}
