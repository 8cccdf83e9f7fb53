/** What the library asks of time: nothing on a server, and little of a test's fake timers. */
import { act } from '@testing-library/react';
import { createScope, given, parameter, provideAsync, ServiceProvider, token } from 'react-service-tree';
import { afterEach, expect, it, vi } from 'vitest';
import { itNeedsFields, SUSPENSE_ABOVE } from '../../support/build';
import { createNamed } from '../../support/named';
import { allowSeveralRenderers, describeModes, Reader, Waiting } from '../../support/react';
import { stream } from '../../support/stream';

const [Rates, Doc] = [token('Rates'), token('Doc')];
const Id = parameter('Id', { keepFor: 1000 });
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describeModes('fake timers', ({ render }) => {
  itNeedsFields(SUSPENSE_ABOVE)(
    'come to an end in under 200 for a load of a minute, with Suspense above the provider',
    async () => {
      let end;
      const services = provideAsync(Rates, [], () => new Promise((resolve) => (end = resolve)));
      const view = await render(null);
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
      await act(async () =>
        view.rerender(
          <Waiting>
            <ServiceProvider services={services}>
              <Reader of={Rates} />
            </ServiceProvider>
          </Waiting>,
        ),
      );
      setTimeout(() => end('rates'), 60_000);
      let timers = 0;
      await act(async () => {
        for (; vi.getTimerCount() && timers < 1000; timers++) await vi.advanceTimersToNextTimerAsync();
      });
      vi.useRealTimers();
      expect(timers).toBeGreaterThan(0);
      expect(timers).toBeLessThan(200);
    },
  );
});

// Last, as React's streaming server leaves its values in the contexts.
describeModes('clocks', ({ Mode }) => {
  it('are not read on a server, nor random numbers, which a prerender of Next.js refuses', async () => {
    allowSeveralRenderers();
    const callers = [];
    for (const [object, name] of [
      [Date, 'now'],
      [Math, 'random'],
      [performance, 'now'],
    ]) {
      const original = object[name].bind(object);
      vi.spyOn(object, name).mockImplementation(() => {
        callers.push(new Error().stack.split('\n').slice(2, 5).join());
        return original();
      });
    }
    const { quick } = createNamed();
    const request = createScope([quick(Rates, [])]);
    const page = (
      <Mode>
        <ServiceProvider scope={request}>
          <ServiceProvider services={quick(Doc, [Rates, Id])}>
            <Waiting>
              <Reader of={Rates} />
              <Reader of={given(Id, 1, Doc)} />
            </Waiting>
          </ServiceProvider>
        </ServiceProvider>
      </Mode>
    );
    expect(await stream(page)).toBe('Rates();Doc(Rates(),1);');
    await request.dispose();
    Date.now();
    expect(callers.at(-1)).toContain('clocks.test');
    expect(callers.filter((stack) => stack.includes('react-service-tree/src/'))).toEqual([]);
  });
});
