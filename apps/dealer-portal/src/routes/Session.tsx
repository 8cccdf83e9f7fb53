import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { Form, NavLink, Outlet, useLoaderData } from 'react-router';
import { ServiceProvider, useService } from 'react-service-tree';
import { openSession, type RouteScope } from '../scopes.ts';
import { Api } from '../services/Api.ts';
import { CurrentAccount } from '../services/bindings.ts';
import type { Dealership } from '../services/types.ts';
import { AccountButtons } from './SignIn.tsx';

export async function loader() {
  const session = openSession();
  await session.scope.getAsync(CurrentAccount);
  return session;
}

export function Component() {
  const { key, scope } = useLoaderData() as RouteScope;
  return (
    <ServiceProvider key={key} scope={scope}>
      <QueryClientProvider client={scope.get(QueryClient)}>
        <Header />
        <main>
          <Outlet />
        </main>
      </QueryClientProvider>
    </ServiceProvider>
  );
}

function Header() {
  const account = useService(CurrentAccount);
  const api = useService(Api);
  const { data: dealerships } = useSuspenseQuery({
    queryKey: ['dealerships'],
    queryFn: () => api.request<Dealership[]>('/dealerships'),
  });
  return (
    <header>
      <strong>{account.name}</strong>
      <nav aria-label="Dealerships">
        {dealerships.map(({ id, town }) => (
          <NavLink key={id} to={`/dealerships/${id}`}>
            {town}
          </NavLink>
        ))}
      </nav>
      <AccountButtons current={account.name} />
      <Form method="post" action="/sign-out">
        <button type="submit">Sign out</button>
      </Form>
    </header>
  );
}
