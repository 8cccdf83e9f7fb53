import { expect } from '@playwright/test';
import { test as base } from './inspectorTest.ts';

const test = base.extend({
  office: async ({ page, app }, provide) => {
    await app.open('?office');
    await app.tab('Instance').click();
    const value = page.getByRole('list', { name: 'Value' });
    await provide({
      pick: (label) => page.getByRole('combobox', { name: 'Service' }).selectOption({ label }),
      pane: page.getByRole('group', { name: 'Instance' }),
      value,
      unfold: (name) => value.getByRole('button', { name, expanded: false }).first().click(),
      seen: () => page.evaluate(() => window.seen),
    });
  },
});

test('has no value anywhere in the page until it is asked for', async ({ page, app, office }) => {
  await office.pick('Secret');
  for (const tab of ['Services', 'Graph', 'Timeline', 'Mermaid', 'Instance']) {
    await app.tab(tab).click();
    expect(await page.content()).not.toContain('hunter2');
  }
  await app.button('Show values').click();
  await expect(office.value).toHaveText('service: "hunter2"');
  await app.button('Hide values').click();
  expect(await page.content()).not.toContain('hunter2');
});

test('follows a store while its value is in sight, and keeps its folds', async ({ page, app, office }) => {
  await office.pick('Basket');
  expect(await office.seen()).toMatchObject({ listeners: 1 });
  await app.button('Show values').click();
  await office.unfold(/^owner/);
  await page.getByRole('button', { name: 'Add a car' }).click();
  for (const text of ['cars: 1', 'name: "Ada"'])
    await expect(office.value.getByText(text, { exact: true }).first()).toBeVisible();
  expect(await office.seen()).toMatchObject({ listeners: 2 });
  await app.expectAccessible();
  await app.tab('Graph').click();
  await expect.poll(office.seen).toMatchObject({ listeners: 1 });
});

test('builds nothing, runs no getter, and survives cycles and proxies', async ({ app, office }) => {
  await office.pick('Odd');
  await app.button('Show values').click();
  await expect(office.value.locator('li li')).toHaveText([
    'markup: "<img src=x onerror=alert(1)>"',
    'costly: (getter, not run)',
    'subscribe: (getter, not run)',
    'revoked: object',
    'refusing: object',
    '▸map: Counting(1)',
    'date: 1970-01-01T00:00:00.000Z',
    'שם: "שלום!"',
    'self: (cycle)',
    'Symbol(twin): 1',
    'Symbol(twin): null',
  ]);
  await office.unfold(/^map/);
  await expect(office.value).toContainText('0: {key: "a", value: Set}');
  await app.expectAccessible();
  await office.pick('Remote');
  await expect(office.value).toHaveText('service: function()');
  await office.pick('Unused');
  await expect(office.pane).toContainText('Nothing has built it');
  expect(await office.seen()).toMatchObject({ getters: 0, builds: 0, remoteCalls: 0 });
});

test('reaches the last of a million items with a few hundred rows', async ({ app, office }) => {
  await office.pick('Huge');
  await app.button('Build a huge service').click();
  await app.button('Show values').click();
  await expect(office.value).toContainText('(1000000 characters)');
  for (const [name, last] of [
    ['list', 999_999],
    ['set', 999_999],
    ['bytes', 63],
    ['table', 999_999],
  ]) {
    for (const fold of [new RegExp(`^${name}:`), '[990000 … 999999]', '[999900 … 999999]'])
      await office.unfold(fold);
    await expect(office.value).toContainText(`999999: ${last}`);
    expect(await office.value.locator('li').count()).toBeLessThan(400);
    await office.value.getByRole('button', { name: new RegExp(`^${name}:`) }).click();
  }
});

test('lists the services that depend on one, and leads to them', async ({ page, app, office }) => {
  const dependants = page.getByRole('list', { name: 'Services that depend on it' }).getByRole('listitem');
  await office.pick('Tool("saw")');
  await expect(dependants).toHaveText([/^Toolbox in Office/]);
  await office.pick('Basket');
  await expect(dependants).toHaveText(['Unused in Office ○ unbuilt', 'Report in Desk ○ unbuilt']);
  await app.button('Report').press('Enter');
  await expect(app.provider('Desk')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('combobox')).toBeFocused();
  await expect(office.pane).toContainText('No service depends on it.');
});

test('counts a component with two hooks as one reader', async ({ office }) => {
  await office.pick('Basket');
  await expect(office.pane).toContainText('1 mounted component reads it.');
});

test('tries a failed service again', async ({ page, app, office }) => {
  await office.pick('Fax');
  await expect(office.pane).toContainText('Offline');
  await app.button('Try again').press('Enter');
  await expect(page.getByRole('status')).toHaveText(/failed/);
  await page.evaluate(() => Object.assign(window.seen, { isOffline: false }));
  await page.keyboard.press('Enter');
  await app.button('Show values').click();
  await expect(office.value).toHaveText('service: "on line"');
  await expect(app.provider('Office')).toHaveAccessibleName('Office');
});

test('reloads a service with no fallback, and has that in the timeline', async ({ page, app, office }) => {
  await office.pick('Rates');
  await app.button('Show values').click();
  await app.button('Reload').click();
  await expect(page.getByText('Waiting')).toHaveCount(0);
  await expect(page.getByText('Price: 200')).toBeVisible();
  await expect(office.value).toContainText('euro: 2');
  await expect(app.button('Reload')).toBeFocused();
  await app.tab('Timeline').click();
  await expect(app.rows.filter({ hasText: /reloaded [\d.]+ m?sRates/ })).toHaveCount(1);
  await expect(app.rows.filter({ hasText: /builtQuoteOfficeFor a reload of Rates/ })).toHaveCount(1);
});

test('tells a reset in the timeline, and forgets the outcome of the reload before it', async ({
  page,
  app,
  office,
}) => {
  await office.pick('Rates');
  await app.button('Reload').click();
  await expect(page.getByRole('status')).toHaveText('Done.');
  await app.button('Forget the rates').click();
  await expect(page.getByText('Price: 300')).toBeVisible();
  await expect(page.getByRole('status')).toBeEmpty();
  await app.tab('Timeline').click();
  await expect(app.rows.filter({ hasText: 'reset' })).toHaveText([
    /builtQuoteOfficeRates was reset/,
    /loaded.*RatesOfficeRates was reset/,
    /resetRatesOfficeAsked to reset/,
  ]);
});

test('tells ids apart without showing them, with their use and their onMount', async ({
  page,
  app,
  office,
}) => {
  const ids = page.getByRole('list', { name: 'Instances per id' }).getByRole('listitem');
  await office.pick('Editor');
  await app.button('Next document').click();
  await expect(ids).toHaveText([/^DocId #1 idle/, /^DocId #2 in use/]);
  await app.expectAccessible();
  await app.tab('Timeline').click();
  await expect(app.rows.filter({ hasText: 'stoppedEditor for DocId #1' }).first()).toBeVisible();
  await expect(app.rows.filter({ hasText: 'startedEditor for DocId #2' }).first()).toBeVisible();
  expect(await page.content()).not.toMatch(/salaries|merger/);

  await page.getByLabel('Show values and ids').check();
  await app.tab('Instance').click();
  await app.button('DocId "merger"').click();
  await expect(office.value).toContainText('title: "About merger"');
});

for (const width of [320, 1360]) {
  for (const colorScheme of ['light', 'dark']) {
    test(`fits an instance into ${width} px, ${colorScheme}`, async ({ page, app, office }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await office.pick('Basket');
      await app.button('Show values').click();
      await expect(office.value).toBeInViewport();
      expect(await office.pane.evaluate((pane) => pane.scrollWidth - pane.clientWidth)).toBe(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}
