/** What a browser keeps of a session by itself: pages in its back-forward cache, responses, and other tabs. */
import { expect } from '@playwright/test';
import { drive, NORTH, SOUTH, test } from './portal.ts';

/** Notes in the tab's storage what a page holds as it comes back from the back-forward cache. */
function recordRestored() {
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) sessionStorage.setItem('restored', document.getElementById('root').textContent);
  });
}

for (const [button, heading] of [
  [SOUTH, 'Mesa'],
  ['Sign out', 'Dealer portal'],
]) {
  test(`restores nothing of an account from the back-forward cache after "${button}"`, async ({
    page,
    portal,
  }) => {
    // The browser closes the sockets of a page that it caches, and Vite's is among them.
    portal.allowed.push(/Back-Forward Cache/);
    await page.addInitScript(recordRestored);
    // Chromium drops a cached page when a message comes for it. This stands for a browser that does not.
    await page.addInitScript(() => {
      BroadcastChannel.prototype.postMessage = () => {};
    });
    await portal.signIn(NORTH);
    await portal.expectPage('Fjord', 'Drifter');
    await page.goto('/dealerships/2');
    await portal.expectPage('Tundra', 'Lichen');
    await portal.button(button).click();
    await expect(page.getByRole('heading')).toHaveText(heading);

    portal.screens.length = 0;
    await page.evaluate(() => history.go(-2));
    await expect(async () => {
      expect(await page.evaluate(() => sessionStorage.getItem('restored'))).toBe('');
    }).toPass({ timeout: 15_000 });
    await expect(page.getByRole('heading')).toHaveText(heading);
    expect(portal.screens.flatMap(({ accounts }) => accounts)).not.toContain(NORTH);
  });
}

for (const button of [SOUTH, 'Sign out']) {
  test(`signs a duplicated tab out after "${button}" in the first`, async ({ page, context, portal }) => {
    await portal.signIn(NORTH);
    await portal.link('Orders').click();
    await expect(page).toHaveURL(/orders/);
    // Like a duplicate, a tab that a page opens starts with a copy of its sessionStorage.
    const [copy] = await Promise.all([
      context.waitForEvent('page'),
      page.evaluate(() => void open(location.href)),
    ]);
    await expect(copy.getByRole('status')).toHaveText('Feed live');
    await portal.expectOpenSockets(2);

    await portal.button(button).click();
    await expect(copy.getByRole('heading')).toHaveText('Dealer portal');
    expect(await drive(copy).token()).toBeNull();
    if (button === SOUTH) await portal.expectPage('Mesa', 'Coyote');
    await portal.expectOpenSockets(button === SOUTH ? 1 : 0);
  });
}

test('leaves a tab with a session of its own signed in', async ({ context, portal }) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  const other = drive(await context.newPage());
  await other.signIn(SOUTH);
  await other.expectPage('Mesa', 'Coyote');
  await other.button('Sign out').click();
  await portal.expectOpenSockets(1);
  await portal.link('Tundra').click();
  await portal.expectPage('Tundra', 'Lichen');
});

test('sends no more orders to a page that has not heard of the end of its session', async ({
  page,
  portal,
}) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  portal.allowed.push(/status of 401/);
  await portal.expireSession();
  await expect(page.getByRole('status')).toHaveText('Feed offline');
  await portal.expectOpenSockets(0);
});

test("lets the browser store none of an account's responses", async ({ page, portal }) => {
  const headers = new Set();
  page.on('response', (response) => {
    if (response.url().includes('/api/')) headers.add(response.headers()['cache-control']);
  });
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  expect(headers).toEqual(new Set(['no-store']));
});
