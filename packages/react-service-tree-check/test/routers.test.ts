import { beforeEach } from 'vitest';
import { allowLogs } from '../../react-service-tree/test/support/failOnConsole.ts';
import { fixture, PRELUDE } from './support/fixtures.ts';

beforeEach(() => void allowLogs(/No `HydrateFallback`/));

const PAGES = `${PRELUDE}
const Frame = () => <main><Outlet /></main>;
const Shop = () => <WithA><Frame /></WithA>;
const Cart = () => void useService(A); // provided
const About = () => void useService(A); // missing
`;
const urls = ['/shop/cart', '/shop/lazy', '/about'];

fixture(
  'React Router’s <Routes>',
  {
    'main.tsx': `import { MemoryRouter, Outlet, Route, Routes } from 'react-router';${PAGES}
show(<MemoryRouter initialEntries={[window.url]}><Routes>
  <Route path="shop" element={<Shop />}><Route><Route path="*" Component={Cart} /></Route></Route>
  <Route element={<Frame />}><Route path="about" element={<About />} /></Route>
</Routes></MemoryRouter>);`,
  },
  { urls },
);

fixture(
  'React Router’s route objects, with lazy routes and a scope from a loader',
  {
    'main.tsx': `import { createMemoryRouter, Outlet, RouterProvider } from 'react-router';${PAGES}
const routes = [
  { path: 'shop', Component: Shop, children: [
    { path: 'cart', element: <Cart /> },
    { path: 'lazy', lazy: () => import('./dealer'), children: [{ index: true, lazy: { Component: async () => (await import('./dealer')).Stock } }] },
  ] },
  { element: <Frame />, children: [{ path: 'about', Component: About }] },
];
show(<RouterProvider router={createMemoryRouter(routes, { initialEntries: [window.url] })} />);`,
    'dealer.tsx': `import { Outlet, useLoaderData } from 'react-router';
import { createScope, provideValue, ServiceProvider, token, useService } from 'react-service-tree';
const Dealer = token('Dealer'), Other = token('Other');
export const loader = async ({ params }) => ({ scope: createScope([provideValue(Dealer, params)]) });
export function Component() {
  const { scope } = useLoaderData();
  return <ServiceProvider scope={scope}><Outlet /></ServiceProvider>;
}
export function Stock() {
  useService(Dealer); // provided
  useService(Other); // missing
}`,
  },
  { urls },
);

fixture(
  'TanStack Router’s route tree',
  {
    'main.tsx': `import { createMemoryHistory, createRootRoute, createRoute, createRouter, Outlet, RouterProvider } from '@tanstack/react-router';${PAGES}
const root = createRootRoute({ component: Frame });
const shop = createRoute({ getParentRoute: () => root, path: 'shop', component: Shop });
const cart = createRoute({ getParentRoute: () => shop, path: '$' }).update({ component: Cart });
const about = createRoute({ getParentRoute: () => root, path: 'about', component: About });
const history = createMemoryHistory({ initialEntries: [window.url] });
show(<RouterProvider router={createRouter({ routeTree: root.addChildren([shop.addChildren({ cart }), about]), history })} />);`,
  },
  { urls },
);

fixture(
  'TanStack Table’s cells',
  `
import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table';
const Cell = () => void useService(A); // provided
const columns = [{ id: 'a', cell: () => <Cell /> }], data = [{}];
function Table() {
  const [cell] = useReactTable({ columns, data, getCoreRowModel: getCoreRowModel() }).getRowModel().rows[0].getAllCells();
  return flexRender(cell.column.columnDef.cell, cell.getContext());
}
show(<WithA><Table /></WithA>);`,
);

fixture(
  'a route whose outlet the check cannot see',
  `
import { MemoryRouter, Route, Routes } from 'react-router';
const Cart = () => void useService(A); // unknown
show(<MemoryRouter><WithA><Cart /></WithA><Routes><Route element={<RouterLayout />}><Route index element={<Cart />} /></Route></Routes></MemoryRouter>);`,
);

fixture(
  'TanStack Router’s wrappers, and a not-found page in the place of its route',
  {
    'main.tsx': `import { createMemoryHistory, createRootRoute, createRoute, createRouter, notFound, Outlet, RouterProvider } from '@tanstack/react-router';${PRELUDE}
const D = token('D');
const providing = (binding) => ({ children }) => <ServiceProvider services={[binding]}>{children}</ServiceProvider>;
function Page() {
  useService(A); // provided
  useService(B); // provided
  useService(C); // provided
  useService(D); // missing
}
const NoCar = () => void useService(D); // unknown
const NoPage = () => void useService(C); // provided
const root = createRootRoute({ shellComponent: providing(c), notFoundComponent: NoPage });
const page = createRoute({ getParentRoute: () => root, path: 'page', component: Page });
const Garage = () => <ServiceProvider services={[provideValue(D, 1)]}><Outlet /></ServiceProvider>;
const car = createRoute({ getParentRoute: () => root, path: 'car', loader: () => notFound({ throw: true }), component: Garage, notFoundComponent: NoCar });
const history = createMemoryHistory({ initialEntries: [window.url] });
show(<RouterProvider router={createRouter({ routeTree: root.addChildren([page, car]), history, Wrap: providing(a) })} InnerWrap={providing(b)} />);`,
  },
  { urls: ['/page', '/car', '/nowhere'] },
);
