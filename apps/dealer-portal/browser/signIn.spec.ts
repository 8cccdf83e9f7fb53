import { expect } from '@playwright/test';
import { NORTH, SOUTH, test } from './portal.ts';

test('follows a deep link after signing in', async ({ page, portal }) => {
  await page.goto('/dealerships/2/orders?from=mail#latest');
  await portal.button(NORTH).click();
  await expect(page.getByRole('heading')).toHaveText('Tundra');
  await expect(page).toHaveURL('/dealerships/2/orders?from=mail#latest');
});

test('shows the app, and not the sign-in page, to whoever goes back after signing in', async ({
  page,
  portal,
}) => {
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  portal.screens.length = 0;
  const entry = () => page.evaluate(() => navigation.currentEntry.index);
  const last = await entry();
  await page.goBack();
  await expect(page).toHaveURL('/dealerships/1');
  await portal.expectPage('Fjord', 'Drifter');
  // A redirect that added an entry would keep the user from ever going further back.
  expect(await entry()).toBe(last - 1);
  expect(portal.screens.filter(({ accounts }) => !accounts.length)).toEqual([]);
});

test('goes to the first dealership if the link is not one of its pages', async ({
  page,
  portal,
  baseURL,
}) => {
  // The same server under another name is another origin.
  const other = `${baseURL?.replace('http://127.0.0.1', '//localhost')}/dealerships/2`;
  for (const next of [`http:${other}`, other, `/.${other}`, 'http://', '/sign-out']) {
    await page.goto(`/sign-in?${new URLSearchParams({ next })}`);
    await portal.button(NORTH).click();
    await expect(page).toHaveURL('/dealerships/1');
    await portal.expectPage('Fjord', 'Drifter');
    await portal.button('Sign out').click();
    await expect(page).toHaveURL('/sign-in');
  }
});

test('ends the old session on the server when the account is switched', async ({ page, portal }) => {
  const statusOf = async (token) =>
    (await page.request.get('/api/session', { headers: { authorization: `Bearer ${token}` } })).status();
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  const old = await portal.token();
  await portal.button(SOUTH).click();
  await portal.expectPage('Mesa', 'Coyote');
  await expect.poll(() => statusOf(old)).toBe(401);
  expect(await statusOf(await portal.token())).toBe(200);
});

test('keeps the new account when the page of the old one is refused', async ({ page, portal }) => {
  portal.allowed.push(/status of 401/);
  await portal.signIn(NORTH);
  await portal.expectPage('Fjord', 'Drifter');
  const held = await portal.hold('/dealerships/1');
  const ended = page.waitForResponse((response) => response.request().method() === 'DELETE');
  await portal.button(SOUTH).click();
  await Promise.all([held.arrived, ended]);
  const refused = page.waitForResponse((response) => response.status() === 401);
  await portal.button('Order').first().click();
  await refused;
  await held.release();
  await portal.expectPage('Mesa', 'Coyote');
});
