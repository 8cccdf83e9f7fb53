import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin, PreviewServer, ViteDevServer } from 'vite';
import { type WebSocket, WebSocketServer } from 'ws';
import { createAccounts, type Site } from './data.ts';

const LATENCY_MS = 200;
const ORDER_EVERY_MS = 3000;

/** Serves `/api` from Vite's own server, in development and in `vite preview`. It asks for no password. */
export const mockApi = (): Plugin => ({
  name: 'mock-api',
  configureServer: serve,
  configurePreviewServer: serve,
});

function serve({ middlewares, httpServer }: ViteDevServer | PreviewServer): void {
  const accounts = createAccounts();
  const sessions = new Map<string, string>();
  const feeds = new Map<WebSocket, { site: Site; token: string }>();
  let lastOrder = 1000;

  const sitesOf = (token: string) => accounts.get(sessions.get(token) ?? '');

  function addOrder(site: Site, model: string, source: string): void {
    site.sold++;
    site.orders = [{ number: ++lastOrder, model, source }, ...site.orders].slice(0, 8);
    for (const [socket, feed] of feeds) if (feed.site === site) socket.send(JSON.stringify(site.orders));
  }

  /** A socket's token is checked only as it opens, so the session's sockets have to be closed here. */
  function endSession(token: string): void {
    sessions.delete(token);
    for (const [socket, feed] of feeds) if (feed.token === token) socket.close();
  }

  function answer({ method, url = '', headers }: IncomingMessage): [status: number, body?: unknown] {
    const [path = '', query] = url.split('?');
    const params = new URLSearchParams(query);
    const route = `${method} ${path.replace(/^\/dealerships\/[^/]+/, '/dealerships/:id')}`;
    if (route === 'GET /status') return [200, { openSockets: feeds.size }];
    if (route === 'POST /session') {
      const [token, account] = [randomUUID(), params.get('account') ?? ''];
      if (!accounts.has(account)) return [404];
      sessions.set(token, account);
      return [200, token];
    }

    const token = headers.authorization?.replace('Bearer ', '') ?? '';
    const sites = sitesOf(token);
    if (!sites) return [401];
    if (route === 'GET /session') return [200, { name: sessions.get(token) }];
    if (route === 'DELETE /session') return [200, endSession(token)];
    if (route === 'GET /dealerships') return [200, sites.map(({ id, town }) => ({ id, town }))];

    const site = sites.find(({ id }) => id === path.split('/')[2]);
    if (!site) return [404];
    if (route === 'GET /dealerships/:id') return [200, { id: site.id, town: site.town, sold: site.sold }];
    if (route === 'GET /dealerships/:id/stock') return [200, site.stock];
    const car = site.stock.find(({ model }) => model === params.get('model'));
    if (route === 'POST /dealerships/:id/orders' && car) return [200, addOrder(site, car.model, 'portal')];
    return [404];
  }

  middlewares.use('/api', async (request, response) => {
    await sleep(LATENCY_MS);
    const [status, body = null] = answer(request);
    // All accounts use the same addresses. On Back, a browser would give one the stored answer of another.
    response
      .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
      .end(JSON.stringify(body));
  });

  const sockets = new WebSocketServer({ noServer: true });
  httpServer?.on('upgrade', (request: IncomingMessage, stream, head) => {
    // Vite's own socket arrives here too.
    if (!request.url?.startsWith('/api/')) return;
    const token = request.headers['sec-websocket-protocol'] ?? '';
    const site = sitesOf(token)?.find(({ id }) => request.url === `/api/dealerships/${id}/orders`);
    if (!site) return stream.destroy();
    sockets.handleUpgrade(request, stream, head, (socket) => {
      const walkIn = () => addOrder(site, site.stock[lastOrder % site.stock.length]?.model ?? '', 'showroom');
      const timer = setInterval(walkIn, ORDER_EVERY_MS);
      feeds.set(socket, { site, token });
      socket.send(JSON.stringify(site.orders));
      socket.on('error', console.error).on('close', () => {
        clearInterval(timer);
        feeds.delete(socket);
      });
    });
  });
}
