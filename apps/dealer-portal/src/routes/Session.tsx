import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { Form, type LoaderFunctionArgs, NavLink, Outlet, useLoaderData } from 'react-router';
import { provideValue, ServiceProvider, useService } from 'react-service-tree';
import { forgetFailedQueries, load, tokenFor } from '../app.ts';
import { CurrentAccount, SessionToken } from '../services/bindings.ts';
import { OrderNotices } from './OrderNotices.tsx';
import { AccountButtons } from './SignIn.tsx';
import { useDealerships } from './useDealerships.ts';

export async function loader({ request }: LoaderFunctionArgs) {
  const token = tokenFor(request);
  await Promise.all([load(request, CurrentAccount), forgetFailedQueries(request)]);
  return token;
}

export function Component() {
  const token = useLoaderData<typeof loader>();
  return (
    <ServiceProvider key={token} name="session" services={provideValue(SessionToken, token)}>
      <Page />
    </ServiceProvider>
  );
}

const Page = () => (
  <QueryClientProvider client={useService(QueryClient)}>
    <Header />
    <main>
      <OrderNotices />
      <Outlet />
    </main>
  </QueryClientProvider>
);

function Header() {
  const account = useService(CurrentAccount);
  const dealerships = useDealerships();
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
