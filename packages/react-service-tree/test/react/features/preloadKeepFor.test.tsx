/** A route keeps what `getAsync` gave it, while components come and go. */
import { given, parameter, provideValue, ServiceProvider, token } from 'react-service-tree';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { hosts } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { eventually } from '../../support/probes';
import { Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const Doc = token('Doc');
const Id = parameter('Id');
const docA = given(Id, 'a', Doc);
const HOUR_MS = 3_600_000;

const readers = Object.entries({
  given: <Reader of={docA} />,
  'a provider': (
    <ServiceProvider services={provideValue(Id, 'a')}>
      <Reader of={Doc} />
    </ServiceProvider>
  ),
});

for (const [where, hostOf] of hosts) {
  describeApp(`a preload in ${where}`, (app) => {
    let probes, log, Host, route;
    beforeEach(() => {
      const named = createNamed();
      ({ probes, log } = named);
      Host = hostOf([named.quick(Doc, [Id], { onMount: named.onMount })]);
      route = new AbortController();
      vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
      app.show(page());
    });
    afterEach(() => vi.useRealTimers());

    const page = (children) => (
      <Host>
        <Waiting>{children}</Waiting>
      </Host>
    );
    const preload = (keepFor) => Host.locator.getAsync(docA, { signal: route.signal, keepFor });
    async function comeAndGo(reader) {
      app.show(page(reader));
      await eventually(() => expect(log.at(-1)).toBe('+Doc(a)'));
      app.show(page());
      await eventually(() => expect(log.at(-1)).toBe('-Doc(a)'));
    }
    async function expectToLastUntilAborted() {
      await vi.advanceTimersByTimeAsync(HOUR_MS);
      expect(probes.live()).toEqual(['Doc(a)']);
      route.abort();
      await vi.advanceTimersByTimeAsync(0);
      probes.expectAllDisposedOnce();
    }

    it('with keepFor: Infinity holds what no hook reads, and does not start it', async () => {
      await preload(Number.POSITIVE_INFINITY);
      await expectToLastUntilAborted();
      expect(log).toEqual([]);
    });

    it.each(readers)('with keepFor: Infinity outlasts a reader whose id is from %s', async (_, reader) => {
      await preload(Number.POSITIVE_INFINITY);
      await comeAndGo(reader);
      await comeAndGo(reader);
      await expectToLastUntilAborted();
    });

    it('with keepFor: Infinity outlasts a transition that read it and was dropped', async () => {
      await preload(Number.POSITIVE_INFINITY);
      let hasRendered = false;
      function Waits() {
        hasRendered = true;
        return <Stuck />;
      }
      app.transition(page([<Reader key="reader" of={docA} />, <Waits key="waits" />]));
      await eventually(() => expect(hasRendered).toBe(true));
      app.show(page());
      await expectToLastUntilAborted();
    });

    it('with keepFor: Infinity leaves the service to its reader when the signal aborts', async () => {
      await preload(Number.POSITIVE_INFINITY);
      app.show(page(<Reader of={docA} />));
      route.abort();
      await vi.advanceTimersByTimeAsync(HOUR_MS);
      expect(probes.live()).toEqual(['Doc(a)']);
      app.show(page());
      await eventually(probes.expectAllDisposedOnce);
    });

    it.each(readers)(
      'with a finite keepFor is taken over by a reader whose id is from %s',
      async (_, reader) => {
        await preload(HOUR_MS);
        await comeAndGo(reader);
        await vi.advanceTimersByTimeAsync(0);
        probes.expectAllDisposedOnce();
      },
    );
  });
}
