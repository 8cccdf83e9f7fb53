import { readdirSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './demo.ts';

const docs = readdirSync(new URL('../../../docs', import.meta.url)).filter((file) => file.endsWith('.md'));

for (const [width, colorScheme] of [
  [1360, 'light'],
  [360, 'dark'],
]) {
  test(`leads to every page of the manual and back, at ${width} px, ${colorScheme}`, async ({
    page,
    demo,
    baseURL,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await page.getByRole('link', { name: 'Read the manual' }).click();
    const pages = page.getByRole('navigation').getByRole('link');
    await expect(pages).toHaveCount(docs.length + 1);

    for (const link of await pages.all()) {
      await link.click();
      await expect(link).toHaveAttribute('aria-current', 'page');
      await page.waitForLoadState();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(await link.textContent());
      expect(
        await page.evaluate(() => [...document.images].filter((image) => !image.naturalWidth).length),
      ).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await demo.expectAccessible();
    }
    await page.getByRole('link', { name: '← The demo' }).click();
    await expect(page).toHaveURL(baseURL);
    await expect(demo.node('Mesa plant')).toBeVisible();
  });
}
