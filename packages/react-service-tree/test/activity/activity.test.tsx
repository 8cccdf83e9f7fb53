import { Activity } from 'react';
import { provideFactory, provideValue, ServiceProvider, token } from 'react-service-tree';
import { expect, it } from 'vitest';
import { collectGarbage } from '../support/garbage';
import { createProbes } from '../support/probes';
import { describeModes, Reader } from '../support/react';

const [A, B, C] = ['A', 'B', 'C'].map((name) => token(name));

describeModes('Activity', ({ render }) => {
  it.each(['contextual', 'transient'])(
    'keeps one %s instance through hiding and showing, until deleted hidden',
    async (lifetime) => {
      const { factory, built, expectAllDisposedOnce } = createProbes();
      let running = 0;
      const onMount = () => {
        running++;
        return () => running--;
      };
      const services = [provideFactory(A, [], factory('a'), { lifetime, onMount })];
      const ui = (mode) => (
        <Activity mode={mode}>
          <ServiceProvider services={services}>
            <Reader of={A} />
          </ServiceProvider>
        </Activity>
      );
      const view = await render(ui('hidden'));
      for (const mode of ['hidden', 'visible', 'hidden', 'visible', 'hidden']) {
        await view.update(ui(mode));
        await collectGarbage();
        expect(built.map(({ disposals }) => disposals)).toEqual([0]);
        expect(running).toBe(mode === 'visible' ? 1 : 0);
      }
      await view.update(null);
      expectAllDisposedOnce();
    },
  );

  it('keeps unchanged instances, read or not, when bindings change while hidden', async () => {
    const { factory, live, built } = createProbes();
    const stable = [provideFactory(B, [A], factory('dependant')), provideFactory(C, [], factory('other'))];
    const ui = (mode, value, readOther) => (
      <Activity mode={mode}>
        <ServiceProvider services={[stable, provideValue(A, value)]}>
          <Reader of={B} />
          {readOther && <Reader of={C} />}
        </ServiceProvider>
      </Activity>
    );
    const view = await render(ui('visible', 1, true));
    await view.update(ui('hidden', 2));
    await view.update(ui('hidden', 3));
    await view.update(ui('visible', 3, true));
    expect(live()).toEqual(['other', 'dependant']);
    expect(built).toHaveLength(4);
  });
});
