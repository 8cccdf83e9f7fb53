import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './demo.ts';

const KEY = 'car-factory.layout';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const click = (page, name) => page.getByRole('button', { name, exact: true }).click();
const importFile = (page, content) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(content) });
const alert = (page) => page.locator('.notice[role=alert]');

test('survives a reload, and goes through export, reset, undo and import', async ({ page, demo }) => {
  await demo.choose('South region', 'barge');
  await page.reload();
  await expect(demo.route('Mesa plant')).toHaveText('barge, from South region');

  await demo.unfold('Keep it');
  const [download] = await Promise.all([page.waitForEvent('download'), click(page, 'Export')]);
  const exported = await readFile(await download.path(), 'utf8');
  await click(page, 'Reset');
  await expect(demo.route('Mesa plant')).toContainText('truck');
  await click(page, 'Undo');
  await expect(demo.route('Mesa plant')).toContainText('barge');
  await click(page, 'Reset');
  await importFile(page, Buffer.from(`\ufeff${exported}`, 'utf16le'));
  await expect(demo.route('Mesa plant')).toContainText('barge');
  expect(JSON.parse(await stored(page))).toEqual(JSON.parse(exported));
});

test('names the cause of a bad file or link, and leaves the layout alone', async ({ page, demo }) => {
  await demo.choose('Mesa plant', 'train');
  const before = await stored(page);
  for (const [content, message] of [
    [
      before.replace('by load', 'plane'),
      /Harbour plant → services → transporter: "plane" is not a known transporter/,
    ],
    [before.slice(0, -9), /line 1, column \d+/],
    [' '.repeat(5_000_000), /1 MB/],
  ]) {
    await importFile(page, content);
    await expect(alert(page)).toContainText(message);
  }
  await page.goto('./#layout=%%%');
  await expect(alert(page)).toContainText('The link was not opened — It is cut short');
  await expect(demo.route('Mesa plant')).toHaveText('train, from Mesa plant');
  expect(await stored(page)).toBe(before);
});

test("opens a link beside one's own layout, and replaces that only when asked", async ({ page, demo }) => {
  await (await demo.edit('Mesa plant')).getByLabel('Name').fill('Zürich 工場');
  const link = await page.getByLabel('Link to this layout').inputValue();
  await demo.node('Zürich 工場').getByLabel('Name').fill('Mine');
  const own = await stored(page);

  await page.goto(link);
  await page.reload();
  await demo.choose('Zürich 工場', 'train');
  expect(await stored(page)).toBe(own);
  await demo.expectAccessible();
  await click(page, 'Back to mine');
  await expect(demo.node('Mine')).toBeVisible();

  await page.goto(link);
  await click(page, 'Keep this one');
  await page.reload();
  await expect(demo.node('Zürich 工場')).toBeVisible();
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('does not overwrite a stored layout that it cannot read, until told to', async ({ page, demo }) => {
  await page.evaluate((key) => localStorage.setItem(key, '{"version":9}'), KEY);
  await page.reload();
  await expect(alert(page)).toContainText('version 1, not "9"');
  await demo.choose('Mesa plant', 'train');
  expect(await stored(page)).toBe('{"version":9}');
  await demo.expectAccessible();
  await click(page, 'Overwrite it');
  expect(await stored(page)).toContain('Mesa plant');
});

test('follows a change made in another tab', async ({ context, demo }) => {
  const other = await context.newPage();
  await other.goto('./');
  await other.getByLabel('Transporter for Mesa plant').selectOption('train');
  await expect(demo.route('Mesa plant')).toHaveText('train, from Mesa plant');
});

test('shows a layout at the limit of 500 nodes', async ({ page, demo }) => {
  const children = Array.from({ length: 498 }, (_, index) => ({ name: `Plant ${index}` }));
  await importFile(
    page,
    JSON.stringify({ version: 1, company: { name: 'Big', children: [{ name: 'All', children }] } }),
  );
  await demo.choose('All', 'barge');
  await expect(demo.route('Plant 497')).toHaveText('barge, from All');
  await demo.unfold('Keep it');
  await click(page, 'Reset');
});
