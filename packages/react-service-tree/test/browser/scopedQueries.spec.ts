import { expect, test } from '@playwright/test';
import { collectFaults } from '../../../../scripts/pageFaults.ts';
import { withDevServer } from './devServer.ts';

const files = {
  'main.jsx': `
    import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
    import { StrictMode, Suspense, startTransition, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { provideClass, ServiceProvider, useService } from 'react-service-tree';

    const queryFn = async () => (await fetch('/orders')).text();
    const Orders = () => <p>{useSuspenseQuery({ queryKey: ['orders'], queryFn }).data}</p>;
    const Queries = () => <QueryClientProvider client={useService(QueryClient)}><Orders /></QueryClientProvider>;
    const Account = () => <ServiceProvider services={provideClass(QueryClient)}><Queries /></ServiceProvider>;
    function App() {
      const [user, setUser] = useState(1);
      return (
        <>
          <button onClick={() => startTransition(() => setUser(user + 1))}>Next user</button>
          <Suspense fallback="Loading"><Account key={user} /></Suspense>
        </>
      );
    }
    createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
};

test('sends one request for each scoped QueryClient under an outer Suspense', async ({ page }) => {
  const errors = collectFaults(page);
  let requests = 0;
  await page.route('**/orders', async (route) => {
    const body = `orders ${++requests}`;
    await new Promise((resolve) => setTimeout(resolve, 700));
    await route.fulfill({ body });
  });
  await withDevServer(files, 4718, async (url) => {
    await page.goto(url);
    await expect(page.locator('p')).toHaveText('orders 1');
    await page.getByRole('button').click();
    await expect(page.locator('p')).toHaveText('orders 2');
  });
  expect([requests, errors]).toEqual([2, []]);
});
