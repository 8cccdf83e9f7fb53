/** The scopes that loaders and components share: the app, a session inside it, a dealership inside that. */
import { type MiddlewareFunction, redirect } from 'react-router';
import { createScope, type Scope } from 'react-service-tree';
import { Auth } from './services/Auth.ts';
import { appServices, dealershipServices, sessionServices } from './services/bindings.ts';

/** What a loader hands to its provider. The key resets what components keep from the scope before. */
export type RouteScope = { key: string; scope: Scope };

export const app = createScope(appServices, { name: 'app' });

const open = new Map<string, Scope>();
const sessionKey = () => `${app.get(Auth).token}`;
const dealershipKey = (id: string | undefined) => `${sessionKey()}/${id}`;

function openScope(key: string, create: () => Scope): RouteScope {
  const scope = open.get(key) ?? create();
  open.set(key, scope);
  return { key, scope };
}

export function openSession(): RouteScope {
  const { token } = app.get(Auth);
  if (!token) throw redirect('/sign-in');
  return openScope(sessionKey(), () => createScope(sessionServices(token), { parent: app, name: 'session' }));
}

export function openDealership(id: string): RouteScope {
  const parent = openSession().scope;
  return openScope(dealershipKey(id), () =>
    createScope(dealershipServices(id), { parent, name: 'dealership' }),
  );
}

/** Waits for a navigation to end, since one that is given up stays on the page that it meant to leave. */
export const closeLeftScopes: MiddlewareFunction = async ({ request, params }, next) => {
  await next();
  if (request.signal.aborted || request.method !== 'GET') return;
  for (const [key, scope] of open) {
    if (key === sessionKey() || key === dealershipKey(params.id)) continue;
    open.delete(key);
    // The old page is still on screen, and stays there while the new one suspends.
    scope.dispose({ whenUnused: true }).catch(console.error);
  }
};
