/** What both showrooms do in a browser. */
import { expect, test } from '@playwright/test';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import type { Running } from '../support/server.ts';
import { costOf, signIn, signInByForm, submitName } from './client.ts';

export function testPages(server: () => Running): void {
  test('loads each thing once, and hydrates with it, awaited and streamed', async ({ page, context }) => {
    const { origin } = server();
    const [name, value] = (await signInByForm(origin, 'Ann')).split('=');
    await context.addCookies([{ name, value, url: origin }]);
    const faults = collectFaults(page);
    const cost = await costOf(origin, async () => {
      await page.goto(origin, { waitUntil: 'networkidle' });
      // Only a hydrated page passes the text on to the link.
      await page.getByLabel('Your enquiry').fill('Hello');
      await expect(page.getByRole('link', { name: 'Send by email' })).toHaveAttribute('href', /body=Hello$/);
      await expect(page.getByRole('status')).toHaveText('5% off with the code for-ann');
      await expect(page.getByRole('listitem').first()).toContainText('Drifter€22,800');
    });
    expect(cost).toEqual({ scopes: 1, user: 1, cars: 1, offer: 1 });
    expect(faults).toEqual([]);
    // On a busy machine the offer may be ready before the shell, so this is tried more than once.
    await expect
      .poll(async () => (await page.request.get(origin)).text())
      .toMatch(/Working out your offer.*Drifter.*5% off with the code for-ann/s);
  });

  test('keeps a draft through an action, a refresh and a navigation, and ends it at sign-out', async ({
    page,
  }) => {
    const { origin } = server();
    const faults = collectFaults(page);
    const draft = page.getByLabel('Your enquiry');
    const press = (name) => page.getByRole('button', { name, exact: true }).first().click();
    await page.goto(origin, { waitUntil: 'networkidle' });
    await signIn(page, 'Bob');
    await draft.fill('Is it in red?');

    await press('Reserve');
    await expect(page.getByRole('status')).toHaveText('6% off with the code for-bob');
    await expect(page.getByRole('listitem').first()).toHaveText('Drifter€22,560Reserved');
    await expect(draft).toHaveValue('Is it in red?');

    // A change in another tab, by which the refresh can be seen.
    const other = await page.context().newPage();
    await other.goto(origin, { waitUntil: 'networkidle' });
    await other.getByRole('button', { name: 'Reserve', exact: true }).first().click();
    await expect(other.getByRole('status')).toContainText('7% off');
    await other.close();
    const cost = await costOf(origin, async () => {
      await press('Refresh');
      await expect(page.getByRole('status')).toContainText('7% off');
    });
    expect(cost).toEqual({ scopes: 1, user: 1, cars: 1, offer: 1 });
    await expect(draft).toHaveValue('Is it in red?');

    await page.getByRole('link', { name: 'Comet' }).click();
    await expect(page.getByRole('heading')).toHaveText('Comet');
    await expect(draft).toHaveValue('Is it in red?');

    for (const name of ['Bob', 'Cleo']) {
      await draft.fill('For my eyes only');
      await press('Sign out');
      await signIn(page, name);
      await expect(draft).toHaveValue('');
    }
    await expect(page.getByRole('button', { name: 'Reserved' })).toHaveCount(0);
    expect(faults).toEqual([]);
  });

  test("follows a service's redirect and not-found", async ({ page, context }) => {
    const { origin } = server();
    await page.goto(`${origin}/cars/comet`, { waitUntil: 'networkidle' });
    await expect(page).toHaveURL(`${origin}/sign-in?next=%2Fcars%2Fcomet`);
    await submitName(page, 'Dana');
    await expect(page.getByRole('heading')).toHaveText('Comet');

    expect((await page.goto(`${origin}/cars/unicorn`)).status()).toBe(404);
    await expect(page.getByRole('heading')).toHaveText('Not found');

    // The session ends under an open page, whose next action is refused.
    await page.goto(origin, { waitUntil: 'networkidle' });
    await context.clearCookies();
    await page.getByRole('button', { name: 'Reserve' }).first().click();
    await expect(page).toHaveURL(`${origin}/sign-in`);
  });
}
