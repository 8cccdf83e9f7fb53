import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, redirect } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { app } from './app.ts';
import { Loading, NotFound, PageError, Root, RouteError } from './routes/Root.tsx';
import { SignIn, signIn, signOut, skipIfSignedIn } from './routes/SignIn.tsx';
import { Auth } from './services/Auth.ts';

const router = createBrowserRouter([
  {
    Component: Root,
    ErrorBoundary: RouteError,
    HydrateFallback: Loading,
    children: [
      { path: 'sign-in', Component: SignIn, loader: skipIfSignedIn, action: signIn },
      { path: 'sign-out', loader: () => redirect('/'), action: signOut },
      // Only a fetcher has a use for this route's data.
      { path: 'compare/:id', element: <NotFound />, lazy: () => import('./routes/Compare.tsx') },
      {
        lazy: () => import('./routes/Session.tsx'),
        children: [
          { index: true, element: <h1>Choose a dealership</h1> },
          {
            path: 'dealerships/:id',
            lazy: () => import('./routes/Dealership.tsx'),
            ErrorBoundary: RouteError,
            children: [
              { index: true, lazy: () => import('./routes/Stock.tsx'), ErrorBoundary: PageError },
              { path: 'orders', lazy: () => import('./routes/Orders.tsx') },
            ],
          },
        ],
      },
    ],
  },
]);

const root = createRoot(document.getElementById('root') as HTMLElement);
root.render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);

// The loaders run again, find no token, and redirect.
app.get(Auth).onEndedElsewhere(router.revalidate);

// The back-forward cache keeps a page whole, and may bring it back to the next user. So it goes in empty.
addEventListener('pagehide', ({ persisted }) => persisted && root.unmount());
addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
