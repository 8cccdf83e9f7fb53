import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import { test } from './demo.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const MAIN = `import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import App from './App.tsx';
createRoot(document.body.appendChild(document.createElement('div')), { onCaughtError() {} }).render(<StrictMode><App /></StrictMode>);`;

/** Pastes the JSX view into a project as strict as Vite's template, compiles it, and runs it in a new tab. */
async function runJsxView(page, folder) {
  await page.getByRole('button', { name: 'JSX', exact: true }).click();
  mkdirSync(folder, { recursive: true });
  const compilerOptions = { noUnusedLocals: true, erasableSyntaxOnly: true };
  writeFileSync(join(folder, 'App.tsx'), await page.getByLabel('JSX of the tree').inputValue());
  writeFileSync(join(folder, 'main.tsx'), MAIN);
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: join(root, 'tsconfig.json'), compilerOptions, include: ['*.tsx'] }),
  );

  // The library's own source is compiled along with it, and is not held to these options.
  const tsc = spawnSync('npx tsc -p', [JSON.stringify(folder)], { cwd: root, shell: true, encoding: 'utf8' });
  expect(tsc.stderr).toBe('');
  expect(
    tsc.stdout.split('\n').filter((line) => line.includes('error') && !line.startsWith('packages/')),
  ).toEqual([]);

  const { outputFiles } = await build({
    entryPoints: [join(folder, 'main.tsx')],
    conditions: ['react-service-tree-source'],
    bundle: true,
    write: false,
  });
  const app = await page.context().newPage();
  const faults = collectFaults(app);
  await app.addScriptTag({ content: outputFiles[0].text });
  return { app, faults };
}

async function expectToShip(app, results) {
  const buttons = app.getByRole('button', { name: 'Ship' });
  await expect(buttons).toHaveCount(results.filter((text) => text.includes('Sent')).length);
  for (const button of await buttons.all()) await button.click();
  await expect(app.locator('section:visible p')).toContainText(results);
}

test('the JSX view compiles and runs, with every name unchanged', async ({ page, demo }, { outputDir }) => {
  const name = `a "b" \\ &amp; {c} </Card> // it's loadBarge`;
  await (await demo.edit('Mesa plant')).getByLabel('Name').fill(name);
  const { app, faults } = await runJsxView(page, outputDir);
  await expect(app.getByRole('heading')).toHaveText(['Fjord plant', 'Ridge plant', name, 'Harbour plant']);
  await expectToShip(
    app,
    ['train', 'train', 'truck', 'truck'].map((way) => `Sent 7 cars by ${way}; 7 in all`),
  );
  expect(faults).toEqual([]);
});

test('the JSX view runs with a paused plant, a barge, audits and no train', async ({ page, demo }, {
  outputDir,
}) => {
  await demo.importFile(readFileSync(new URL('../test/layout-v1.json', import.meta.url)));
  await expect(demo.node('Zürich plant')).toBeVisible();
  const { app, faults } = await runJsxView(page, outputDir);
  await expectToShip(app, ['♪ Sent 7 cars by barge, audited; 7 in all', 'missing']);
  await expect(app.getByRole('heading')).toHaveText(['Zürich plant', 'Harbour plant']);
  expect(faults).toEqual([]);
});

test('the JSX view of a company without plants declares nothing unused', async ({ page, demo }, {
  outputDir,
}) => {
  await demo.importFile('{"version":1,"company":{"name":"Firm"}}');
  await expect(demo.node('Firm')).toBeVisible();
  const { faults } = await runJsxView(page, outputDir);
  expect(faults).toEqual([]);
});
