/** Installs the lint plugin and the source check from their tarballs, outside the checkout, and runs them. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';

const checkout = resolve(import.meta.dirname, '../..');
const PACKAGES = ['eslint-plugin-react-service-tree', 'react-service-tree-check'];
// npm tells a script about the project that runs it, which would mislead the npm in here.
const isAboutProject = (name) => /^npm_(package|lifecycle|config_local_prefix)/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isAboutProject(name)));
let app;
let tarballs;

function exitsWith(code, cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(code);
  return stdout + stderr;
}

test.beforeAll(() => {
  app = mkdtempSync(join(tmpdir(), 'source-tools-'));
  cpSync(join(import.meta.dirname, 'source-tools'), app, { recursive: true });
  for (const folder of PACKAGES.map((name) => join(checkout, 'packages', name))) {
    // Packing has to build it.
    rmSync(join(folder, 'dist'), { recursive: true, force: true });
    exitsWith(0, folder, 'npx', '--yes', 'pnpm@10.34.9', 'pack', '--pack-destination', app);
  }
  tarballs = readdirSync(app)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(app, name));
  exitsWith(0, app, 'npm', 'install', ...tarballs);
});
test.afterAll(() => rmSync(app, { recursive: true, force: true }));

test('publint finds nothing in either tarball', () => {
  expect(tarballs).toHaveLength(2);
  for (const tarball of tarballs) exitsWith(0, checkout, 'npx', 'publint', '--strict', tarball);
});

for (const linter of ['eslint', 'oxlint']) {
  test(`${linter} loads the plugin, and finds the missing input`, () => {
    expect(exitsWith(1, app, 'npx', '--no', linter, 'main.jsx')).toContain('`inputs` misses room');
  });
}

test('the check finds the app and its missing provider, without React or the library installed', () => {
  expect(readdirSync(join(app, 'node_modules'))).not.toContain('react');
  const check = ['npx', '--no', '--', 'react-service-tree-check'];
  expect(exitsWith(1, app, ...check)).toContain('main.jsx:12  Chat\n    Sidebar > Messages');
  expect(exitsWith(2, app, ...check, '--fix')).toContain('Unknown option');
});
