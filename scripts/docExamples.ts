/**
 * Turns the TypeScript blocks of the README and the docs into modules, which the tests type-check and run.
 * A block marked `title="name.ts"` is a module of that name; a page's other blocks make up one module.
 * A block marked `from="path"` quotes a file that has tests of its own, and a test compares the two.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
export const EXTRACTED: string = join(root, 'docs/.extracted');

/** The README and every page under `docs`. */
export const pages = (): string[] =>
  [
    'README.md',
    ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`),
  ]
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(root, name));

/** A page's quotations, each with the text of the file that it names. */
export const quotesIn = (page: string): { code: string; source: string }[] =>
  [...readFileSync(page, 'utf8').matchAll(/^```tsx? from="([^"]+)"\r?\n(.*?)^```/gms)].map(
    ([, path = '', code = '']) => ({ code, source: readFileSync(join(root, path), 'utf8') }),
  );

export function modulesIn(page: string): Map<string, string> {
  const modules = new Map<string, string>();
  for (const [, title, code] of readFileSync(page, 'utf8').matchAll(
    /^```tsx?(?: title="([^"]+)")?\r?\n(.*?)^```/gms,
  )) {
    const name = title ?? `${basename(page, '.md')}.tsx`;
    modules.set(name, (modules.get(name) ?? '') + code);
  }
  return modules;
}

export function extractExamples(): void {
  rmSync(EXTRACTED, { recursive: true, force: true });
  mkdirSync(EXTRACTED);
  for (const page of pages()) {
    for (const [name, code] of modulesIn(page)) writeFileSync(join(EXTRACTED, name), code);
  }
  writeFileSync(
    join(EXTRACTED, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', include: ['*.ts', '*.tsx'] }),
  );
}
