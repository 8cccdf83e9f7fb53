import { test as base, expect, type Route } from '@playwright/test';
import { collectFaults } from '../../../scripts/pageFaults.ts';
import { createAccounts } from '../mock/data.ts';

export const [NORTH, SOUTH] = createAccounts().keys();

/** Notes the account, town and models in the document after each change, hidden ones too. */
function recordScreens() {
  const texts = (selector) => [...document.querySelectorAll(selector)].map((node) => node.textContent);
  new MutationObserver(() =>
    window.noteScreen({
      accounts: texts('header strong'),
      links: texts('header a'),
      headings: texts('main h1'),
      models: texts('li strong'),
      compared: texts('[aria-live] span:not([role])').map((text) => text.match(/in (.*):/)?.[1]),
      alerts: texts('[role=alert] :is(h1, h2)'),
    }),
  ).observe(document, { subtree: true, childList: true, characterData: true });
}

function expectOneOwner({ accounts, links, headings, models, compared }) {
  expect(accounts.length).toBeLessThan(2);
  const sites = createAccounts().get(accounts[0]) ?? [];
  expect(links).toEqual(sites.map(({ town }) => town));
  const towns = [...createAccounts().values()].flat().map(({ town }) => town);
  const shown = headings.filter((heading) => towns.includes(heading));
  expect(links).toEqual(expect.arrayContaining([...shown, ...compared]));
  const stock = sites.find(({ town }) => town === shown[0])?.stock ?? [];
  expect(stock.map(({ model }) => model)).toEqual(expect.arrayContaining(models));
}

export function drive(page) {
  const button = (name) => page.getByRole('button', { name });
  const portal = {
    screens: [],
    requests: [],
    aborted: [],
    sockets: [],
    /** The console messages and error pages that a test provokes. */
    allowed: [],
    button,
    link: (name) => page.getByRole('link', { name, exact: true }),
    async signIn(account) {
      await page.goto('/');
      await button(account).click();
    },
    async expectPage(town, model) {
      await expect(page.getByRole('heading')).toHaveText([town]);
      await expect(page.getByRole('listitem').first()).toContainText(model);
      await expect(page.getByRole('status')).toHaveText('Feed live');
    },
    expectOpenSockets: (count) =>
      expect.poll(async () => (await (await page.request.get('/api/status')).json()).openSockets).toBe(count),
    /** Keeps the next request for a path waiting. */
    async hold(path) {
      let arrive: (route: Route) => void;
      const arrived = new Promise<Route>((resolve) => {
        arrive = resolve;
      });
      await page.route((url) => url.pathname === `/api${path}`, arrive, { times: 1 });
      return { arrived, release: async () => (await arrived).continue() };
    },
    /** Answers the next request for a path with a server error. */
    async failOnce(path) {
      portal.allowed.push(/status of 500/);
      const fail = (route) => route.fulfill({ status: 500 });
      await page.route((url) => url.pathname === `/api${path}`, fail, { times: 1 });
    },
    token: () => page.evaluate(() => sessionStorage.getItem('token')),
    /** Ends the session on the server, behind the page's back. */
    async expireSession() {
      const token = await portal.token();
      await page.request.delete('/api/session', { headers: { authorization: `Bearer ${token}` } });
    },
  };
  const noteIn = (list) => (request) => {
    const [, path] = new URL(request.url()).pathname.split(/^\/api/);
    if (path) list.push(`${request.method()} ${path}`);
  };
  page.on('request', noteIn(portal.requests));
  page.on('requestfailed', noteIn(portal.aborted));
  page.on('websocket', (socket) => socket.url().includes('/api/') && portal.sockets.push(socket));
  return portal;
}

/** Each test ends signed out, with the page still open, and is then checked for mixed data and open sockets. */
export const test = base.extend({
  portal: async ({ page }, use) => {
    const faults = collectFaults(page);
    const portal = drive(page);
    await page.exposeFunction('noteScreen', (screen) => portal.screens.push(screen));
    await page.addInitScript(recordScreens);
    await use(portal);

    if (await portal.button('Sign out').isVisible()) await portal.button('Sign out').click();
    await expect(page.getByRole('heading')).toHaveText('Dealer portal');
    await portal.expectOpenSockets(0);
    expect(portal.screens.length).toBeGreaterThan(0);
    portal.screens.forEach(expectOneOwner);
    faults.push(...portal.screens.flatMap(({ alerts }) => alerts));
    expect(faults.filter((fault) => !portal.allowed.some((pattern) => pattern.test(fault)))).toEqual([]);
  },
});
