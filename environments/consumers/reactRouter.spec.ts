import { join } from 'node:path';
import { test } from '@playwright/test';
import { cachingChromiumOptions } from '../../scripts/chromium.ts';
import { userAgent } from './showroom/client.ts';
import { testFailures } from './showroom/failures.ts';
import { expectOneAppAcrossEdits } from './showroom/hotReload.ts';
import { testPages } from './showroom/pages.ts';
import { testCrowd, testRequests } from './showroom/requests.ts';
import { testSessions } from './showroom/sessions.ts';
import { expectLeanBuild } from './support/developmentCode.ts';
import { edit, installedShowroom } from './support/projects.ts';
import { run } from './support/run.ts';
import { serve } from './support/server.ts';

test.use({ userAgent, launchOptions: cachingChromiumOptions() });

test.describe('React Router 7 in framework mode', () => {
  let project;
  let server;

  test.beforeAll(async () => {
    project = installedShowroom('react-router');
    run(project, 'npm', 'run', 'typecheck');
    edit(join(project, 'app/routes.ts'), "route('health',", "route('probe', 'probe.js'), route('health',");
    run(project, 'npm', 'run', 'build');
    server = await serve({
      project,
      command: ['@react-router/serve/bin.js', 'build/server/index.js'],
      port: 4728,
    });
  });
  test.afterAll(() => server?.stop());

  test('drops the development code', () => expectLeanBuild(project, 'build/client'));

  testPages(() => server);
  testSessions(() => server);
  testFailures(() => server);
  testRequests(() => server);
  testCrowd(() => server);

  test('builds the app-wide services once across hot reloads', ({ page }) => {
    const command = ['@react-router/dev/bin.js', 'dev', '--host', '127.0.0.1'];
    return expectOneAppAcrossEdits(page, { project, command, port: 4729 }, 'app/.server', async (origin) => {
      // These clients leave while the server loads its code again, before any middleware has run.
      const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
      for (let count = 0; count < 20; count++)
        await fetch(origin, { headers: { cookie }, signal: AbortSignal.timeout(20) }).catch(() => {});
    });
  });
});
