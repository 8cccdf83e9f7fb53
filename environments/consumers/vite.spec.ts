import { expect, test } from '@playwright/test';
import { expectExample, whileServing } from './support/browser.ts';
import { expectLeanBuild } from './support/developmentCode.ts';
import { addExample, addReadme, installed } from './support/projects.ts';
import { run } from './support/run.ts';

let project;
const server = (mode, port) => ({
  project,
  command: ['vite/bin/vite.js', mode, 'vite', '--host', '127.0.0.1', '--strictPort'],
  port,
});

test.beforeAll(() => {
  project = installed('app');
  addExample(project, 'vite/Example.jsx');
  addReadme(project, 'vite');
});

test("a build runs the example and the README's, without development code", async ({ page }) => {
  run(project, 'npx', 'vite', 'build', 'vite');
  expectLeanBuild(project, 'vite/dist');
  await whileServing(page, server('preview', 4721), async (origin) => {
    await expectExample(page, origin);
    await page.goto(`${origin}/?readme`);
    await expect(page.locator('p')).toHaveText(['7 cars by truck', '7 cars by train']);
  });
});

test('a build with React Compiler runs the example', async ({ page }) => {
  const log = run(project, 'npx', 'vite', 'build', 'vite', '--config', 'vite/compiler.config.js');
  for (const name of ['App', 'North', 'Harbour', 'Controls']) expect(log).toContain(`compiled ${name}`);
  await whileServing(page, server('preview', 4723), (origin) => expectExample(page, origin));
});

test('the development server runs the example, and gives hints though there is no `process`', async ({
  page,
}) => {
  await whileServing(page, server('dev', 4724), async (origin) => {
    await expectExample(page, origin);
    expect(await page.evaluate('[typeof process, missingHint()]')).toEqual([
      'undefined',
      expect.stringContaining('Nothing provides'),
    ]);
  });
});
