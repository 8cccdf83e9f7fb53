/** Users' projects: copies of the fixtures, outside the checkout, with the tarball installed. */
import { cpSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { expect } from '@playwright/test';
import { type TransformOptions, transformSync } from 'esbuild';
import { modulesIn } from '../../../scripts/docExamples.ts';
import { checkout, run } from './run.ts';

export const fixtures: string = resolve(import.meta.dirname, '..');

export const tarball = (): string => process.env.CONSUMER_TARBALL as string;

export function copyOf(fixture: string, name: string = fixture): string {
  const folder = join(dirname(tarball()), name);
  cpSync(join(fixtures, fixture), folder, { recursive: true });
  return folder;
}

/** The first test that asks for a project installs it, and the others share it. */
export function installed(fixture: string): string {
  const folder = join(dirname(tarball()), fixture);
  if (!existsSync(join(folder, 'package-lock.json'))) run(copyOf(fixture), 'npm', 'install', tarball());
  return folder;
}

/** Installs a copy of an app in `examples`, with `packages` in the place of its own, and adds the tests' routes. */
export function installedShowroom(app: string, ...packages: string[]): string {
  const source = join(checkout, 'examples', app);
  const folder = mkdtempSync(join(dirname(tarball()), `${app}-`));
  // Not what a run in the checkout has installed or built.
  for (const file of run(source, 'git', 'ls-files', '-co', '--exclude-standard').split('\n'))
    cpSync(join(source, file), join(folder, file));
  cpSync(tarball(), join(folder, 'react-service-tree.tgz'));
  run(folder, 'npm', 'install', ...packages);
  cpSync(join(fixtures, 'probes', app), folder, { recursive: true });
  cpSync(join(fixtures, 'probes/respond.js'), join(folder, 'respond.js'));
  return folder;
}

export function edit(file: string, from: string, to: string): void {
  const text = readFileSync(file, 'utf8');
  expect(text).toContain(from);
  writeFileSync(file, text.replace(from, to));
}

const DIALECTS: Record<string, TransformOptions> = {
  '.jsx': { jsx: 'preserve' },
  '.js': { jsx: 'automatic' },
  '.cjs': { jsx: 'automatic', format: 'cjs' },
};

/** Writes the example in the dialect that the file's extension names, and its screens beside it. */
export function addExample(project: string, file: string): void {
  const source = readFileSync(join(fixtures, 'example/Example.tsx'), 'utf8');
  const dialect = DIALECTS[extname(file)];
  const code = dialect ? transformSync(source, { loader: 'tsx', ...dialect }).code : source;
  writeFileSync(join(project, file), code);
  cpSync(join(fixtures, 'example/screens.json'), join(project, dirname(file), 'screens.json'));
}

/** Writes the README's code as README.tsx. */
export function addReadme(project: string, folder: string): void {
  const code = modulesIn(join(checkout, 'README.md')).get('README.tsx') as string;
  writeFileSync(join(project, folder, 'README.tsx'), code);
}
