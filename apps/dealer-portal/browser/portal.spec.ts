import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { NORTH, SOUTH, test } from './portal.ts';

const SIGN_IN = [
  'POST /session',
  'GET /session',
  'GET /dealerships',
  'GET /dealerships/1',
  'GET /dealerships/1/stock',
].sort();

const accountsIn = (screens) => new Set(screens.flatMap(({ accounts }) => accounts));

test('asks for everything once, and keeps one socket across the pages of a dealership', async ({
  page,
  portal,
}, { project }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await portal.link('Orders').click();
  await expect(page.getByText('from the showroom').first()).toBeVisible();
  await portal.link('Stock').click();
  await portal.expectPage('Fjord', 'Drifter');
  expect(portal.requests.sort()).toEqual(SIGN_IN);
  // StrictMode runs effects twice.
  expect(portal.sockets).toHaveLength(project.name === 'development' ? 2 : 1);
  await portal.expectOpenSockets(1);
});

test('moves the feed with the dealership, and keeps the queries of the session', async ({ page, portal }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  portal.requests.length = 0;
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
  await portal.expectOpenSockets(1);
  await page.goBack();
  await portal.expectPage('Fjord', 'Drifter');
  await portal.expectOpenSockets(1);
  expect(portal.requests).toEqual(['GET /dealerships/2', 'GET /dealerships/2/stock', 'GET /dealerships/1']);
});

test('starts afresh for another account at the same address', async ({ portal }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  portal.requests.length = 0;
  await portal.button(SOUTH).click();
  await portal.expectPage('Mesa', 'Coyote');
  expect(portal.requests.sort()).toEqual(['DELETE /session', ...SIGN_IN]);
  await portal.expectOpenSockets(1);
});

// The first is a loader's request, and the second a suspending query's.
for (const path of ['/dealerships/2', '/dealerships/2/stock']) {
  test.describe(`while ${path} is loading`, () => {
    let held;
    test.beforeEach(async ({ portal }) => {
      await portal.signIn(NORTH);
      await portal.expectPage('Fjord', 'Drifter');
      held = await portal.hold(path);
      await portal.link('Tundra').click();
      await held.arrived;
    });

    test('the old page stays live, until the new one is there', async ({ portal }) => {
      await portal.expectPage('Fjord', 'Drifter');
      await portal.expectOpenSockets(1);
      await held.release();
      await portal.expectPage('Tundra', 'Lichen');
      expect(portal.requests.filter((request) => request === `GET ${path}`)).toHaveLength(1);
    });

    test('another dealership takes its place', async ({ portal }) => {
      await portal.link('Taiga').click();
      await portal.expectPage('Taiga', 'Larch');
      await held.release();
      await portal.expectOpenSockets(1);
      expect(portal.sockets.filter((socket) => socket.url().includes('/2/'))).toEqual([]);
    });

    test('the old dealership can be kept', async ({ page, portal }) => {
      await portal.link('Orders').click();
      await held.release();
      await expect(page.getByText('from the showroom').first()).toBeVisible();
      await expect(page.getByRole('heading')).toHaveText('Fjord');
      await portal.expectOpenSockets(1);
    });

    test('another account gets its own answer to the same request', async ({ portal }) => {
      await portal.button(SOUTH).click();
      await portal.expectPage('Mesa', 'Coyote');
      await expect.poll(() => portal.aborted).toEqual([`GET ${path}`]);
      await portal.link('Lagoon').click();
      await portal.expectPage('Lagoon', 'Heron');
    });

    test('signing out aborts it', async ({ portal }) => {
      await portal.button('Sign out').click();
      await expect.poll(() => portal.aborted).toEqual([`GET ${path}`]);
    });
  });
}

for (const path of ['/session', '/dealerships', '/dealerships/1', '/dealerships/1/stock']) {
  test(`never shows an account that was given up while ${path} was loading`, async ({ portal }) => {
    const held = await portal.hold(path);
    await portal.signIn(NORTH);
    await held.arrived;
    if (path === '/session') {
      // Signing in has the same path, and comes first.
      const next = await portal.hold(path);
      await held.release();
      await next.arrived;
    }
    await portal.button(SOUTH).click();
    await portal.expectPage('Mesa', 'Coyote');
    await expect.poll(() => portal.aborted).toContain(`GET ${path}`);
    expect(accountsIn(portal.screens)).toEqual(new Set([SOUTH]));
  });
}

test('follows a link of the old account, pressed while the new one loads, as the new one', async ({
  portal,
}) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  const held = await portal.hold('/dealerships/1');
  await portal.button(SOUTH).click();
  await held.arrived;
  await portal.link('Tundra').click();
  await portal.expectPage('Lagoon', 'Heron');
});

test('shows nothing of a session to whoever goes back after it', async ({ page, portal }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  await portal.button('Sign out').click();
  await portal.expectOpenSockets(0);
  await expect(page).toHaveURL('/sign-in');
  portal.screens.length = 0;
  await page.goBack();
  await expect(page).toHaveURL(/sign-in\?next=/);
  await portal.button(SOUTH).click();
  await portal.expectPage('Mesa', 'Coyote');
  expect(accountsIn(portal.screens)).toEqual(new Set([SOUTH]));
});

test('keeps accounts and dealerships apart through 150 hasty clicks', async ({ page, portal }) => {
  test.slow();
  // One account has no third dealership, and a request may cross its session's end.
  portal.allowed.push(/status of 40[14]/, /no such page/, /WebSocket connection .* failed/);
  // If that is a Refresh, its page throws the redirect. React logs that, or reports it if the page has gone by then.
  portal.allowed.push(/factory: CurrentDealership/);
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  await page.evaluate(async () => {
    addEventListener('error', (event) => event.error?.cause?.cause?.status === 302 && event.preventDefault());
    let seed = 7;
    const below = (limit) => {
      seed = (seed * 48271) % 2147483647;
      return seed % limit;
    };
    for (let clicks = 0; clicks < 150; clicks++) {
      const targets = document.querySelectorAll('nav a, form button, section button');
      targets[below(targets.length)]?.click();
      await new Promise((resolve) => setTimeout(resolve, [0, 0, 10, 100, 220, 430, 900][below(7)]));
    }
  });
  await expect(page.getByRole('progressbar')).toBeHidden();
  expect(accountsIn(portal.screens)).toEqual(new Set([NORTH, SOUTH]));
  await expect(async () => {
    await page.locator('form button').first().click({ timeout: 2000 });
    await expect(page.getByRole('listitem').first()).toBeVisible();
  }).toPass();
  await portal.expectOpenSockets(1);
});

test('lets a service navigate to the order that it placed', async ({ page, portal }) => {
  await portal.signIn(SOUTH);
  await portal.button('Order').last().click();
  await expect(page).toHaveURL('/dealerships/1/orders');
  await expect(page.getByText(/Mirage No. \d+, from the portal/)).toBeVisible();
});

test('stays where it is if the page that placed an order has been left', async ({ page, portal }) => {
  const held = await portal.hold('/dealerships/1/orders');
  await portal.signIn(NORTH);
  await portal.button('Order').first().click();
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
  await Promise.all([page.waitForEvent('requestfinished'), held.release()]);
  await portal.expectOpenSockets(1);
  await expect(page).toHaveURL('/dealerships/2');
});

for (const [caller, path, press] of [
  ['a loader', '/dealerships/2', (portal) => portal.link('Tundra').click()],
  ['a query', '/dealerships/2/stock', (portal) => portal.link('Tundra').click()],
  ['a fetcher', '/dealerships/2', (portal) => portal.button('Compare with Tundra').click()],
  ['a reload', '/dealerships/1', (portal) => portal.button('Refresh').click()],
  ['a mutation', '/dealerships/1/orders', (portal) => portal.button('Order').first().click()],
]) {
  test(`follows the redirect that a service throws under ${caller}`, async ({ page, portal }) => {
    // React and the router log whatever reaches a boundary in a render.
    portal.allowed.push(/status of 401/, /Response|factory: CurrentDealership/);
    await portal.signIn(NORTH);
    await portal.expectPage('Fjord', 'Drifter');
    const held = await portal.hold(path);
    await press(portal);
    await held.arrived;
    await portal.expireSession();
    await held.release();
    await expect(page).toHaveURL(/sign-in\?next=/);
    await portal.expectOpenSockets(0);
    await portal.button(NORTH).click();
    if (['a loader', 'a query'].includes(caller)) await portal.expectPage('Tundra', 'Lichen');
    else await portal.expectPage('Fjord', 'Drifter');
  });
}

test('says that a dealership does not exist, and goes on', async ({ page, portal }) => {
  portal.allowed.push(/status of 404/, /no such page/);
  await portal.signIn(SOUTH);
  await portal.expectPage('Mesa', 'Coyote');
  await page.goto('/dealerships/3');
  await expect(page.getByRole('alert')).toContainText('There is no such page');
  await portal.link('Lagoon').click();
  await portal.expectPage('Lagoon', 'Heron');
});
