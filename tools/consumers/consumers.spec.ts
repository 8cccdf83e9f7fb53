/** Installs the package as users do, in folders outside the checkout, and runs real apps on it. */
import { spawn, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { modulesIn } from '../../scripts/docExamples.ts';
import { collectFaults } from '../../scripts/pageFaults.ts';

const checkout = resolve(import.meta.dirname, '../..');
const library = join(checkout, 'packages/react-service-tree');
const PNPM = ['npx', '--yes', 'pnpm@10.34.9'];
// Without the variables by which npm tells a script about the project that runs it.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};
let scratch;
let tarball;
let app;

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout.trim();
}

function project(fixture, name) {
  const folder = join(scratch, name);
  cpSync(join(import.meta.dirname, fixture), folder, { recursive: true });
  if (fixture === 'core') writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

/** Serves the app while `visit` runs, and fails on any error in the page. */
async function whileServing(page, [script, ...args], url, visit) {
  const server = spawn(process.execPath, [join(app, 'node_modules', script), ...args], {
    cwd: app,
    env,
    stdio: 'ignore',
  });
  const errors = collectFaults(page, ['error']);
  try {
    await expect
      .poll(() =>
        fetch(url).then(
          ({ ok }) => ok,
          () => false,
        ),
      )
      .toBe(true);
    await page.goto(url);
    await visit();
    expect(errors).toEqual([]);
  } finally {
    server.kill();
  }
}

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), 'consumers-'));
  // Packing has to build it.
  rmSync(join(library, 'dist'), { recursive: true, force: true });
  run(library, ...PNPM, 'pack', '--pack-destination', scratch);
  tarball = join(scratch, readdirSync(scratch)[0]);
});
test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('publint and attw find nothing', () => {
  run(checkout, 'npx', 'publint', '--strict', tarball);
  run(checkout, 'npx', 'attw', '--profile', 'esm-only', '--no-definitely-typed', tarball);
});

test('npm installs the tarball, and its React-free entries run without React and under react-server', () => {
  const folder = project('core', 'npm');
  run(folder, 'npm', 'install', tarball);
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'react-service-tree',
  ]);
  for (const flags of [[], ['--conditions=react-server']]) {
    expect(run(folder, 'node', ...flags, 'example.mjs')).toBe('7 cars by truck, 74 cars by train');
  }
  run(
    folder,
    'node',
    '--eval',
    "import('react-service-tree/config'); import('react-service-tree/inspector/data')",
  );
});

test('pnpm installs the last commit from a git URL', () => {
  const folder = project('core', 'pnpm');
  const url = `git+${pathToFileURL(checkout)}#${run(checkout, 'git', 'rev-parse', 'HEAD')}&path:packages/react-service-tree`;
  writeFileSync(
    join(folder, 'pnpm-workspace.yaml'),
    `onlyBuiltDependencies: ["react-service-tree@${url}"]\n`,
  );
  run(folder, ...PNPM, 'add', url);
  expect(run(folder, 'node', 'example.mjs')).toBe('7 cars by truck, 74 cars by train');
});

test.describe('an app on the tarball', () => {
  test.beforeAll(() => {
    app = project('app', 'app');
    writeFileSync(join(app, 'types/README.tsx'), modulesIn(join(checkout, 'README.md')).get('README.tsx'));
    run(app, 'npm', 'install', tarball);
  });

  for (const typescript of ['typescript-5', 'typescript-7']) {
    test(`type-checks with ${typescript}`, () =>
      void run(app, 'node', `node_modules/${typescript}/bin/tsc`, '-p', 'types'));
  }

  test('passes a Jest test', () => void run(app, 'npx', 'jest', '--config', 'jest/jest.config.js'));

  test("builds and runs the README's example with Vite", async ({ page }) => {
    run(app, 'npx', 'vite', 'build', 'vite');
    const preview = [
      'vite/bin/vite.js',
      'preview',
      'vite',
      '--host',
      '127.0.0.1',
      '--port',
      '4721',
      '--strictPort',
    ];
    await whileServing(page, preview, 'http://127.0.0.1:4721/', () =>
      expect(page.locator('p')).toHaveText(['7 cars by truck', '7 cars by train']),
    );
  });

  test('renders on the server and hydrates with the Next.js App Router', async ({ page }) => {
    run(app, 'npx', 'next', 'build', 'next');
    const start = ['next/dist/bin/next', 'start', 'next', '--hostname', '127.0.0.1', '--port', '4722'];
    const url = (vehicle) => `http://127.0.0.1:4722/?vehicle=${vehicle}`;
    await whileServing(page, start, url('train'), async () => {
      await expect(page.locator('p')).toHaveText('74 cars by train');
      expect(await page.evaluate(() => window.loads)).toBe(1);
      expect(await (await fetch(url('truck'))).text()).toContain('<p>7 cars by truck</p>');
    });
  });
});
