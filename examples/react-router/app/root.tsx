import type { ReactNode } from 'react';
import { isRouteErrorResponse, Link, Links, Outlet, Scripts, ScrollRestoration } from 'react-router';
import { requestScope } from './.server/request';
import type { Route } from './+types/root';
import './style.css';

/** Without this header, Back shows the browser's stored copy of a page, or of its data, to the next user. */
const noStore: Route.MiddlewareFunction = async (_, next) => {
  const response = await next();
  response.headers.set('Cache-Control', 'no-store');
  return response;
};

export const middleware = [requestScope, noStore];

export function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Showroom</title>
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <body>
        {children}
        <ScrollRestoration />
        <Scripts />
      </body>
    </html>
  );
}

export default function Root() {
  return <Outlet />;
}

export function ErrorBoundary({ error }: Route.ErrorBoundaryProps) {
  const isNotFound = isRouteErrorResponse(error) && error.status === 404;
  return (
    <main>
      <h1>{isNotFound ? 'Not found' : 'Something went wrong'}</h1>
      <Link to="/">See our cars</Link>
    </main>
  );
}
