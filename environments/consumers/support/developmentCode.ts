import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';

/** From a hint, an argument check, a warning of the core, a warning of the provider, and the hook guard. */
const DEVELOPMENT_TEXTS = [
  'Nothing provides',
  'a string as "name"',
  'has a method named',
  'is rebuilt on every render',
];
/** From an export that the example does not import. Not from a hook: Next.js 15 keeps those here. */
const UNUSED_TEXT = 'requester';

export function scriptsIn(folder: string): string {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
}

/** Checks that a production build holds the library, without its development code or its unused exports. */
export function expectLeanBuild(project: string, output: string): void {
  const texts = [...DEVELOPMENT_TEXTS, UNUSED_TEXT];
  const library = scriptsIn(join(project, 'node_modules/react-service-tree/dist'));
  expect(
    texts.filter((text) => !library.includes(text)),
    'texts that the library no longer has',
  ).toEqual([]);
  const bundle = scriptsIn(join(project, output));
  expect(bundle.includes('no-provider'), 'the library is in the bundle').toBe(true);
  expect(texts.filter((text) => bundle.includes(text))).toEqual([]);
}
