import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { whileServing } from '../support/browser.ts';
import { edit } from '../support/projects.ts';
import type { Server } from '../support/server.ts';
import { expectOpenScopes, healthOf, signIn } from './client.ts';

/** Edits the server's sources, which are in `folder`, under a development server. */
export const expectOneAppAcrossEdits = (
  page: Page,
  server: Server,
  folder: string,
  afterEdit?: (origin: string) => Promise<void>,
): Promise<void> =>
  whileServing(page, server, async (origin) => {
    await page.goto(origin, { waitUntil: 'networkidle' });
    await signIn(page, 'Ann');
    // Development builds warn of more mismatches in hydration.
    await page.reload({ waitUntil: 'networkidle' });
    await expect(page.getByRole('main')).toContainText('for-ann');
    const { startedAt } = await healthOf(origin);

    edit(join(server.project, folder, 'app.ts'), "name: 'app'", "name: 'edited'");
    edit(join(server.project, folder, 'showroom.ts'), 'Prices for', 'New prices for');
    await afterEdit?.(origin);
    const priceList = async () => (await page.request.get(`${origin}/price-list`)).text();
    await expect.poll(priceList).toContain('New prices for Ann');
    expect(await healthOf(origin)).toMatchObject({ startedAt });
    await expectOpenScopes(origin, 0);
  });
