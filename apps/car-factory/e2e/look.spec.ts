import { expect } from '@playwright/test';
import { test } from './demo.ts';

for (const colorScheme of ['light', 'dark']) {
  for (const width of [360, 1360]) {
    test(`fits ${width} px and stays accessible with everything unfolded, ${colorScheme}`, async ({
      page,
      demo,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await demo.expectAccessible();
      await demo.choose('Ridge plant', 'barge');
      await (await demo.edit('Mesa plant')).getByLabel('Name').fill('W'.repeat(80));
      await page.getByRole('button', { name: 'Ship from every plant' }).click();
      for (const title of ['Night shift', 'Lifetimes', 'Break it', 'Keep it']) await demo.unfold(title);
      await page.getByRole('button', { name: 'Inspector' }).click();
      await expect(page.getByRole('treeitem')).toHaveCount(8);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}

test('starts with the obvious first thing, and works by keyboard', async ({ page, demo }) => {
  await expect(demo.node('Mesa plant')).toBeVisible();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(demo.deliveries).toHaveCount(4);
  for (const key of [...Array(4).fill('Tab'), 'ArrowDown']) await page.keyboard.press(key);
  await expect(demo.route('Mesa plant')).toHaveText('train, from Meridian Motors');
});

test('moves nothing when reduced motion is asked for', async ({ page, demo }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await demo.order('Mesa plant', 7);
  await demo.choose('North region', 'truck');
  await expect(page.locator('.vehicle')).toBeVisible();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test('closes the editor and then the dock with Escape, and keeps the focus near', async ({ page, demo }) => {
  await demo.click('JSX');
  const jsx = page.getByLabel('JSX of the tree');
  await (await demo.edit('Mesa plant')).getByLabel('Name').press('Escape');
  await expect(page.locator('.settings')).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'Edit Mesa plant' })).toBeFocused();
  await jsx.press('Escape');
  await expect(jsx).toHaveCount(0);
  await expect(page.getByRole('button', { name: 'JSX' })).toBeFocused();

  await demo.click('Inspector');
  const count = demo.node('Fjord plant').getByLabel('Number of cars');
  await count.press('Escape');
  await expect(page.locator('.dock-body')).toHaveCount(0);
  await expect(count).toBeFocused();
});
