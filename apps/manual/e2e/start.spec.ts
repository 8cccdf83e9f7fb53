import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import { REPOSITORY } from '../src/manual.ts';

test("serves the manual from the demo's development server", async ({ page }) => {
  test.slow();
  const server = await createServer({
    root: `${REPOSITORY}apps/car-factory`,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0 },
  });
  try {
    await server.listen();
    const faults = collectFaults(page);
    const [home] = server.resolvedUrls.local;
    await page.goto(home);
    await page.getByRole('link', { name: 'Read the manual' }).click();
    await page.locator('#VPSidebarNav').locator('[href$="docs-api.html"]').click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('API');
    await page.goto(`${home}manual`);
    await page.getByRole('link', { name: 'Open the demo' }).click();
    // Only this test has StrictMode's double renders and React's warnings.
    const town = page.getByRole('group', { name: 'Mesa plant' }).getByLabel('Town');
    const desk = page.getByRole('listitem').filter({ hasText: 'Port Axle desk' });
    await town.selectOption('Port Axle');
    await expect(desk).toContainText('open for 1 plant');
    await town.selectOption('Carville');
    await expect(desk).toContainText('closed');
    expect(faults).toEqual([]);

    expect((await page.goto(`${home}manual/nothing.html`)).status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
  } finally {
    await server.close();
  }
});
