import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { copyOf, tarball } from './support/projects.ts';
import { checkout, PNPM, run } from './support/run.ts';

test('publint and attw find nothing', () => {
  run(checkout, 'npx', 'publint', '--strict', tarball());
  run(checkout, 'npx', 'attw', '--no-definitely-typed', tarball());
});

test('npm installs the tarball, and nothing with it', () => {
  const folder = copyOf('node', 'npm');
  run(folder, 'npm', 'install', tarball());
  const packages = readdirSync(join(folder, 'node_modules'));
  expect(packages.filter((name) => !name.startsWith('.'))).toEqual(['react-service-tree']);
});

test('pnpm installs the last commit from a git URL', () => {
  const folder = copyOf('node', 'pnpm');
  const url = `git+${pathToFileURL(checkout)}#${run(checkout, 'git', 'rev-parse', 'HEAD')}&path:packages/react-service-tree`;
  writeFileSync(
    join(folder, 'pnpm-workspace.yaml'),
    `onlyBuiltDependencies: ["react-service-tree@${url}"]\n`,
  );
  run(folder, ...PNPM, 'add', url);
  expect(run(folder, 'node', 'example.mjs')).toContain('74 cars by train');
});
