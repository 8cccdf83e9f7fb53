/** Runs the release script on a copy of the files that it edits, with an `npm` and a `.ci/run` that only take notes. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';

const repository = resolve(import.meta.dirname, '../../../..');
const original = (file) => readFileSync(join(repository, file), 'utf8');

const PACKAGES = ['eslint-plugin-react-service-tree', 'react-service-tree', 'react-service-tree-check'];
const VERSION_FILE = 'packages/react-service-tree/src/core/keys/acrossCopies.ts';
const PLACES = ['README.md', VERSION_FILE, ...PACKAGES.map((name) => `packages/${name}/package.json`)];
const current = JSON.parse(original('packages/react-service-tree/package.json')).version;
const script = transformSync(original('scripts/release.ts'), { loader: 'ts' }).code;

function release(args, changes = {}) {
  const root = mkdtempSync(join(tmpdir(), 'release-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const files = {
    ...Object.fromEntries(PLACES.map((file) => [file, original(file)])),
    ...Object.fromEntries(PACKAGES.map((name) => [`packages/${name}/README.md`, ''])),
    'docs/guides/a.md': 'react-service-tree-check-0.1.0.tgz needs React 18.3.1',
    'release.mjs': script,
    'bin/npm': '#!/bin/sh\necho "$@" >> notes',
    '.ci/run': 'echo checks >> notes',
    notes: '',
    ...changes,
  };
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text, { mode: 0o755 });
  }
  const env = { PATH: join(root, 'bin') + delimiter + process.env.PATH };
  const { status, stderr } = spawnSync(process.execPath, ['release.mjs', ...args], { cwd: root, env });
  const read = (file) => readFileSync(join(root, file), 'utf8');
  const changed = Object.keys(files).filter((file) => read(file) !== files[file]);
  return { status, error: String(stderr), read, changed, commands: read('notes').trim().split('\n') };
}

it.each([
  ['100.0.0', ''],
  ['100.0.0-rc.1', ' --tag next'],
])('sets %s everywhere, builds, checks, and only pretends to publish', (version, tag) => {
  const { status, read, commands } = release([version]);
  expect(status).toBe(0);
  for (const file of PLACES) {
    expect(read(file), file).toContain(version);
    expect(read(file).replaceAll(version, current), file).toBe(original(file));
  }
  expect(read('docs/guides/a.md')).toBe(`react-service-tree-check-${version}.tgz needs React 18.3.1`);
  expect(commands).toEqual([
    ...PACKAGES.map((name) => `run build --prefix packages/${name}`),
    'checks',
    ...PACKAGES.map((name) => `publish ./packages/${name}${tag} --dry-run`),
  ]);
});

it.each([
  [[], /but got none/],
  [['v100.0.0'], /but got "v100.0.0"/],
  [['100.0'], /such as 1\.2\.3/],
  [['100.0.0-rc.01'], /such as 1\.2\.3/],
  [['100.0.0', '--publish'], /Expected one version/],
  [['0.2.10'], /older than the current version/],
])('refuses %j, and changes nothing', (args, message) => {
  expect(release(args)).toMatchObject({ status: 1, error: expect.stringMatching(message), changed: [] });
});

it('changes nothing if a file has lost its version', () => {
  const error = expect.stringContaining(`no version in ${VERSION_FILE}`);
  expect(release(['100.0.0'], { [VERSION_FILE]: '' })).toMatchObject({ status: 1, error, changed: [] });
});

it('takes the current version again, and stops at a check that fails', () => {
  const { status, error, commands } = release([current], { '.ci/run': 'exit 1' });
  expect([status, commands.length]).toEqual([1, PACKAGES.length]);
  expect(error).toContain('"bash .ci/run" failed');
});
