import { expect, test } from '@playwright/test';
import { collectFaults } from '../../../../scripts/pageFaults.ts';
import { withDevServer } from './devServer.ts';

const files = {
  'main.jsx': `
    import { StrictMode, startTransition, useState, ViewTransition } from 'react';
    import { createRoot } from 'react-dom/client';
    import { constant, provideClass, ServiceProvider, useService } from 'react-service-tree';

    window.log = [];
    class Page {
      constructor(id) { this.id = id; log.push('build ' + id); }
      [Symbol.dispose]() { log.push('dispose ' + this.id); }
    }
    const Title = () => <p>page {useService(Page).id}</p>;
    function App() {
      const [id, setId] = useState(1);
      return (
        <>
          <button onClick={() => startTransition(() => setId(id + 1))}>Next</button>
          <ViewTransition onUpdate={() => void log.push('animate')}>
            <div>
              <ServiceProvider key={id < 3} services={provideClass(Page, [constant(id)])}><Title /></ServiceProvider>
            </div>
          </ViewTransition>
        </>
      );
    }
    createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);`,
};

test('keeps what a render built while a view transition delays its commit', async ({ page }) => {
  const errors = collectFaults(page);
  await withDevServer(files, 4717, async (url) => {
    await page.goto(url);
    for (const id of [2, 3]) {
      await page.getByRole('button').click();
      await expect(page.locator('p')).toHaveText(`page ${id}`);
      await expect
        .poll(() => page.evaluate(() => window.log.slice(-3).sort()))
        .toEqual(['animate', `build ${id}`, `dispose ${id - 1}`]);
    }
  });
  expect(errors).toEqual([]);
});
