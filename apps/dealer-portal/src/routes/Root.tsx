import { Suspense } from 'react';
import {
  createPath,
  isRouteErrorResponse,
  Link,
  Navigate,
  Outlet,
  useLocation,
  useNavigate,
  useNavigation,
  useRouteError,
} from 'react-router';
import { ServiceProvider } from 'react-service-tree';
import { FloatingInspector } from 'react-service-tree/inspector';
import { app } from '../app.ts';
import { causeOf, redirectIn, withReturn } from '../redirects.ts';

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
export function RouteError({ Title = 'h1' }: { Title?: 'h1' | 'h2' }) {
  const error = useRouteError();
  const location = useLocation();
  const navigate = useNavigate();
  const target = redirectIn(error);
  if (target) return <Navigate to={withReturn(target, location)} replace />;

  const thrown = causeOf(error);
  const isMissing = (thrown instanceof Response || isRouteErrorResponse(thrown)) && thrown.status === 404;
  if (isMissing) return <NotFound Title={Title} />;

  // This runs the loaders again and resets the boundary. `revalidate` does not reset it if they answer at once.
  const tryAgain = () => navigate(createPath(location), { replace: true });
  return (
    <section className="card" role="alert">
      <Title>This page could not be loaded</Title>
      <p>
        <button type="button" onClick={tryAgain}>
          Try again
        </button>
        <Link to="/" reloadDocument>
          Back to the start
        </Link>
      </p>
    </section>
  );
}

export const NotFound = ({ Title = 'h1' }: { Title?: 'h1' | 'h2' }) => (
  <section className="card" role="alert">
    <Title>There is no such page</Title>
    <p>
      <Link to="/">Back to the start</Link>
    </p>
  </section>
);

/** Keeps the dealership around a page that failed. Not for a redirect, or its feed would connect first. */
export function PageError() {
  const error = useRouteError();
  if (redirectIn(error)) throw error;
  return <RouteError Title="h2" />;
}
