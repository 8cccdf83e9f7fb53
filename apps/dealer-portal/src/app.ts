/** The one scope that loaders and components share. */
import { QueryClient } from '@tanstack/react-query';
import { replace } from 'react-router';
import { createScope, given, type QueryLike } from 'react-service-tree';
import { withReturn } from './redirects.ts';
import { Auth } from './services/Auth.ts';
import { SessionToken, services } from './services/bindings.ts';

export const app = createScope(services, { name: 'app' });

/** The token of whoever is signed in. Sends anyone else to sign in. */
export function tokenFor(request: Request): string {
  const { token } = app.get(Auth);
  if (token) return token;
  const url = new URL(request.url);
  // The router leaves the fragment out of a request.
  if (url.pathname === location.pathname) url.hash = location.hash;
  throw replace(withReturn('/sign-in', url));
}

/** Loads a service of the current session. It then waits for the page, unless the router gives that up. */
export const load = <T>(request: Request, query: QueryLike<T>): Promise<T> =>
  app.getAsync(given(SessionToken, tokenFor(request), query), { signal: request.signal });

/** A suspending query that has failed throws the same error at each visit, until it is removed. */
export async function forgetFailedQueries(request: Request): Promise<void> {
  const client = await load(request, QueryClient);
  client.removeQueries({ predicate: ({ state }) => state.status === 'error' && state.data === undefined });
}
