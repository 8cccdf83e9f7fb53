import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createMarkdownRenderer, disposeMdItInstance } from 'vitepress';
import { describe, expect, it, onTestFinished } from 'vitest';
import { pageName } from '../src/links.ts';
import { REPOSITORY, readManual } from '../src/manual.ts';
import { markdownOptions } from '../src/markdown.ts';
import { sidebarOf } from '../src/sidebar.ts';

function repository(files) {
  const root = mkdtempSync(join(tmpdir(), 'manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

async function render(markdown, files = {}) {
  const root = repository({ 'docs/a.md': markdown, ...files });
  onTestFinished(disposeMdItInstance);
  const md = await createMarkdownRenderer(root, markdownOptions(root));
  return md.renderAsync(markdown, { path: join(root, 'docs/a.md') });
}

describe('our manual', () => {
  const { pages, deadLinks } = readManual(REPOSITORY);

  it('has no dead link or anchor', () => {
    expect(deadLinks).toEqual([]);
  });

  it('keeps the address of each page that has been released', () => {
    const docs = `api architecture async benchmarks config demo getting-started inspector lifecycle lookup
      objections platforms recipes server source-check testing guides-from-context guides-one-per-id
      guides-reloading guides-routers guides-signing-out guides-stores guides-tanstack-query
      guides-values-from-hooks`.split(/\s+/);
    const names = [...pages.keys()].map(pageName);
    const released = ['index', 'apps-dealer-portal-README', ...docs.map((name) => `docs-${name}`)];
    expect(released.filter((name) => !names.includes(name))).toEqual([]);
  });
});

it('takes along the pages, images and sources that are linked to', () => {
  const { pages, files, deadLinks } = readManual(
    repository({
      'README.md': '<img src="docs/b.svg" alt="b"> [app](app/README.md) [web](https://example.com/x.md)',
      'docs/guides/a.md': '[source](../../src/a%20b.ts) [folder](/src)',
      'docs/b.svg': '<svg/>',
      'app/README.md': '[home](../README.md)',
      'other/README.md': '',
      'src/a b.ts': '',
    }),
  );
  expect([...pages.keys()]).toEqual(['README.md', 'app/README.md', 'docs/guides/a.md']);
  expect([...files]).toEqual(['docs/b.svg', 'src/a b.ts']);
  expect(deadLinks).toEqual([]);
});

it('names each dead link and anchor, and ignores those in code', () => {
  const { deadLinks } = readManual(
    repository({
      'README.md': `# Home
[a](docs/a.md#use-provideasync-now) [a](docs/a.md#twice-1) [up](#home) \`[no](link.md)\`
[a](docs/a.md#twice-2) [here](#nowhere) ![gone](gone.png) [by reference][r]

[r]: docs/gone.md`,
      'docs/a.md': '## Use `provideAsync`, now\n## Twice\n## Twice\n```sh\n# Twice\n```',
    }),
  );
  expect(deadLinks).toEqual([
    'README.md links to docs/a.md#twice-2, but docs/a.md has no such heading.',
    'README.md links to #nowhere, but README.md has no such heading.',
    'README.md links to gone.png, which is not in the repository.',
    'README.md links to docs/gone.md, which is not in the repository.',
  ]);
});

it("makes the sidebar of the README's tables, and lists other pages last", () => {
  const root = repository({
    'README.md': `[Y](docs/y.md)
## Manual
Start at [X](docs/x.md).
### Learn
| page | about |
| --- | --- |
| [The \`Z\`](docs/z.md) | [web](https://example.com) |
| [Y](docs/y.md#y) | after [Z](docs/z.md) |

| guide |
| --- |
| [X](docs/x.md) |
## Licence
| page |
| --- |
| [A](docs/a.md) |`,
    'docs/a.md': '# Unlisted `<A>`',
    'docs/x.md': '',
    'docs/y.md': '# Y',
    'docs/z.md': '',
  });
  expect(sidebarOf(root, readManual(root))).toEqual([
    {
      text: 'Learn',
      items: [
        { text: 'The Z', link: '/docs-z' },
        { text: 'Y', link: '/docs-y' },
      ],
    },
    { text: 'Guide', items: [{ text: 'X', link: '/docs-x' }] },
    { text: 'More', items: [{ text: 'Unlisted &lt;A>', link: '/docs-a' }] },
  ]);
});

it('links pages and sources by their names in the site, and prints a folder as text', async () => {
  const html = await render(
    '[z](guides/z.md#two) [home](../README.md) [source](../src/a.ts) [folder](../src)',
    {
      'README.md': '',
      'docs/guides/z.md': '',
      'src/a.ts': '',
    },
  );
  expect(html.trim()).toBe(
    '<p><a href="./docs-guides-z.html#two">z</a> <a href="./">home</a> <a href="./src-a.ts.txt" target="_self">source</a> folder</p>',
  );
});

it('keeps braces as text, and names headings as GitHub does', async () => {
  const html = await render('## 1. `a.b` & c\n\n`style={{ a }}` and {{ b }} { c }');
  expect(html).toContain('id="1-ab--c"');
  expect(html).not.toContain('{{');
  expect(html).toContain('b }} { c }');
});

it("heads a code block with its file's name, as text", async () => {
  const html = await render(
    '```ts title="a.ts"\n1\n```\n```tsx from="app/[id]/<b>.tsx"\n2\n```\n```sh\n3\n```',
  );
  expect(html.match(/(?<=<span class="lang[^>]*>)[^<]*/g)).toEqual(['a.ts', 'app/[id]/&lt;b&gt;.tsx', 'sh']);
});

it('draws a diagram, and shows one that it cannot draw as its source', async () => {
  const html = await render('```mermaid\nflowchart TD\n  a --> b\n```\n```mermaid\ngitGraph\n  commit\n```');
  expect(html).toMatch(/class="diagram".*svg.*<pre.*gitGraph/s);
  expect(html).not.toContain('@import');
});
