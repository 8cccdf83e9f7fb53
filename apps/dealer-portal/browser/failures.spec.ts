import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { NORTH, SOUTH, test } from './portal.ts';

// React and the router log whatever reaches a boundary in a render.
const ERROR_PAGE = [/could not be loaded/, /Response/];

for (const path of ['/dealerships', '/dealerships/1', '/dealerships/1/stock']) {
  test(`tries ${path} again in place`, async ({ page, portal }) => {
    portal.allowed.push(...ERROR_PAGE);
    await portal.failOnce(path);
    await portal.signIn(NORTH);
    await expect(page.getByRole('alert')).toContainText('could not be loaded');
    await portal.button('Try again').click();
    await portal.expectPage('Fjord', 'Drifter');
    expect(portal.requests.filter((request) => request === `GET ${path}`)).toHaveLength(2);
  });
}

test('keeps the dealership when its stock fails, and asks again at the next visit', async ({
  page,
  portal,
}) => {
  portal.allowed.push(...ERROR_PAGE);
  await portal.failOnce('/dealerships/1/stock');
  await portal.signIn(NORTH);
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  await expect(page.getByRole('status')).toHaveText('Feed live');
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
  await portal.link('Fjord').click();
  await portal.expectPage('Fjord', 'Drifter');
});

test('says beside the car that its order failed, and takes the next', async ({ page, portal }) => {
  await portal.failOnce('/dealerships/1/orders');
  await portal.signIn(NORTH);
  const car = page.getByRole('listitem').filter({ hasText: 'Glacier' });
  await car.getByRole('button').click();
  await expect(car.getByRole('alert')).toContainText('The order failed');
  await expect(page.getByRole('alert')).toHaveCount(1);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await car.getByRole('button').click();
  await expect(page.getByText(/Glacier No. \d+, from the portal/).first()).toBeVisible();
});

for (const [button, path] of [
  ['Refresh', '/dealerships/1'],
  ['Compare with Tundra', '/dealerships/2'],
]) {
  test(`keeps the page when "${button}" fails, and tries again`, async ({ page, portal }) => {
    await portal.signIn(NORTH);
    await portal.expectPage('Fjord', 'Drifter');
    await portal.failOnce(path);
    await portal.button(button).click();
    await expect(page.getByRole('alert')).toContainText('figure could not be');
    await portal.expectPage('Fjord', 'Drifter');
    await Promise.all([page.waitForResponse((response) => response.ok()), portal.button(button).click()]);
    await expect(page.getByRole('alert')).toBeHidden();
  });
}

for (const link of ['Orders', 'Tundra']) {
  test(`says that an order failed to a user who has gone on to ${link}`, async ({ page, portal }) => {
    portal.allowed.push(/status of 500/);
    const held = await portal.hold('/dealerships/1/orders');
    await portal.signIn(NORTH);
    await portal.button('Order').first().click();
    await portal.link(link).click();
    await expect(portal.link('Stock').and(page.locator('.active[href$="/1"]'))).toBeHidden();
    await (await held.arrived).fulfill({ status: 500 });
    await expect(page.getByRole('alert')).toContainText('The order failed: Drifter, for Fjord.');
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    if (link === 'Orders') await portal.button('Dismiss').click();
    else await portal.button(SOUTH).click();
    await expect(page.getByRole('alert')).toBeHidden();
  });
}

test('says that an order failed while offline, and does not send it later', async ({
  page,
  context,
  portal,
}) => {
  portal.allowed.push(/ERR_INTERNET_DISCONNECTED/);
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  await context.setOffline(true);
  await portal.button('Order').first().click();
  await expect(page.getByRole('alert')).toContainText('The order failed');
  await context.setOffline(false);
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
  expect(portal.requests.filter((request) => request.endsWith('/orders'))).toHaveLength(1);
});

test('says that the orders could not be loaded if the feed cannot connect, and tries again', async ({
  page,
  portal,
}) => {
  let isDown = true;
  await page.routeWebSocket(/\/api\//, (socket) => (isDown ? socket.close() : socket.connectToServer()));
  await portal.signIn(NORTH);
  await portal.link('Orders').click();
  await expect(page.getByRole('alert')).toContainText('The orders could not be loaded');
  await expect(page.getByText('No orders yet')).toBeHidden();
  isDown = false;
  await portal.button('Try again').click();
  await expect(page.getByRole('status')).toHaveText('Feed live');
  await expect(page.getByRole('alert')).toBeHidden();
});

test("has no page at the address of a comparison's data", async ({ page, portal }) => {
  portal.allowed.push(/no such page/);
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  await page.goto('/compare/2');
  await expect(page.getByRole('alert')).toContainText('There is no such page');
  await portal.link('Back to the start').click();
  await expect(page.getByRole('heading')).toHaveText('Choose a dealership');
});
