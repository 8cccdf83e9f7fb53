import { expect, type Page } from '@playwright/test';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import screens from '../example/screens.json' with { type: 'json' };
import { type Server, serve } from './server.ts';

/** Serves an app while `visit` runs, and fails on any error or warning in the page. */
export async function whileServing(
  page: Page,
  server: Server,
  visit: (origin: string) => Promise<void>,
): Promise<void> {
  const { origin, errors, stop } = await serve(server);
  const faults = collectFaults(page);
  try {
    await visit(origin);
    expect(faults).toEqual([]);
  } finally {
    await page.close();
    await stop();
    process.stderr.write(errors());
  }
}

/** Presses through the example, and checks each of its screens. */
export async function expectExample(page: Page, url: string): Promise<void> {
  // A button that came from a server does nothing until its scripts have run.
  await page.goto(url, { waitUntil: 'networkidle' });
  for (const lines of screens) {
    await expect(page.locator('p:visible')).toHaveText(lines);
    await page.getByRole('button', { name: 'Next', exact: true }).click();
  }
}
