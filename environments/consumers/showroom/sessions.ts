/** That nothing of a user outlives their session, in both showrooms. These need the back-forward cache on. */
import { expect, type Page, test } from '@playwright/test';
import type { Running } from '../support/server.ts';
import { draftOn, expectDraft, press, signIn, signInUnheard } from './client.ts';

/** Notes what a page shows in each frame that it paints, and as it is restored, in storage that all tabs share. */
function recordScreens() {
  function note(key) {
    if (!document.body) return;
    const typed = [...document.querySelectorAll('textarea, input:not([type=hidden])')].map(
      (box) => box.value,
    );
    // biome-ignore lint/performance/useDomNodeTextContent: only what is rendered counts.
    const text = document.body.hidden ? '' : document.body.innerText + typed.join();
    const noted = new Set(JSON.parse(localStorage.getItem(key)));
    if (!noted.has(text)) localStorage.setItem(key, JSON.stringify([...noted, text]));
  }
  function everyFrame() {
    note('screens');
    requestAnimationFrame(everyFrame);
  }
  requestAnimationFrame(everyFrame);
  // Listening this late puts the listener after the page's own.
  addEventListener('pagehide', () => addEventListener('pageshow', () => note('restored'), { once: true }));
}

const noted = (page: Page, key: string): Promise<string[]> =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key) ?? '[]'), key);

const stored = (page: Page): Promise<string> => page.evaluate(() => JSON.stringify(sessionStorage));

async function expectHomeOf(page: Page, name: string): Promise<void> {
  await expect(page.getByRole('banner')).toContainText(name);
  await expect(page.getByRole('main').getByRole('status')).toContainText(`for-${name.toLowerCase()}`);
}

export function testSessions(server: () => Running): void {
  test.describe('a session', () => {
    let origin: string;

    test.beforeEach(async ({ page }) => {
      origin = server().origin;
      await page.addInitScript(recordScreens);
      await signInUnheard(page.request, origin, 'Gwen');
      await page.goto(origin);
      await draftOn(page).fill('My secret');
      await expectDraft(page, 'My secret');
    });

    async function openPriceList(page: Page): Promise<void> {
      await page.getByRole('link', { name: 'Price list' }).click();
      await expect(page.locator('pre')).toContainText('for-gwen');
    }

    /** Chromium keeps a `no-store` page only at times, and never once a cookie changes. Other browsers differ. */
    async function leaveInBackForwardCache(page: Page): Promise<void> {
      async function withoutNoStore(route) {
        const response = await route.fetch();
        await route.fulfill({ response, headers: { ...response.headers(), 'cache-control': 'no-cache' } });
      }
      await page.route(`${origin}/`, withoutNoStore, { times: 1 });
      await page.reload();
      await expectDraft(page, 'My secret');
      await openPriceList(page);
    }

    test('comes back from the back-forward cache for its own user', async ({ page }) => {
      await leaveInBackForwardCache(page);
      await page.goBack({ waitUntil: 'commit' });
      await expect.poll(() => noted(page, 'restored')).toEqual([expect.stringMatching(/Gwen.*My secret/s)]);
      await expectDraft(page, 'My secret');
    });

    test('is never shown if the back-forward cache restores it for the next user', async ({ page }) => {
      await leaveInBackForwardCache(page);
      await signInUnheard(page.request, origin, 'Finn');
      await page.evaluate(() => history.back());
      await expectHomeOf(page, 'Finn');
      expect(await noted(page, 'restored')).toEqual(['']);
      await expect(draftOn(page)).toHaveValue('');
    });

    for (const next of ['Hugo', undefined]) {
      test(`leaves nothing to Back and Forward ${next ? 'for the next user' : 'once signed out'}`, async ({
        page,
      }) => {
        await openPriceList(page);
        await page.goto(origin);
        await expectDraft(page, 'My secret');
        await page.getByRole('link', { name: 'Comet' }).click();
        await expect(page.getByRole('heading')).toHaveText('Comet');
        await press(page, 'Sign out');
        await (next ? signIn(page, next) : expect(page.getByLabel('Your name')).toBeVisible());

        await page.evaluate(() => localStorage.clear());
        // The car, the home page, the price list, the first home page; and the price list again.
        for (const step of [-1, -1, -1, -1, 1]) {
          const entry = () => page.evaluate(() => navigation.currentEntry.index);
          const from = await entry();
          await page.evaluate((step) => history.go(step), step);
          await expect(async () => {
            expect(await entry()).toBe(from + step);
            expect(await page.evaluate(() => document.readyState)).toBe('complete');
            expect(await page.locator('body').innerText()).toContain(next ?? 'Your name');
          }).toPass({ timeout: 30_000 });
          expect(await page.content()).not.toMatch(/gwen/i);
        }
        expect((await noted(page, 'screens')).join()).not.toMatch(/gwen|secret/i);
        expect(await stored(page)).not.toContain('secret');
      });
    }

    test('ends in a duplicated tab too', async ({ page, context }) => {
      // Like a duplicate, a tab that a page opens starts with a copy of its sessionStorage.
      const [copy] = await Promise.all([context.waitForEvent('page'), page.evaluate(() => void open('/'))]);
      await expectDraft(copy, 'My secret');
      await press(page, 'Sign out');
      for (const tab of [page, copy]) {
        await expect(tab.getByLabel('Your name')).toBeVisible();
        await expect.poll(() => stored(tab)).not.toContain('secret');
      }
    });

    test('ends, on the server too, when someone else signs in in another tab', async ({ page, context }) => {
      const cookie = (await context.cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
      const other = await context.newPage();
      await other.goto(`${origin}/sign-in`);
      await signIn(other, 'Ivan');
      await expectHomeOf(page, 'Ivan');
      await expect(draftOn(page)).toHaveValue('');
      const response = await fetch(`${origin}/price-list`, { headers: { cookie } });
      expect(await response.text()).toContain('Your name');
    });

    test("never frames the next user's page, even if its tab has not heard of them", async ({ page }) => {
      await page.getByRole('link', { name: 'Comet' }).click();
      await expect(page.getByRole('heading')).toHaveText('Comet');
      await signInUnheard(page.request, origin, 'Jade');
      await page.getByRole('link', { name: 'Showroom' }).click();
      await expectHomeOf(page, 'Jade');
      await expect(draftOn(page)).toHaveValue('');
      const screens = await noted(page, 'screens');
      expect(screens.filter((text) => /jade/i.test(text) && /gwen|secret/i.test(text))).toEqual([]);
    });

    for (const button of ['Reserve', 'Sign out']) {
      test(`refuses "${button}" from the page of the user before`, async ({ page }) => {
        await signInUnheard(page.request, origin, 'Kurt');
        await press(page, button);
        await expect(page.getByRole('heading')).toHaveText('Nothing was changed');
        await expect(page.getByRole('banner')).toContainText('Kurt');
        await page.getByRole('link', { name: 'See our cars' }).click();
        await expectHomeOf(page, 'Kurt');
        await expect(page.getByRole('button', { name: 'Reserved' })).toHaveCount(0);
      });
    }
  });
}
