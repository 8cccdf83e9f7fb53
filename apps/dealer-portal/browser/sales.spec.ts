import { expect } from '@playwright/test';
import { drive, NORTH, SOUTH, test } from './portal.ts';

test.beforeEach(async ({ portal }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  portal.requests.length = portal.sockets.length = 0;
});

test('reloads the dealership behind the page, and keeps its socket', async ({ page, portal }) => {
  const figure = page.getByText('Sold here');
  const before = await figure.innerText();
  await portal.button('Order').first().click();
  await expect(page).toHaveURL(/orders/);
  const held = await portal.hold('/dealerships/1');
  await portal.button('Refresh').click();
  await held.arrived;
  await expect(portal.button('Refresh')).toBeDisabled();
  await expect(figure).toHaveText(before);
  await held.release();
  await expect(figure).not.toHaveText(before);
  await expect(portal.button('Refresh')).toBeEnabled();
  expect(portal.requests).toEqual(['POST /dealerships/1/orders', 'GET /dealerships/1']);
  expect(portal.sockets).toEqual([]);
});

test('fetches another dealership without leaving this one, and loads it once', async ({ page, portal }) => {
  await portal.button('Compare with Tundra').click();
  await expect(page.getByText(/Sold in Tundra: \d/)).toBeVisible();
  await portal.expectPage('Fjord', 'Drifter');
  expect(portal.sockets).toEqual([]);
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
  expect(portal.requests).toEqual(['GET /dealerships/2', 'GET /dealerships/2/stock']);
});

test("does not give one account what another's fetcher has loaded", async ({ page, portal }) => {
  await portal.button('Compare with Tundra').click();
  await expect(page.getByText('Sold in Tundra')).toBeVisible();
  await portal.button(SOUTH).click();
  await portal.expectPage('Mesa', 'Coyote');
  await portal.button('Compare with Lagoon').click();
  await expect(page.getByText('Sold in Lagoon')).toBeVisible();
});

test("does not show the next account's figure on the page of the last, while that is still there", async ({
  page,
  portal,
}) => {
  const held = await portal.hold('/dealerships/1');
  await portal.button(SOUTH).click();
  await held.arrived;
  const answered = page.waitForResponse('**/api/dealerships/2');
  await portal.button('Compare with Tundra').click();
  await answered;
  await expect(page.locator('[aria-busy=false]')).toBeVisible();
  await expect(page.getByRole('heading')).toHaveText('Fjord');
  await expect(page.getByText('Sold in')).toBeHidden();
  await held.release();
  await portal.expectPage('Mesa', 'Coyote');
});

for (const [button, path] of [
  ['Refresh', '/dealerships/1'],
  ['Compare with Tundra', '/dealerships/2'],
]) {
  test(`aborts "${button}" when the account is switched`, async ({ page, portal }) => {
    const held = await portal.hold(path);
    await portal.button(button).click();
    await held.arrived;
    await portal.button(SOUTH).click();
    await portal.expectPage('Mesa', 'Coyote');
    await expect.poll(() => portal.aborted).toEqual([`GET ${path}`]);
    await expect(portal.button('Refresh')).toBeEnabled();
    await expect(page.getByRole('alert')).toBeHidden();
  });
}

test('places one order for a double click', async ({ page, portal }) => {
  // Both clicks come before React has disabled the button.
  await portal
    .button('Order')
    .first()
    .evaluate((button) => {
      button.click();
      button.click();
    });
  await expect(page).toHaveURL(/orders/);
  expect(portal.requests).toEqual(['POST /dealerships/1/orders']);
});

for (const where of ['this tab', 'another tab']) {
  test(`compares with the new figure after an order in ${where}`, async ({ page, context, portal }) => {
    const figure = async () => Number((await page.getByText('Sold in Tundra').innerText()).match(/\d+/)[0]);
    await portal.button('Compare with Tundra').click();
    const before = await figure();

    const tab = where === 'this tab' ? portal : drive(await context.newPage());
    if (tab !== portal) await tab.signIn(NORTH);
    await tab.link('Tundra').click();
    await tab.expectPage('Tundra', 'Lichen');
    await tab.button('Order').first().click();
    await expect(tab.link('Orders')).toHaveClass('active');
    await (tab === portal ? tab.link('Fjord') : tab.button('Sign out')).click();

    await portal.button('Compare with Tundra').click();
    await expect.poll(figure).toBeGreaterThan(before);
  });
}
