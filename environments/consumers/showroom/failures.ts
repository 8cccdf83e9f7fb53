/** That both showrooms tell of a failure, and lose no input. */
import { expect, type Page, test } from '@playwright/test';
import type { Running } from '../support/server.ts';
import { draftOn, expectDraft, press, signIn, signInUnheard, submitName } from './client.ts';

export function testFailures(server: () => Running, { keepsFragment = true } = {}): void {
  async function openAs(page: Page, name: string): Promise<void> {
    await signInUnheard(page.request, server().origin, name);
    await page.goto(server().origin);
    await expect(page.getByRole('main').getByRole('status')).toContainText('% off');
  }

  test('keeps and sends what was typed before the scripts ran', async ({ page }) => {
    await openAs(page, 'Lena');
    for (const [typed, whole] of [
      ['Is it', 'Is it'],
      [' in red?', 'Is it in red?'],
    ]) {
      let release: () => void;
      const released = new Promise<void>((resolve) => {
        release = resolve;
      });
      await page.route(/\.js(\?|$)/, (route) => released.then(() => route.continue()));
      await page.reload({ waitUntil: 'commit' });
      await draftOn(page).fill(typed);
      // There is no link yet that would send it empty.
      await expect(page.getByRole('link', { name: 'Send by email' })).toHaveCount(0);
      release();
      await expectDraft(page, whole);
    }
    await Promise.all([page.waitForResponse(/_rsc|\.data/), press(page, 'Refresh')]);
    await expectDraft(page, 'Is it in red?');
  });

  test('keeps and sends a draft when Back has to load its page again', async ({ page }) => {
    await openAs(page, 'Milo');
    await draftOn(page).fill('Is it in red?');
    await expectDraft(page, 'Is it in red?');
    await page.getByRole('link', { name: 'Price list' }).click();
    await expect(page.locator('pre')).toContainText('for-milo');
    // Chromium drops a page from the back-forward cache when a message comes for it.
    await page.evaluate(() => new BroadcastChannel('session').postMessage(''));
    await page.goBack();
    expect(await page.evaluate(() => performance.getEntriesByType('navigation')[0].type)).toBe(
      'back_forward',
    );
    await expectDraft(page, 'Is it in red?');
  });

  test('says that a reservation failed while offline, and keeps the draft', async ({ page, context }) => {
    await openAs(page, 'Nora');
    await draftOn(page).fill('Is it in red?');
    await expectDraft(page, 'Is it in red?');
    const car = page.getByRole('listitem').first();

    await context.setOffline(true);
    await press(page, 'Reserve');
    await expect(car.getByRole('alert')).toContainText('The reservation failed');
    await expectDraft(page, 'Is it in red?');

    await context.setOffline(false);
    await press(page, 'Reserve');
    await expect(car.getByRole('button')).toHaveText('Reserved');
    await expect(car.getByRole('alert')).toBeHidden();

    // A sign-out that fails takes the page, but not the draft.
    await context.setOffline(true);
    await press(page, 'Sign out');
    await expect(draftOn(page)).toBeHidden();
    await context.setOffline(false);
    // The browser's own error page reloads by itself once it is online, which can interrupt this.
    await expect(() => page.goto(server().origin)).toPass();
    await expectDraft(page, 'Is it in red?');
  });

  test('says that a name of spaces will not do, and then follows a deep link', async ({ page }) => {
    const link = `${server().origin}/cars/comet?from=mail`;
    await page.goto(`${link}#enquiry`, { waitUntil: 'networkidle' });
    await submitName(page, '   ');
    await expect(page.getByRole('main').getByRole('alert')).toHaveText('Please enter a name.');
    await submitName(page, 'Omar');
    await expect(page.getByRole('heading')).toHaveText('Comet');
    await expect(page).toHaveURL(keepsFragment ? `${link}#enquiry` : link);
  });

  test('follows a deep link to the price list, and none that leaves the app', async ({ page }) => {
    const { origin } = server();
    await page.goto(`${origin}/price-list`, { waitUntil: 'networkidle' });
    await submitName(page, 'Pia');
    await expect(page.locator('pre')).toContainText('Prices for Pia');

    // The same server under another name is another origin.
    const other = origin.replace('http://127.0.0.1', '//localhost');
    for (const next of [`${other}/`, `/.${other}/`, 'http://']) {
      await page.goto(`${origin}/sign-in?${new URLSearchParams({ next })}`);
      await signIn(page, 'Pia');
      await expect(page).toHaveURL(`${origin}/`);
    }
  });

  test('answers an address that cannot be decoded with a 400', async ({ page }) => {
    const response = await page.goto(`${server().origin}/cars/%E0%A4%A`);
    expect(response.status()).toBe(400);
    await expect(page.locator('body')).toContainText(/not valid|Bad Request/);
  });
}
