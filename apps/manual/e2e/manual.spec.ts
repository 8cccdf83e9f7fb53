import { expect } from '@playwright/test';
import { test } from '../../car-factory/e2e/demo.ts';
import { REPOSITORY, readManual } from '../src/manual.ts';

const { pages } = readManual(REPOSITORY);
const sidebarLinks = (page) => page.locator('#VPSidebarNav').getByRole('link', { includeHidden: true });

async function open(page, name) {
  await page.goto(`manual/${name}`);
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
}

for (const [width, colorScheme] of [
  [1360, 'light'],
  [360, 'dark'],
]) {
  test(`leads to every page of the manual and back, at ${width} px, ${colorScheme}`, async ({
    page,
    demo,
  }) => {
    test.setTimeout(pages.size * 30_000);
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.getByRole('link', { name: 'Read the manual' }).click();
    await expect(sidebarLinks(page)).toHaveCount(pages.size - 1);
    await expect(page.locator('html.dark')).toHaveCount(colorScheme === 'dark' ? 1 : 0);

    async function expectInOrder() {
      await page.evaluate(() => Promise.all([...document.images].map((image) => image.decode())));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      await demo.expectAccessible();
    }
    await expectInOrder();
    const heading = page.getByRole('heading', { level: 1 });
    for (const link of await sidebarLinks(page).all()) {
      const before = await heading.textContent();
      if (width < 960) await page.locator('[aria-controls=VPSidebarNav]').click();
      await link.click();
      await expect(heading).not.toHaveText(before);
      await test.step(await link.textContent(), expectInOrder);
    }
    if (width < 960) await page.locator('.VPNavBarHamburger').click();
    await page.getByRole('link', { name: 'Open the demo' }).click();
    await expect(demo.node('Mesa plant')).toBeVisible();
  });
}

test('has a file and an anchor for every link of the built pages', async ({ page, baseURL }) => {
  await open(page, 'index.html');
  const { checked, dead } = await page.evaluate(async (start) => {
    const documents = new Map();
    const [seen, dead] = [new Set([start]), []];
    for (const href of seen) {
      const [address, anchor] = href.split('#');
      if (!documents.has(address)) {
        const response = await fetch(address, { headers: { accept: 'text/plain' } });
        const html = address.endsWith('.html') ? await response.text() : '';
        documents.set(address, response.ok && new DOMParser().parseFromString(html, 'text/html'));
      }
      const found = documents.get(address);
      if (!found || (anchor && !found.getElementById(decodeURIComponent(anchor)))) dead.push(href);
      for (const link of found ? found.querySelectorAll('a[href]') : []) {
        const next = new URL(link.getAttribute('href'), address);
        if (next.origin === location.origin) seen.add(next.href);
      }
    }
    return { checked: documents.size, dead };
  }, `${baseURL}manual/index.html`);
  expect(dead).toEqual([]);
  expect(checked).toBeGreaterThanOrEqual(pages.size);
});

for (const colorScheme of ['light', 'dark']) {
  test(`finds a word and leads to its page, ${colorScheme}`, async ({ page, demo, baseURL }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await open(page, 'docs-guides-stores.html');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill('base64url');
    await expect(page.getByRole('option').first()).toContainText('Layout format');
    await demo.expectAccessible();
    await page.keyboard.press('Enter');
    await expect(page).toHaveURL(`${baseURL}manual/docs-demo.html#layout-format`);
    await expect(page.getByRole('heading', { name: 'Layout format' })).toBeInViewport();
  });
}

test('finds a topic by the word that other libraries have for it', async ({ page }) => {
  await open(page, 'index.html');
  await page.getByRole('button', { name: 'Search' }).click();
  for (const [word, address] of [
    ['logout', 'signing-out'],
    ['mock', 'testing'],
    ['Log out', 'signing-out'],
    ['refetch', 'reloading'],
    ['devtools', 'inspector'],
  ]) {
    await page.locator('#localsearch-input').fill(word);
    await expect(page.getByRole('option').first()).toHaveAttribute('href', new RegExp(address));
  }
});

test("names each code block's file, and keeps the copy button off the code on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await open(page, 'docs-getting-started.html');
  const blocks = page.locator('div[class*=language-]');
  await expect(blocks.locator('.lang')).toContainText(['basket.ts', 'Shop.tsx']);
  for (const block of await blocks.all()) {
    // The theme would fade it out under the pointer.
    await block.hover();
    await expect(block.locator('.lang')).toHaveCSS('opacity', '1');
    const { y, height } = await block.getByRole('button', { name: 'Copy code' }).boundingBox();
    expect(y + height).toBeLessThanOrEqual((await block.locator('pre').boundingBox()).y);
  }
});

test('answers a wrong address with a page that leads on', async ({ page }) => {
  for (const address of ['nothing.html', 'no/such/page']) {
    const answered = page.waitForResponse(`**/${address}`);
    await page.goto(`manual/${address}`, { waitUntil: 'commit' });
    expect((await answered).status()).toBe(404);
    await expect(page.getByRole('heading', { name: 'Page not found' })).toBeVisible();
    await page.getByRole('link', { name: 'Go to the first page' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toContainText('react-service-tree');
  }
  await page.goto('manual/docs/guides/stores.md', { waitUntil: 'commit' });
  await expect(page).toHaveURL(/manual\/docs-guides-stores\.html$/);
});

test('copies an example, draws a diagram, and changes its theme', async ({ page, context, demo }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'index.html');
  await page.getByRole('button', { name: 'Copy code' }).first().click();
  const { content } = pages.get('README.md').tokens.find(({ type }) => type === 'fence');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(content.trimEnd());

  await open(page, 'docs-lookup.html');
  await expect(page.locator('.diagram svg').first()).toBeVisible();
  await demo.expectAccessible();
  await page.getByRole('switch').click();
  await expect(page.locator('html.dark')).toHaveCount(1);
});
