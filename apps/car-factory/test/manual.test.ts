import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { renderManual } from '../manual/renderManual.ts';

function manualOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const warnings = [];
  return { site: renderManual(root, (message) => warnings.push(message)), warnings };
}

it("lists every page, in the README's order, and links them by relative names", () => {
  const { site, warnings } = manualOf({
    'README.md': '# Home\n[Z](docs/z.md#two-words) [Y](./docs/y.md)',
    'docs/a.md': '# Unlisted `<A>`',
    'docs/y.md': '# Y\n[home](../README.md)',
    'docs/z.md': '# Z\n## Two words',
  });
  expect(site.get('index.html')).toMatch(/<nav.*>Home<.*>Z<.*>Y<.*>Unlisted &#60;A&#62;</);
  expect(site.get('index.html')).toContain('<a href="docs-z.html#two-words">Z</a>');
  expect(site.get('docs-z.html')).toContain('<h2 id="two-words">');
  expect(site.get('docs-y.html')).toContain('<a href="index.html">home</a>');
  expect(warnings).toEqual([]);
});

it('takes images and linked sources along, and prints a dead link as text', () => {
  const { site, warnings } = manualOf({
    'README.md': '<img src="docs/b.svg" alt="b">',
    'docs/a.md': '![b](b.svg) [source](../src/a.ts) [folder](../src) [gone](gone.md)',
    'docs/b.svg': '<svg/>',
    'src/a.ts': 'let a;',
  });
  expect(site.get('index.html')).toContain('<img src="docs-b.svg"');
  expect(site.get('docs-a.html')).toContain(
    '<img src="docs-b.svg" alt="b"> <a href="src-a.ts.txt">source</a> folder gone',
  );
  expect(String(site.get('docs-b.svg'))).toBe('<svg/>');
  expect(site.get('src-a.ts.txt')).toContain('let a;');
  expect(warnings).toEqual(['docs/a.md links to gone.md, which is not in the repository.']);
});

it('draws a diagram, and shows one that it cannot draw as its source', () => {
  const { site } = manualOf({
    'README.md': '```mermaid\nflowchart TD\n  a --> b\n```',
    'docs/a.md': '```mermaid\ngitGraph\n  commit\n```',
  });
  expect(site.get('index.html')).toContain('<svg');
  expect(site.get('docs-a.html')).toMatch(/<pre>.*gitGraph/);
});
