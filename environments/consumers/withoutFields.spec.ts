/** The condition `no-react-internals`, set in each tool as docs/private-fields.md says. */
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildSync, transformSync } from 'esbuild';
import { scriptsIn } from './support/developmentCode.ts';
import { copyOf, fixtures, installed } from './support/projects.ts';
import { run } from './support/run.ts';
import { serve } from './support/server.ts';

const CONDITION = 'no-react-internals';
const PAGES = join(fixtures, 'without-fields/Pages.jsx');

/** The fields of React that the default build reads, but for those whose names are plain words, such as `child`. */
const PRIVATE_NAMES =
  `_reactInternals alternate sibling elementType pendingProps memoizedProps memoizedState updateQueue
  firstBaseUpdate childLanes stateNode baseQueue firstContext pendingLanes entangledLanes entanglements suspendedLanes
  pingedLanes warmLanes baseLanes subtreeFlags`.split(/\s+/);
const namesIn = (code) => PRIVATE_NAMES.filter((name) => new RegExp(`[.'"{,]${name}\\b`).test(code));

/** Puts the fixture into the project that the other tests of Vite and Jest share. */
function inApp() {
  installed('app');
  return copyOf('without-fields', 'app/without-fields');
}

function entriesOf(project) {
  const { exports } = JSON.parse(
    readFileSync(join(project, 'node_modules/react-service-tree/package.json'), 'utf8'),
  );
  const paths = Object.keys(exports).filter((path) => path !== './package.json');
  return paths.map((path) => `react-service-tree${path.slice(1)}`);
}

for (const [format, load, conditions] of [
  ['ES modules', (entry) => `export * from '${entry}';`, ['module']],
  ['CommonJS', (entry) => `module.exports = require('${entry}');`, []],
]) {
  test(`no entry names a private field of React, as ${format}`, () => {
    const project = installed('app');
    function bundle(entry, ...more) {
      const { outputFiles, metafile } = buildSync({
        stdin: { contents: load(entry), resolveDir: project },
        bundle: true,
        format: 'esm',
        conditions: [...conditions, ...more],
        external: ['react', 'react-dom'],
        define: { 'process.env.NODE_ENV': '"development"' },
        treeShaking: false,
        minifyWhitespace: true,
        metafile: true,
        write: false,
      });
      const files = Object.keys(metafile.inputs).filter((file) => file !== '<stdin>');
      return { files, names: namesIn(outputFiles[0].text) };
    }
    expect(bundle('react-service-tree').names, 'in the default build').toEqual(PRIVATE_NAMES);
    const folder = `/${CONDITION}/${conditions.length ? 'esm' : 'cjs'}/`;
    for (const entry of entriesOf(project)) {
      const { files, names } = bundle(entry, CONDITION);
      expect([names, files.filter((file) => !file.includes(folder))], entry).toEqual([[], []]);
    }
  });
}

test('Node takes that build for every entry, with the same exports', () => {
  const project = installed('app');
  const exportsWith = (...flags) => run(project, 'node', ...flags, 'node/entries.mjs', ...entriesOf(project));
  expect(exportsWith(`--conditions=${CONDITION}`)).toBe(exportsWith());
  const path = run(
    project,
    'node',
    `--conditions=${CONDITION}`,
    '-p',
    "require.resolve('react-service-tree')",
  );
  expect(path).toContain(CONDITION);
});

test('Jest runs that build', () => {
  const folder = join(inApp(), 'jest');
  const { code } = transformSync(readFileSync(PAGES, 'utf8'), {
    loader: 'jsx',
    jsx: 'automatic',
    format: 'cjs',
  });
  writeFileSync(join(folder, 'Pages.cjs'), code);
  run(folder, 'node', join(installed('app'), 'node_modules/jest/bin/jest.js'));
});

async function expectPages(page, server, check = () => {}) {
  const { origin, stop } = await serve(server);
  try {
    await page.goto(origin);
    await expect(page.locator('p')).toHaveText(['loaded', 'unstable']);
    await check();
  } finally {
    await page.close();
    await stop();
  }
}

for (const mode of ['preview', 'dev']) {
  test(`Vite runs that build (${mode})`, async ({ page }) => {
    inApp();
    const project = installed('app');
    if (mode === 'preview') run(project, 'npx', 'vite', 'build', 'without-fields/vite');
    const command = ['vite/bin/vite.js', mode, 'without-fields/vite', '--host', '127.0.0.1', '--strictPort'];
    await expectPages(page, { project, command, port: 4741 });
  });
}

for (const bundler of ['turbopack', 'webpack']) {
  test(`Next.js 16 runs that build with ${bundler}, on the server too`, async ({ page }) => {
    const project = installed('without-fields/next');
    cpSync(PAGES, join(project, 'app/Pages.jsx'));
    run(project, 'npx', 'next', 'build', `--${bundler}`);
    // React's server has none of these names, so they would be the library's.
    const onServer = scriptsIn(join(project, '.next/server'));
    expect([onServer.includes('inside its provider'), onServer.includes('entangledLanes')]).toEqual([
      true,
      false,
    ]);
    const command = ['next/dist/bin/next', 'start', '--hostname', '127.0.0.1'];
    await expectPages(page, { project, command, port: 4742 }, () =>
      expect(page.locator('main')).toHaveAttribute('data-copies', '1'),
    );
  });
}
