import { expect } from '@playwright/test';
import { test } from './demo.ts';

test('ships 7 cars by truck and 74 by train from the plant that chooses by load', async ({ demo }) => {
  await demo.order('Harbour plant', 7);
  await expect(demo.deliveries.first()).toContainText('truck · 1 trip · 2.5 h · €280');
  await demo.order('Harbour plant', 74);
  await expect(demo.deliveries.first()).toContainText('train · 1 trip · 4.0 h · €1,080');
  await demo.order('Harbour plant', 12);
  await demo.order('Harbour plant', 13);
  await expect(demo.deliveries.locator('strong')).toHaveText(['train', 'truck', 'train', 'truck']);
});

test('recolours just the subtree that an override reaches, and keeps input and history', async ({ demo }) => {
  const edge = (name) =>
    demo.node(name).evaluate((node) => getComputedStyle(node).getPropertyValue('--tint'));
  const names = ['Meridian Motors', 'South region', 'Mesa plant', 'Harbour plant', 'Fjord plant'];
  const before = await Promise.all(names.map(edge));
  await demo.order('Mesa plant', 74);
  await expect(demo.deliveries.first()).toContainText('truck · 7 trips');
  await expect(demo.route('Fjord plant')).toHaveText('train, from North region');

  await demo.choose('South region', 'train');
  await expect(demo.route('Mesa plant')).toHaveText('train, from South region');
  const after = await Promise.all(names.map(edge));
  expect(names.filter((_, index) => before[index] !== after[index])).toEqual(['South region', 'Mesa plant']);
  await expect(demo.node('Mesa plant').getByLabel('Number of cars')).toHaveValue('74');
  await demo.node('Mesa plant').getByRole('button', { name: 'Ship' }).click();
  await expect(demo.node('Mesa plant')).toContainText('by train; 148 in all');
});

test("fetches the barge's code on first use, and ships nothing by the old way meanwhile", async ({
  page,
  demo,
}) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  let requests = 0;
  await page.route('**/Barge-*.js', async (route) => {
    requests++;
    await held;
    await route.continue();
  });
  await demo.node('Fjord plant').getByLabel('Number of cars').fill('31');
  await demo.choose('North region', 'barge');
  await expect(demo.route('Fjord plant')).toHaveText('loading the barge…');
  // Neither may reach the producer that still has the train.
  await demo.node('Fjord plant').getByLabel('Number of cars').press('Enter');
  await demo.click('Ship from every plant');
  await expect(demo.deliveries).toHaveText([/Harbour plant/, /Mesa plant/]);
  release();
  await expect(demo.route('Fjord plant')).toHaveText('barge, from North region');
  await demo.node('Fjord plant').getByLabel('Number of cars').press('Enter');
  await expect(demo.deliveries.first()).toContainText(/31 × Drifter.*barge/);
  expect(requests).toBe(1);
});

test('builds both models, moves vehicles over the map, and announces their arrival', async ({
  page,
  demo,
}) => {
  await demo.order('Mesa plant', 3, 'Port Axle', 'Showdown');
  const truck = page.locator('.vehicle[data-mode=truck]');
  await expect(truck).toHaveText('Mesa plant');
  const start = await truck.boundingBox();
  await expect
    .poll(async () => (await truck.boundingBox()).x, { intervals: [50] })
    .toBeGreaterThan(start.x + 20);
  await expect(page.locator('.banner')).toHaveText('3 × Showdown arrived in Port Axle by truck');
  await demo.order('Fjord plant', 3);
  await expect(page.locator('.vehicle[data-mode=train]')).toBeVisible();
  await expect(demo.deliveries).toContainText([
    'luxury: silver emblem, 350 LS engine, hi-fi stereo, radial tyres',
    'sport: gold emblem, 777 Pro Series engine, hi-fi stereo, radial tyres',
  ]);
});

test('puts a message by the field for a bad count, and ships nothing', async ({ demo }) => {
  const messages = {
    0: /at least 1/,
    '-3': /at least 1/,
    2.5: /whole number/,
    '': /how many/,
    '1e9': /at most 5,000/,
    abc: /digits/,
  };
  for (const [count, message] of Object.entries(messages)) {
    await demo.order('Mesa plant', count);
    await expect(demo.node('Mesa plant').getByLabel('Number of cars')).toHaveAccessibleDescription(message);
  }
  await expect(demo.deliveries).toHaveCount(0);
  await demo.click('Ship from every plant');
  await expect(demo.deliveries).toHaveText([/Harbour/, /Ridge/, /Fjord/]);
});

test('switches a region to rail at night, and back by day', async ({ page, demo }) => {
  await expect(demo.node('South region')).toContainText('Night shift: by rail from 22:00 to 06:00');
  await expect(demo.node('North region')).not.toContainText('Night shift');
  await demo.unfold('Night shift');
  await page.getByLabel('Time of day').fill('23');
  await expect(demo.route('Mesa plant')).toHaveText('train, from South region (night shift)');
  await demo.order('Mesa plant', 2);
  await expect(demo.deliveries.first()).toContainText('train');
  await demo.expectAccessible();
  await page.getByLabel('Time of day').fill('6');
  await expect(demo.route('Mesa plant')).toHaveText('truck, from Meridian Motors');
});

test('flags and fails the plants that need the train, until it is back', async ({ page, demo }) => {
  await demo.node('Fjord plant').getByLabel('Number of cars').fill('55');
  await (await demo.edit('Ridge plant')).getByLabel('Paused').check();
  await demo.unfold('Break it');
  await page.getByLabel('Take the train out').check();
  for (const name of ['Fjord plant', 'Ridge plant', 'Harbour plant']) {
    await expect(demo.route(name)).toHaveText(
      'Cannot ship: it needs the train, and no provider above has one.',
    );
  }
  await expect(page.getByText('3 of 4 plants cannot ship.')).toBeVisible();
  await page.getByRole('button', { name: 'Ship from every plant' }).click();
  await expect(demo.deliveries).toHaveText([/Mesa plant/]);
  await demo.expectAccessible();

  await page.getByLabel('Take the train out').uncheck();
  await demo.node('Ridge plant').getByLabel('Paused').uncheck();
  await expect(demo.route('Ridge plant')).toHaveText('train, from North region');
  await expect(page.getByText('cannot ship')).toHaveCount(0);
  await demo.node('Fjord plant').getByRole('button', { name: 'Ship' }).click();
  await expect(demo.deliveries.first()).toContainText(/55 × Drifter, Fjord plant.*train/);
});
