import { Suspense } from 'react';
import { isRouteErrorResponse, Link, Navigate, Outlet, useNavigation, useRouteError } from 'react-router';
import { ServiceError, ServiceProvider } from 'react-service-tree';
import { FloatingInspector } from 'react-service-tree/inspector';
import { app } from '../scopes.ts';

export const Loading = () => <p className="card">Loading…</p>;

export function Root() {
  const isBusy = useNavigation().state !== 'idle';
  return (
    <ServiceProvider scope={app}>
      {isBusy && <progress aria-label="Loading" />}
      <Suspense fallback={<Loading />}>
        <Outlet />
      </Suspense>
      {import.meta.env.DEV && <FloatingInspector />}
    </ServiceProvider>
  );
}

/** Follows a redirect that a service threw, be it under a loader, a hook, a query or a mutation. */
export function RouteError() {
  const error = useRouteError();
  const thrown = error instanceof ServiceError ? error.cause : error;
  const target = thrown instanceof Response && thrown.headers.get('Location');
  if (target) return <Navigate to={target} replace />;

  const isMissing = (thrown instanceof Response || isRouteErrorResponse(thrown)) && thrown.status === 404;
  return (
    <section className="card" role="alert">
      <h1>{isMissing ? 'There is no such page' : 'This page could not be loaded'}</h1>
      <Link to="/" reloadDocument={!isMissing}>
        Back to the start
      </Link>
    </section>
  );
}
