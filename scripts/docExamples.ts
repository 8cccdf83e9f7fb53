/**
 * Turns the TypeScript blocks of the README and the docs into modules, which the tests type-check and run.
 * A block marked `title="name.ts"` is a module of that name; a page's other blocks make up one module.
 */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
export const EXTRACTED: string = join(root, 'docs/.extracted');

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
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [name, code] of modulesIn(join(root, page))) writeFileSync(join(EXTRACTED, name), code);
  }
  writeFileSync(
    join(EXTRACTED, 'tsconfig.json'),
    JSON.stringify({ extends: '../../tsconfig.json', include: ['*.ts', '*.tsx'] }),
  );
}
