import { expect } from '@playwright/test';
import { test } from './inspectorTest.ts';

const backgroundOf = (locator) => locator.evaluate((element) => getComputedStyle(element).backgroundColor);

test('puts broken and rebuilt services first, each in a colour of its own', async ({ page, app }) => {
  await app.open();
  await app.provider('Zurich').click();
  await expect(page.getByRole('columnheader')).toHaveText([
    'Key',
    'Implementation',
    'Bound in',
    'Lives in',
    'State',
  ]);
  await expect(app.rows.first().locator('> *')).toHaveText([
    'PricesRebuilt for Currency',
    'class Prices',
    'Shop',
    'Zurich',
    '● ready',
  ]);
  const colours = [await backgroundOf(app.rows.first()), await backgroundOf(app.rows.last())];

  await app.provider('<b>Oslo</b>').click();
  await expect(app.rows.first()).toHaveText(/^PrinterOut of paper.*failed$/);
  await expect(app.rows.nth(1)).toHaveText(/It needs Printer, which failed: Out of paper.*broken$/);
  await expect(app.rows.nth(2)).toHaveText(/Nothing provides Analytics.*broken$/);
  expect(new Set([...colours, await backgroundOf(app.rows.first())]).size).toBe(3);
});

test('filters and folds the tree, and works by keyboard', async ({ page, app }) => {
  await app.open();
  await expect(app.provider('Zurich')).toHaveAccessibleName('Zurich 1 override');
  await page.getByRole('searchbox').fill('shelf 2');
  await expect(app.providers).toHaveText(['Shop', 'Zurich', 'Shelf 2']);
  await page.keyboard.press('Enter');
  await expect(app.rows.filter({ hasText: 'class Shelf' })).toBeVisible();
  for (const key of ['Escape', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(app.providers).toHaveText(['Shop', '<b>Oslo</b>']);

  for (const key of ['Enter', 'Tab', 'ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(app.providers).toHaveText(['Shop', 'Berlin', 'Zurich', '<b>Oslo</b>']);
  await expect(app.provider('Zurich')).toHaveAttribute('aria-selected', 'true');
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('list', { name: 'Dependencies of Cart' })).toBeVisible();

  await app.provider('Shop').getByText('▾').click();
  await expect(page.getByRole('treeitem')).toHaveAccessibleName('Shop 3 errors below');
});

test('lists providers in page order, after a return and after a move', async ({ app }) => {
  await app.open('?shelves=0');
  await app.button('Toggle Berlin').click();
  await expect(app.providers).toHaveText(['Shop', 'Zurich', '<b>Oslo</b>']);
  await app.button('Toggle Berlin').click();
  await expect(app.providers).toHaveText(['Shop', 'Berlin', 'Zurich', '<b>Oslo</b>']);
  await app.button('Reverse').click();
  await expect(app.providers).toHaveText(['Shop', '<b>Oslo</b>', 'Zurich', 'Berlin']);
});

test('draws the way from a service to the override that rebuilt it', async ({ page, app }) => {
  await app.open();
  await app.provider('Zurich').click();
  await app.button('Cart').click();
  const graph = page.getByRole('group', { name: 'Graph' });
  await expect(graph).toContainText('because it provides Currency (Cart → Prices → Currency)');
  const boxes = graph.getByRole('listitem');
  await expect(boxes).toHaveCount(7);
  await expect(graph.locator('path')).toHaveCount(6);
  const override = boxes.filter({ hasText: 'override in Zurich' });
  await expect(override).toHaveAccessibleName(/^Currency.*needed by Prices/);
  expect(await backgroundOf(override)).not.toBe(await backgroundOf(boxes.first()));
});

test('names the provider below that overrides a dependency', async ({ page, app }) => {
  await app.open();
  await app.button('Cart').click();
  await expect(page.getByRole('group', { name: 'Graph' })).toContainText(
    "It is Shop's instance. One provider below has its own: Zurich overrides Currency.",
  );
});

test('selects a key, in sight, when its name is entered in the filter', async ({ page, app }) => {
  await app.open();
  const filter = page.getByRole('searchbox');
  await filter.fill('receipts');
  await filter.press('Enter');
  await expect(app.provider('<b>Oslo</b>')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('list', { name: 'Dependencies of Receipts' })).toBeVisible();

  await page.setViewportSize({ width: 375, height: 800 });
  await filter.fill('navig');
  await filter.press('Enter');
  await expect(app.button('Navigate')).toHaveAttribute('aria-current', 'true');
  await expect(app.button('Navigate')).toBeInViewport();
});

test('filters the timeline by key, and has the end of a scope and a value before and after', async ({
  page,
  app,
}) => {
  await app.open('?shelves=0');
  await app.tab('Timeline').click();
  await app.button('Toggle Berlin').click();
  await expect(app.rows.filter({ hasText: /endedBerlinBerlin was removed/ })).toHaveCount(1);
  await app.button('Switch user').click();
  await page.getByLabel('Filter events by key').fill('user');
  await expect(app.rows).toHaveText([/changedUserShopA new value$/]);
  await page.getByLabel('Show values and ids').check();
  await expect(app.rows).toHaveText([/"ada" → "ada!"$/]);
  await app.expectAccessible();
  await page.getByLabel('Filter events by key').fill('nothing');
  await expect(page.getByText('No event matches.')).toBeVisible();
});

test('tells what was built, loaded and disposed, and why', async ({ page, app }) => {
  await app.open('?shelves=0');
  await app.tab('Timeline').click();
  await expect(app.rows.filter({ hasText: 'loading' })).toHaveCount(0);
  await app.button('Clear').click();
  await app.button('Switch user').click();
  for (const text of [
    /loaded [\d.]+ m?sCatalogShopUser changed/,
    /builtCartZurichUser changed/,
    /disposedCartZurichUser changed/,
  ])
    await expect(app.rows.filter({ hasText: text })).toHaveCount(1);
  await expect(app.rows.filter({ hasText: /failedPrinter.*Tried againOut of paper/ })).not.toHaveCount(0);
  await app.provider('Zurich').click();
  await page.getByLabel('Only Zurich and below').check();
  await expect(app.rows.filter({ hasNotText: 'Zurich' })).toHaveCount(0);
});

for (const [width, colorScheme] of [
  [375, 'light'],
  [375, 'dark'],
  [700, 'light'],
  [1360, 'light'],
  [1360, 'dark'],
]) {
  test(`keeps the page still and the details in sight at ${width} px, ${colorScheme}`, async ({
    page,
    app,
  }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await app.open('?shelves=60');
    const panel = page.getByRole('region', { name: 'Service inspector' });
    await expect(app.provider('Shop')).toBeVisible();
    await page.evaluate(() => scrollTo(0, 100));
    const place = await panel.boundingBox();

    await page.getByRole('tree').hover();
    await page.mouse.wheel(0, 5000);
    await expect(app.provider('Shelf 60')).toBeInViewport();
    await app.provider('Shelf 60').click();
    await expect(
      page.getByRole('table', { name: 'Services in Shelf 60' }).locator('tbody tr').first(),
    ).toBeInViewport({ ratio: 1 });
    await page.keyboard.press('Home');
    await expect(app.provider('Shop')).toBeInViewport();
    await page.keyboard.press('End');
    await expect(app.provider('<b>Oslo</b>')).toBeInViewport();
    await app.expectAccessible();

    await app.rows.first().hover();
    await page.mouse.wheel(0, 5000);
    await expect(app.rows.last()).toBeInViewport();
    await page.keyboard.press('ArrowUp');
    await app.button('Cart').click();
    await expect(page.getByRole('listitem', { name: 'Currency, override in Zurich' })).toBeInViewport();
    await app.expectAccessible();
    await app.button('Switch user').dispatchEvent('click');
    await app.tab('Timeline').click();
    await expect(app.rows.first()).toBeInViewport();

    expect(await panel.boundingBox()).toEqual(place);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  });
}

test.describe('FloatingInspector', () => {
  test('opens from its button, and Escape gives the focus back', async ({ page, app }) => {
    await app.open('?floating');
    const dialog = page.getByRole('dialog', { name: 'Service inspector' });
    await expect(app.button('Inspect services')).toBeVisible();
    await expect(dialog).toHaveCount(0);
    await app.button('Inspect services').press('Enter');
    await expect(dialog).toBeFocused();
    await app.button('Switch user').press('Escape');
    await page.getByRole('searchbox').fill('zu');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('searchbox')).toHaveValue('');
    await app.expectAccessible();
    await page.keyboard.press('Escape');
    await expect(dialog).toHaveCount(0);
    await expect(app.button('Inspect services')).toBeFocused();
  });

  test('keeps its timeline when it is closed, adds to it, and hides values again', async ({ page, app }) => {
    await app.open('?floating&shelves=0');
    await app.button('Switch user').click();
    await app.button('Inspect services').click();
    await page.getByLabel('Show values and ids').check();
    await app.button('Switch user').click();
    await app.button('Close the inspector').click();
    await app.button('Switch user').click();
    await app.button('Inspect services').click();
    await app.tab('Timeline').click();
    await page.getByLabel('Filter events by key').fill('User');
    await expect(app.rows).toHaveText([/A new value$/, /A new value$/]);
    await page.getByLabel('Show values and ids').check();
    await expect(app.rows).toHaveText([/"ada!!" → "ada!!!"$/, /"ada!" → "ada!!"$/]);
  });

  test('opens again at the same tab, provider, key and filter', async ({ page, app }) => {
    await app.open('?floating');
    await app.button('Inspect services').click();
    await page.getByLabel('Filter providers').fill('Zurich');
    await app.provider('Zurich').click();
    await app.tab('Instance').click();
    await page.getByRole('combobox', { name: 'Service' }).selectOption({ label: 'Api' });
    await app.button('Close the inspector').click();
    await app.button('Inspect services').click();
    await expect(page.getByLabel('Filter providers')).toHaveValue('Zurich');
    await expect(app.provider('Zurich')).toHaveAttribute('aria-selected', 'true');
    await expect(page.locator('option:checked')).toHaveText('Api');
  });

  test('is resized and moved by mouse and keys, and stays in the viewport', async ({ page, app }) => {
    await app.open('?floating');
    await app.button('Inspect services').click();
    const dialog = page.getByRole('dialog');
    const drag = async (name, x, y) => {
      const handle = await app.button(name).boundingBox();
      await page.mouse.move(handle.x + 10, handle.y + 10);
      await page.mouse.down();
      await page.mouse.move(handle.x + 10 + x, handle.y + 10 + y, { steps: 3 });
      await page.mouse.up();
    };
    const { x, y, width, height } = await dialog.boundingBox();
    await drag('Resize the inspector', 200, -100);
    await page.keyboard.press('ArrowLeft');
    await drag('Move the service inspector', -300, -50);
    const box = { x: x - 124, y: y - 150, width: width - 176, height: height + 100 };
    await expect.poll(() => dialog.boundingBox()).toEqual(box);

    await app.button('Close the inspector').click();
    await app.button('Inspect services').click();
    expect(await dialog.boundingBox()).toEqual(box);
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.setViewportSize({ width: 375, height: 500 });
    await expect(dialog).toBeInViewport({ ratio: 1 });
    await expect(app.rows.first()).toBeInViewport();
  });
});
