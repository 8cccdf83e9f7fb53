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
      for (const title of ['Dispatch desks', 'Night shift', 'Lifetimes', 'Break it', 'Keep it'])
        await demo.unfold(title);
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

for (const [width, reducedMotion] of [
  [1360, 'no-preference'],
  [375, 'no-preference'],
  [1360, 'reduce'],
]) {
  test(`keeps the names on the map apart at ${width} px, with reduced motion: ${reducedMotion}`, async ({
    page,
    demo,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.setViewportSize({ width, height: 800 });
    const children = ['Anvil', 'Bellows', 'Crucible', 'Dynamo', 'Ember', 'Forge'].map((name) => ({
      name: `${name} plant`,
    }));
    await demo.importFile(
      JSON.stringify({ version: 1, company: { name: 'Firm', children: [{ name: 'Region', children }] } }),
    );
    for (const { name } of children) await demo.node(name).getByLabel('Town').selectOption('Gearford');

    const { mostShown, collisions } = await page.evaluate(async () => {
      const frame = () => new Promise(requestAnimationFrame);
      document.querySelector('.hero button').click();
      while (!document.querySelector('.vehicle')) await frame();
      const seen = { mostShown: 0, collisions: [] };
      // From a task, so as to come after the map in each frame, and see what is painted.
      await new Promise(setTimeout);
      for (await frame(); document.querySelector('.vehicle'); await frame()) {
        const shown = [...document.querySelectorAll('.map text')].filter(
          (text) => getComputedStyle(text).visibility === 'visible',
        );
        seen.mostShown = Math.max(seen.mostShown, shown.filter((text) => text.closest('.vehicle')).length);
        const boxes = shown.map((text) => text.getBoundingClientRect());
        boxes.forEach((a, index) => {
          if (
            boxes
              .slice(0, index)
              .some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          ) {
            seen.collisions.push(shown[index].textContent);
          }
        });
      }
      return seen;
    });
    expect(collisions).toEqual([]);
    expect(mostShown).toBeGreaterThanOrEqual(3);
  });
}

for (const width of [375, 1360]) {
  test(`keeps a toast clear of the open inspector at ${width} px`, async ({ page, demo }) => {
    await page.setViewportSize({ width, height: 667 });
    await (await demo.edit('Fjord plant')).getByRole('button', { name: 'Remove' }).click();
    await demo.click('Inspector');
    const toast = page.locator('.toasts');
    await expect(toast).toBeInViewport({ ratio: 1 });
    const { y, height } = await toast.boundingBox();
    expect(y + height).toBeLessThanOrEqual((await page.locator('.dock').boundingBox()).y);
  });
}

/** Whether these pieces of an element's text stand from left to right. */
const readInOrder = (locator, ...pieces) =>
  locator.evaluate((element, pieces) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    const places = pieces.map((piece) => {
      const text = texts.find(({ data }) => data.includes(piece));
      const range = new Range();
      range.setStart(text, text.data.indexOf(piece));
      range.setEnd(text, range.startOffset + piece.length);
      return range.getBoundingClientRect();
    });
    return places.every(
      ({ x, y }, index) => !index || y > places[index - 1].y + 5 || x > places[index - 1].x,
    );
  }, pieces);

test('keeps a right-to-left name from reordering the sentence around it', async ({ page, demo }) => {
  const [plant, north, south] = ['7 מפעל!', 'צפון', 'דרום'];
  const region = {
    name: north,
    nightShift: true,
    children: [{ name: plant, services: { transporter: 'train' } }, { name: '\u202eab' }],
  };
  const children = [region, { name: south, nightShift: true }];
  await demo.importFile(JSON.stringify({ version: 1, company: { name: 'Firm', children } }));
  await demo.order(plant, 3);
  await demo.click('Ship from every plant');
  for (const title of ['Night shift', 'Lifetimes']) await demo.unfold(title);

  // The name itself reads from the right, so its mark is on the left and its number on the right.
  const name = ['!', 'מפעל', '7 '];
  expect(await readInOrder(demo.route(plant), 'from', ...name)).toBe(true);
  expect(await readInOrder(demo.deliveries.last().locator('p').first(), 'Drifter', ...name, 'Carville')).toBe(
    true,
  );
  expect(
    await readInOrder(demo.deliveries.filter({ hasText: '\u202eab' }), 'Drifter', 'ab', ' to ', 'Gearford'),
  ).toBe(true);
  expect(await readInOrder(page.getByText('switch to rail'), north, south)).toBe(true);
  await (await demo.edit(plant)).getByRole('button', { name: 'Remove' }).click();
  expect(await readInOrder(page.locator('.toasts p'), 'Removed', ...name, '.')).toBe(true);
  expect(await readInOrder(page.locator('.journal li').first(), ' in ', ...name)).toBe(true);
  await demo.click('JSX');
  await expect(page.getByLabel('JSX of the tree')).toHaveValue(/name=\{"\\u202eab"\}/);
});
