/** What both showrooms do with a request's scope. */
import { expect, test } from '@playwright/test';
import type { Running } from '../support/server.ts';
import { costOf, expectOpenScopes, formIn, signInByForm, userAgent } from './client.ts';

export function testRequests(server: () => Running): void {
  test('disposes the scope after a redirect, a HEAD request and a whole stream', async () => {
    const { origin } = server();
    const headers = { cookie: await signInByForm(origin, 'Eve') };
    const cost = await costOf(origin, async () => {
      for (const [path, signIn] of [
        ['/', '/sign-in'],
        ['/price-list', '/sign-in?next=%2Fprice-list'],
      ]) {
        const response = await fetch(origin + path, { redirect: 'manual' });
        expect(response.headers.get('Location')).toBe(signIn);
        await response.text();
        expect((await fetch(origin + path, { method: 'HEAD', headers })).status).toBe(200);
      }
      const list = await (await fetch(`${origin}/price-list`, { headers })).text();
      expect(list).toMatch(/^Prices for Eve\n.*for-eve\n$/s);
    });
    expect(cost.scopes).toBe(5);
  });

  test('disposes the scope when a handler or its stream fails', async () => {
    const { origin } = server();
    const cost = await costOf(origin, async () => {
      expect((await fetch(`${origin}/probe?how=throw`)).status).toBe(500);
      await expect(fetch(`${origin}/probe?how=break`).then((response) => response.text())).rejects.toThrow();
    });
    expect(cost).toEqual({ scopes: 2 });
  });

  for (const how of ['hang', 'stream']) {
    test(`keeps the scope until the client leaves a response that never ends: ${how}`, async () => {
      const { origin } = server();
      const client = new AbortController();
      const response = fetch(`${origin}/probe?how=${how}`, { signal: client.signal });
      if (how === 'stream') await (await response).body.getReader().read();
      else response.catch(() => {});
      await expectOpenScopes(origin, 1);
      client.abort();
      await expectOpenScopes(origin, 0);
    });
  }
}

const USERS = Array.from({ length: 20 }, (_, index) => `customer${10 + index}`);

export function testCrowd(server: () => Running): void {
  test('keeps 200 overlapping requests of 20 users apart, and disposes every scope', async () => {
    const { origin, errors } = server();
    const cookies = await Promise.all(USERS.map((user) => signInByForm(origin, user)));
    const pageOf = async (cookie) => (await fetch(origin, { headers: { cookie } })).text();
    const reserve = (await Promise.all(cookies.map(pageOf))).map((page) => formIn(page, 'car', 'comet'));
    const logged = errors().length;

    /** Each user's ten requests. `leave` is when the client goes: after so many milliseconds, or in mid-stream. */
    const visitsOf = (index: number) => [
      { path: '/', shows: 'for-' },
      { path: '/', shows: 'for-' },
      { path: '/price-list', shows: 'for-' },
      { path: '/cars/comet', shows: '' },
      { path: '/cars/hauler', shows: '' },
      { ...reserve[index], shows: 'for-' },
      { path: '/', leave: 'mid-stream' },
      { path: '/price-list', leave: 'mid-stream' },
      { path: '/', leave: 5 + index * 40 },
      { ...reserve[index], leave: 5 + index * 40 },
    ];

    async function visit(index: number, { path, body, shows, leave }): Promise<void> {
      const client = new AbortController();
      if (typeof leave === 'number') setTimeout(() => client.abort(), leave);
      let text = '';
      try {
        const response = await fetch(origin + path, {
          method: body ? 'POST' : 'GET',
          body,
          headers: { cookie: cookies[index], origin, 'User-Agent': userAgent },
          signal: client.signal,
        });
        expect(response.status).toBe(200);
        for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
          text += chunk;
          if (leave === 'mid-stream') break;
        }
      } catch (error) {
        if (error.name !== 'AbortError') throw error;
      }
      client.abort();
      expect(text.match(/customer\d\d/g)?.filter((user) => user !== USERS[index]) ?? []).toEqual([]);
      // The offer comes last, and fails if the scope is disposed before it.
      if (!leave) expect(text).toContain(shows + USERS[index]);
    }

    const { scopes } = await costOf(origin, () => {
      const visits = USERS.flatMap((_, index) => visitsOf(index).map((request) => visit(index, request)));
      expect(visits).toHaveLength(200);
      return Promise.all(visits);
    });
    // A client that leaves early may not have reached the server.
    expect(scopes).toBeGreaterThanOrEqual(160);
    expect(errors().slice(logged)).not.toMatch(/unhandled|uncaught/i);
  });
}
