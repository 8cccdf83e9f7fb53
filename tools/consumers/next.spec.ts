import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { expectExample, whileServing } from './support/browser.ts';
import { expectLeanBuild } from './support/developmentCode.ts';
import { addExample, fixtures, installed } from './support/projects.ts';
import { run } from './support/run.ts';

for (const [name, fixture, port] of [
  ['Next.js 16 with Turbopack', 'app', 4722],
  ['Next.js 15 with webpack', 'next-15', 4726],
]) {
  test.describe(name, () => {
    let server;

    test.beforeAll(() => {
      const project = installed(fixture);
      cpSync(join(fixtures, 'app/next'), join(project, 'next'), { recursive: true });
      addExample(project, 'next/app/example/Example.jsx');
      run(project, 'npx', 'next', 'build', 'next');
      server = { project, command: ['next/dist/bin/next', 'start', 'next', '--hostname', '127.0.0.1'], port };
    });

    test('drops the development code', () => expectLeanBuild(server.project, 'next/.next/static'));

    test('prerenders and runs the example', ({ page }) =>
      whileServing(page, server, async (origin) => {
        expect(await (await fetch(`${origin}/example`)).text()).toContain('<p>7 cars by barge</p>');
        await expectExample(page, `${origin}/example`);
      }));

    test("renders each request's services on the server, and hydrates with one load", ({ page }) =>
      whileServing(page, server, async (origin) => {
        await page.goto(`${origin}/?vehicle=train`);
        await expect(page.locator('p')).toHaveText('74 cars by train');
        expect(await page.evaluate(() => window.loads)).toBe(1);
        expect(await (await fetch(`${origin}/?vehicle=truck`)).text()).toContain('<p>7 cars by truck</p>');
      }));
  });
}
