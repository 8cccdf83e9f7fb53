/** What a visitor does has its effect where they can see it, and nothing is in the way. */
import { expect } from '@playwright/test';
import { test } from './demo.ts';

const PHONE = { width: 375, height: 667 };
const LAPTOP = { width: 1280, height: 720 };

/** Whether an element's top and bottom edges are in the window, with nothing drawn over them. Scrolls nothing. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, width, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      element.contains(document.elementFromPoint(left + width / 2, y)),
    );
  });
const expectInSight = (locator) => expect.poll(() => isInSight(locator)).toBe(true);

test("shows a delivery travel and arrive on its plant's card, on a phone", async ({ page, demo }) => {
  await page.setViewportSize(PHONE);
  const plant = demo.node('Fjord plant');
  await plant.getByRole('button', { name: 'Ship' }).click();
  await expectInSight(plant.getByRole('status'));
  const train = plant.getByRole('status').locator('.icon');
  const start = await train.boundingBox();
  await expect.poll(async () => (await train.boundingBox()).x).toBeGreaterThan(start.x);
  await expect(plant.getByRole('status')).toHaveText(/^Arrived.*7 to Carville by train/);
  await expectInSight(plant.getByRole('status'));
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await plant.getByRole('button', { name: 'Ship' }).click();
  await expect(plant.getByRole('status')).toHaveText(/^Sent.*14 in all/);
});

for (const size of [PHONE, LAPTOP]) {
  test(`keeps the last controls clear of the Undo notice at ${size.width} px`, async ({ page, demo }) => {
    await page.setViewportSize(size);
    await demo.choose('Mesa plant', 'train');
    await demo.unfold('Keep it');
    const reset = page.getByRole('button', { name: 'Reset' });
    await reset.evaluate((button) => button.scrollIntoView({ block: 'end' }));
    await reset.click();
    await expectInSight(page.getByRole('button', { name: 'Undo' }));
    await expectInSight(reset);

    await page.evaluate(() => {
      for (const pane of [document.documentElement, document.querySelector('.panels')]) pane.scrollTop = 9999;
    });
    await expectInSight(page.getByText('Limits: 1 MB'));
    await expectInSight(reset);
  });

  test(`brings what is added into view, with the focus, at ${size.width} px`, async ({ page, demo }) => {
    await page.setViewportSize(size);
    for (const [parent, level] of [
      ['Meridian Motors', 'region'],
      ['North region', 'plant'],
    ]) {
      await (await demo.edit(parent)).getByRole('button', { name: `Add a ${level}` }).click();
      await expect(demo.node(`New ${level} 1`)).toBeFocused();
      await expectInSight(demo.node(`New ${level} 1`));
    }
  });

  test(`announces an arrival clear of the map's names at ${size.width} px`, async ({ page, demo }) => {
    await page.setViewportSize(size);
    await demo.order('Fjord plant', 5000, 'Carville', 'Showdown');
    const gap = await page.waitForFunction(() => {
      const [banner, drawing] = ['.banner', '.map > svg'].map((part) => document.querySelector(part));
      return (
        banner.textContent && {
          px: banner.getBoundingClientRect().top - drawing.getBoundingClientRect().bottom,
        }
      );
    });
    expect((await gap.jsonValue()).px).toBeGreaterThanOrEqual(0);
  });

  test(`keeps Break it in sight while the cards turn red at ${size.width} px`, async ({ page, demo }) => {
    await page.setViewportSize(size);
    await demo.unfold('Break it');
    await page.getByLabel('Take the train out').check();
    await expect(page.getByText('3 of 4 plants cannot ship.')).toBeVisible();
    await expectInSight(page.getByLabel('Take the train out'));
  });
}

test('keeps the map in sight while the panels below it are scrolled', async ({ page, demo }) => {
  await page.setViewportSize(LAPTOP);
  for (const title of ['Lifetimes', 'Break it', 'Keep it']) await demo.unfold(title);
  await page.getByRole('button', { name: 'Reset' }).scrollIntoViewIfNeeded();
  await demo.order('Mesa plant', 7);
  await expectInSight(page.locator('.map'));
});

test('offers the repair on each red card, also after a reload', async ({ page, demo }) => {
  await demo.unfold('Break it');
  await page.getByLabel('Take the train out').check();
  await page.reload();
  await demo.node('Fjord plant').getByRole('button', { name: 'Bring the train back' }).click();
  await expect(demo.route('Fjord plant')).toHaveText('train, from North region');
  await expect(page.getByText('cannot ship')).toHaveCount(0);
  await expect(demo.node('Fjord plant')).toBeFocused();
});
