/** A showroom's customers, with and without a browser, and what its database reports. */
import { type APIRequestContext, devices, expect, type Locator, type Page } from '@playwright/test';

/** React Router does not stream to bots, which it takes Node and a headless browser for. */
export const { userAgent } = devices['Desktop Chrome'];

interface Health {
  startedAt: string;
  connections: { opened: number; released: number };
  queries: Record<string, number>;
}

export const healthOf = async (origin: string): Promise<Health> => (await fetch(`${origin}/health`)).json();

/** A request's scope opens one connection, and releases it when it is disposed. */
export const expectOpenScopes = (origin: string, count: number): Promise<void> =>
  expect
    .poll(async () => {
      const { opened, released } = (await healthOf(origin)).connections;
      return opened - released;
    })
    .toBe(count);

/** The scopes and the queries that `work` causes. Waits until those scopes are disposed. */
export async function costOf(origin: string, work: () => Promise<unknown>): Promise<Record<string, number>> {
  await expectOpenScopes(origin, 0);
  const before = await healthOf(origin);
  await work();
  await expectOpenScopes(origin, 0);
  const { connections, queries } = await healthOf(origin);
  const cost = { scopes: connections.opened - before.connections.opened };
  for (const [name, count] of Object.entries(queries)) {
    if (count !== before.queries[name]) cost[name] = count - (before.queries[name] ?? 0);
  }
  return cost;
}

/** What a browser without scripts would post for the page's form that has `field`, and where to. */
export function formIn(html: string, field: string, value: string): { path: string; body: FormData } {
  const form = html.match(/<form.*?<\/form>/gs)?.find((text) => text.includes(`name="${field}"`)) ?? '';
  const body = new FormData();
  for (const [input] of form.matchAll(/<input[^>]*type="hidden"[^>]*>/g)) {
    const attribute = (name) => input.match(new RegExp(` ${name}="([^"]*)"`))?.[1].replaceAll('&quot;', '"');
    body.set(attribute('name'), attribute('value') ?? '');
  }
  body.set(field, value);
  return { path: form.match(/action="([^"]*)"/)?.[1] ?? '', body };
}

/** Returns the session's cookie. */
export async function signInByForm(origin: string, name: string): Promise<string> {
  const url = `${origin}/sign-in`;
  const { body } = formIn(await (await fetch(url)).text(), 'name', name);
  const response = await fetch(url, { method: 'POST', body, headers: { origin }, redirect: 'manual' });
  await response.text();
  return response.headers.getSetCookie()[0].split(';')[0];
}

/** Signs in with a browser's cookies, but without any of its pages. */
export async function signInUnheard(browser: APIRequestContext, origin: string, name: string): Promise<void> {
  const url = `${origin}/sign-in`;
  const { body } = formIn(await (await browser.get(url)).text(), 'name', name);
  await browser.post(url, { multipart: body, headers: { origin }, maxRedirects: 0 });
}

export const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).first().click();

export const draftOn = (page: Page): Locator => page.getByLabel('Your enquiry');

/** The text is in the box, and in the link that sends it, which takes the page's scripts. */
export async function expectDraft(page: Page, text: string): Promise<void> {
  const link = page.getByRole('link', { name: 'Send by email' });
  await expect.poll(async () => new URL(await link.getAttribute('href')).searchParams.get('body')).toBe(text);
  await expect(draftOn(page)).toHaveValue(text);
}

export async function submitName(page: Page, name: string): Promise<void> {
  await page.getByLabel('Your name').fill(name);
  await page.getByRole('button', { name: 'Sign in' }).click();
}

export async function signIn(page: Page, name: string): Promise<void> {
  await submitName(page, name);
  await expect(page.getByRole('main').getByRole('status')).toContainText(`for-${name.toLowerCase()}`);
}
