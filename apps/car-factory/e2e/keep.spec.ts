import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { test } from './demo.ts';

const KEY = 'car-factory.layout';
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const townsOn = (page) => page.getByLabel('Town').evaluateAll((selects) => selects.map(({ value }) => value));
const alert = (page) => page.locator('.notice[role=alert]');

test('survives a reload, and goes through export, reset, undo and import', async ({ page, demo }) => {
  await demo.choose('South region', 'barge');
  await page.reload();
  await expect(demo.route('Mesa plant')).toHaveText('barge, from South region');

  await demo.unfold('Keep it');
  const [download] = await Promise.all([page.waitForEvent('download'), demo.click('Export')]);
  const exported = await readFile(await download.path(), 'utf8');
  await demo.click('Reset');
  await expect(demo.route('Mesa plant')).toContainText('truck');
  await demo.click('Undo');
  await expect(demo.route('Mesa plant')).toContainText('barge');
  await demo.click('Reset');
  await demo.importFile(Buffer.from(`\ufeff${exported}`, 'utf16le'));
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
    await demo.importFile(content);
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
  await demo.click('Back to mine');
  await expect(demo.node('Mine')).toBeVisible();

  await page.goto(link);
  await demo.click('Keep this one');
  await page.reload();
  await expect(demo.node('Zürich 工場')).toBeVisible();
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('does not overwrite a stored layout that it cannot read, until told to', async ({ page, demo }) => {
  await page.evaluate((key) => localStorage.setItem(key, '{"version":9}'), KEY);
  await page.reload();
  await expect(alert(page)).toContainText('version 1 or 2, not "9"');
  await demo.choose('Mesa plant', 'train');
  expect(await stored(page)).toBe('{"version":9}');
  await demo.expectAccessible();
  await demo.click('Overwrite it');
  expect(await stored(page)).toContain('Mesa plant');
});

test('brings the layout back after two resets, and after an import and a reset', async ({ page, demo }) => {
  await demo.choose('Mesa plant', 'train');
  const mine = await stored(page);
  await demo.unfold('Keep it');
  for (const name of ['Reset', 'Reset', 'Undo']) await demo.click(name);
  await expect(demo.route('Mesa plant')).toHaveText('train, from Mesa plant');

  await demo.importFile('{"version":1,"company":{"name":"Theirs"}}');
  await expect(demo.node('Theirs')).toBeVisible();
  for (const name of ['Reset', 'Undo', 'Undo']) await demo.click(name);
  expect(await stored(page)).toBe(mine);
});

test('says that a link is cut short', async ({ page, demo }) => {
  const link = await page.getByLabel('Link to this layout').inputValue();
  await page.goto(link.slice(0, 300));
  await expect(alert(page)).toContainText('The link was not opened — It is cut short');
  await demo.expectAccessible();
  await demo.click('Dismiss');
  await expect(demo.node('North region')).toBeFocused();
});

test('opens a version 1 link and stored layout whole', async ({ page, demo }) => {
  const fixture = (name) => readFile(new URL(`../test/${name}`, import.meta.url), 'utf8');
  const layout = await fixture('layout-v1.json');
  await page.goto(`./${(await fixture('link-v1.txt')).trim()}`);
  await demo.click('Keep this one');
  expect(JSON.parse(await stored(page))).toMatchObject({ ...JSON.parse(layout), version: 2 });
  await expect.poll(() => townsOn(page)).toEqual(['Carville', 'Gearford', 'Carville']);

  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, layout]);
  await page.reload();
  await expect(demo.route('Zürich plant')).toHaveText('barge, from Zürich plant, audited');
  await expect.poll(() => townsOn(page)).toEqual(['Carville', 'Gearford', 'Carville']);
  expect(await stored(page)).toBe(layout);
});

test("keeps each plant's town through a neighbour's removal, a reload and a link", async ({ page, demo }) => {
  await demo.node('Mesa plant').getByLabel('Town').selectOption('Port Axle');
  await (await demo.edit('Fjord plant')).getByRole('button', { name: 'Remove' }).click();
  await page.reload();
  await expect.poll(() => townsOn(page)).toEqual(['Gearford', 'Port Axle', 'Gearford']);

  const link = await page.getByLabel('Link to this layout').inputValue();
  await demo.node('Mesa plant').getByLabel('Town').selectOption('Carville');
  await page.goto(link);
  await expect.poll(() => townsOn(page)).toEqual(['Gearford', 'Port Axle', 'Gearford']);
});

test('reads a layout with $schema, "audit": true, comments and trailing commas', async ({ demo }) => {
  await demo.importFile(`{
    "$schema": "./layout.schema.json",
    "version": 1, // by hand
    "company": { "name": "Firm", "services": { "audit": true, /* "train": "withdrawn" */ }, },
  }`);
  await expect(demo.route('Firm')).toHaveText('truck, from Firm, audited');
});

test('says that nothing is saved where storage is switched off', async ({ page, demo }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await expect(alert(page)).toContainText('Nothing is saved');
  await demo.unfold('Keep it');
  await expect(page.getByText('saved in this browser')).toHaveCount(0);
  await demo.choose('Mesa plant', 'train');
  const [download] = await Promise.all([page.waitForEvent('download'), demo.click('Export it')]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/Mesa plant[^}]*"train"/);
});

test('keeps the old name when a name is backspaced to nothing', async ({ page, demo }) => {
  await demo.edit('Mesa plant');
  const field = page.getByLabel('Name');
  await field.press('End');
  for (const _ of 'Mesa plant') await field.press('Backspace');
  await expect(field).toHaveAccessibleDescription('A name cannot be empty. It is still “Mesa plant”.');
  expect(await stored(page)).toContain('Mesa plant');
  await field.pressSequentially('Dune  two');
  await expect(demo.plants).toContainText(['Dune two']);
});

test('keeps the focus near after Undo and after a choice about a link', async ({ page, demo }) => {
  const link = await page.getByLabel('Link to this layout').inputValue();
  await (await demo.edit('Mesa plant')).getByRole('button', { name: 'Remove' }).press('Enter');
  await page.getByRole('button', { name: 'Undo' }).press('Enter');
  await expect(demo.node('Mesa plant')).toBeFocused();
  await expect(demo.plants).toHaveText(['Fjord plant', 'Ridge plant', 'Mesa plant', 'Harbour plant']);

  await demo.choose('Mesa plant', 'train');
  for (const name of ['Back to mine', 'Keep this one']) {
    await page.goto(link);
    await page.getByRole('button', { name }).press('Enter');
    await expect(demo.node('Meridian Motors')).toBeFocused();
  }
});

test('shows a layout at the limit of 500 nodes', async ({ page, demo }) => {
  test.slow();
  const children = Array.from({ length: 498 }, (_, index) => ({ name: `Plant ${index}` }));
  await demo.importFile(
    JSON.stringify({ version: 1, company: { name: 'Big', children: [{ name: 'All', children }] } }),
  );
  // By selector: a query by role makes the browser lay out each card that is out of sight, one by one.
  const lastRoute = page.locator('.plant:last-child > .route').last();
  // The file is read in the background.
  await expect(page.locator('.plant > .route')).toHaveCount(498, { timeout: 90_000 });
  await page.locator('.region > .node-header > select').selectOption('barge');
  await expect(page.locator('.route[data-mode=barge]')).toHaveCount(499);
  await page.locator('[aria-label="Edit All"]').click();
  await page.locator('.settings input').first().pressSequentially('Not ');
  await expect(lastRoute).toHaveText('barge, from Not All', { timeout: 90_000 });
  await demo.unfold('Keep it');
  await page.locator('.panel button', { hasText: 'Reset' }).click();
});
