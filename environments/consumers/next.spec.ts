import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { cachingChromiumOptions } from '../../scripts/chromium.ts';
import { collectFaults } from '../../scripts/pageFaults.ts';
import { expectOpenScopes, healthOf, submitName } from './showroom/client.ts';
import { testFailures } from './showroom/failures.ts';
import { expectOneAppAcrossEdits } from './showroom/hotReload.ts';
import { testPages } from './showroom/pages.ts';
import { testCrowd, testRequests } from './showroom/requests.ts';
import { testSessions } from './showroom/sessions.ts';
import { expectExample } from './support/browser.ts';
import { expectLeanBuild } from './support/developmentCode.ts';
import { addExample, edit, installedShowroom } from './support/projects.ts';
import { run } from './support/run.ts';
import { serve } from './support/server.ts';

test.use({ launchOptions: cachingChromiumOptions() });

const next = (verb: string): string[] => ['next/dist/bin/next', verb, '--hostname', '127.0.0.1'];

for (const { name, packages, port } of [
  { name: 'Next.js 16 with Turbopack', packages: [], port: 4722 },
  { name: 'Next.js 15 with webpack', packages: ['next@~15.5', 'react@~19.1', 'react-dom@~19.1'], port: 4726 },
]) {
  test.describe(name, () => {
    let project;
    let server;

    test.beforeAll(async () => {
      project = installedShowroom('next', ...packages);
      if (name.includes('15')) renameSync(join(project, 'proxy.ts'), join(project, 'middleware.ts'));
      addExample(project, 'app/example/Example.jsx');
      run(project, 'npm', 'run', 'build');
      server = await serve({ project, command: next('start'), port });
    });
    test.afterAll(() => server?.stop());

    test('drops the development code', () => expectLeanBuild(project, '.next/static'));

    test('prerenders and runs the example', async ({ page }) => {
      const faults = collectFaults(page);
      expect(await (await fetch(`${server.origin}/example`)).text()).toContain('<p>7 cars by barge</p>');
      await expectExample(page, `${server.origin}/example`);
      expect(faults).toEqual([]);
    });

    test('refuses a binding from a Server Component, and says where to make it', async ({ page }) => {
      const advice = "Make bindings in a 'use client' file";
      const response = await page.goto(`${server.origin}/server-binding`);
      expect(await response.text()).not.toMatch(/the (inner|outer) user/);
      await expect(page.locator('p')).toContainText(advice);
      await expect.poll(server.errors).toContain(advice);
    });

    test("follows redirect() and notFound() from a provider's factory or load", async () => {
      for (const from of ['factory', 'load']) {
        const visit = (by) => fetch(`${server.origin}/client-factory?from=${from}&by=${by}`);
        expect((await visit('redirect')).url).toBe(`${server.origin}/sign-in`);
        expect((await visit('notFound')).status).toBe(404);
      }
    });

    testPages(() => server);
    testSessions(() => server);
    // Next.js 15 drops the fragment of the address that an action redirects to.
    testFailures(() => server, { keepsFragment: name.includes('16') });
    testRequests(() => server);

    // Next.js 15 never runs an after() that is called once the client has left, which a crowd can bring about.
    if (name.includes('16')) {
      testCrowd(() => server);

      test('disposes a scope that was made after the client had left', async () => {
        const step = async () => (await healthOf(server.origin)).queries.late;
        const client = new AbortController();
        fetch(`${server.origin}/late`, { signal: client.signal }).catch(() => {});
        await expect.poll(step).toBe(1);
        client.abort();
        await expect.poll(step).toBe(2);
        await expectOpenScopes(server.origin, 0);
      });

      test('builds the app-wide services once across hot reloads', ({ page }) =>
        expectOneAppAcrossEdits(page, { project, command: next('dev'), port: 4727 }, 'server'));
    }
  });
}

test.describe('Next.js 16 with cacheComponents', () => {
  let project;
  let server;

  test.beforeAll(async () => {
    project = installedShowroom('next');
    const options = 'cacheComponents: true, partialPrefetching: true,';
    edit(join(project, 'next.config.js'), 'export default {', `export default { ${options}`);
    addExample(project, 'app/example/Example.jsx');
    run(project, 'npm', 'run', 'build');
    server = await serve({ project, command: next('start'), port: 4722 });
  });
  test.afterAll(() => server?.stop());

  // Next.js gives up a prerender that reads the clock or a random number, and keeps only Suspense's fallback.
  test('prerenders readers of sync and async services', () => {
    const built = (route) => readFileSync(join(project, `.next/server/app/${route}.html`), 'utf8');
    expect(built('example')).toContain('<p>7 cars by barge</p>');
    expect(built('async-reader')).toContain('<p>loaded in a prerender</p>');
  });

  test('follows a deep link through the sign-in page, and disposes every scope', async ({ page }) => {
    const faults = collectFaults(page);
    await page.goto(`${server.origin}/cars/comet`);
    await submitName(page, 'Ann');
    await expect(page.getByRole('heading')).toHaveText('Comet');
    await expectOpenScopes(server.origin, 0);
    expect(faults).toEqual([]);
  });

  // With this option, Next.js keeps the pages that the user has left, hidden, with their state.
  testSessions(() => server);
});
