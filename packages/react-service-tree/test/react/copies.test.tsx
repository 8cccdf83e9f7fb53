import { Suspense } from 'react';
import * as one from 'react-service-tree';
import { expect, it, vi } from 'vitest';
import { createProbes } from '../support/probes';
import { describeModes, settle } from '../support/react';

vi.resetModules();
const two = await import('react-service-tree');

describeModes('two copies of the package', ({ render }) => {
  it('work together', async () => {
    expect(two.useService).not.toBe(one.useService);
    const { make, expectAllDisposedOnce } = createProbes();
    const [A, B] = [one.token('A'), two.token('B')];
    const outer = [
      two.provideValue(one.named(A, 'x'), 'x'),
      one.provideFactory(B, [two.all(A)], (list) => make(list.join())),
    ];
    const inner = [two.provideAsync(two.named(A, 'y'), [], async () => 'y')];
    const Reader = ({ copy }) => `${copy.useService(B).name};`;
    const view = await render(
      <Suspense>
        <one.ServiceProvider services={outer}>
          <Reader copy={two} />
          <two.ServiceProvider services={inner}>
            <Reader copy={one} />
          </two.ServiceProvider>
        </one.ServiceProvider>
      </Suspense>,
    );
    await settle();
    expect(view.text()).toBe('x;x,y;');
    await view.unmount();
    expectAllDisposedOnce();
  });
});
