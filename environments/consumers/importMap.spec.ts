import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { buildSync } from 'esbuild';
import { collectFaults } from '../../scripts/pageFaults.ts';
import { expectExample } from './support/browser.ts';
import { addExample, installed } from './support/projects.ts';

const ORIGIN = 'http://127.0.0.1:4725';
let project;
let faults;

/** React ships no ES modules, so this makes them, as a CDN does. The library's files are served as installed. */
function vendorReact() {
  const require = createRequire(join(project, 'package.json'));
  const outbase = join(project, 'import-map/wrappers');
  const entryPoints = ['react', 'react/jsx-runtime', 'react-dom/client'].map((name) => {
    const file = join(outbase, `${name}.js`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `export { ${Object.keys(require(name))} } from '${name}';`);
    return file;
  });
  const outdir = join(project, 'import-map/vendor');
  buildSync({ entryPoints, outbase, outdir, bundle: true, splitting: true, minify: true, format: 'esm' });
}

test.beforeAll(() => {
  project = installed('app');
  addExample(project, 'import-map/Example.js');
  vendorReact();
});
test.beforeEach(async ({ page }) => {
  faults = collectFaults(page);
  await page.route('**', (route) =>
    route.fulfill({ path: join(project, new URL(route.request().url()).pathname) }),
  );
});
test.afterEach(() => expect(faults).toEqual([]));

test('a page with an import map and no `process` runs the example, as in production', async ({ page }) => {
  await expectExample(page, `${ORIGIN}/import-map/index.html`);
  expect(await page.evaluate('[typeof process, missingHint()]')).toEqual(['undefined', undefined]);
});

test('a page that defines `process` gets the development checks', async ({ page }) => {
  await page.addInitScript('globalThis.process = { env: {} }');
  await expectExample(page, `${ORIGIN}/import-map/index.html`);
  expect(await page.evaluate('missingHint()')).toContain('Nothing provides');
});
