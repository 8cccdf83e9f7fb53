import { type LoaderFunctionArgs, NavLink, Outlet, useLoaderData } from 'react-router';
import { ServiceProvider, useService, useServiceState } from 'react-service-tree';
import { openDealership, type RouteScope } from '../scopes.ts';
import { CurrentDealership } from '../services/bindings.ts';
import { OrderFeed } from '../services/OrderFeed.ts';

export async function loader({ params }: LoaderFunctionArgs) {
  const dealership = openDealership(params.id as string);
  await dealership.scope.getAsync(CurrentDealership);
  return dealership;
}

export function Component() {
  const { key, scope } = useLoaderData() as RouteScope;
  return (
    <ServiceProvider key={key} scope={scope}>
      <Heading />
      <Outlet />
    </ServiceProvider>
  );
}

function Heading() {
  const { id, town } = useService(CurrentDealership);
  const status = useServiceState(OrderFeed, (feed) => feed.status);
  return (
    <>
      <h1>{town}</h1>
      {/* A relative link would follow the address, which is ahead of this page while the next one suspends. */}
      <nav aria-label="Pages">
        <NavLink to={`/dealerships/${id}`} end>
          Stock
        </NavLink>
        <NavLink to={`/dealerships/${id}/orders`}>Orders</NavLink>
        <output className={status}>Feed {status}</output>
      </nav>
    </>
  );
}
