/** Reloads with `join`, under readers. */
import { memo, startTransition } from 'react';
import { given, parameter, reload, token, useReload } from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { hosts } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { eventually, tick } from '../../support/probes';
import { Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const Rates = token('Rates');
const Id = parameter('Id');
const Memoized = memo(Reader);

let probes, loader, slow, aborted;
beforeEach(() => {
  ({ probes, loader, slow, aborted } = createNamed());
});

for (const [where, hostOf] of hosts) {
  describeApp(`polling with join in ${where}`, (app) => {
    it.each([
      ['a service', [], Rates, 'Rates()', (call) => call()],
      ['an id', [Id], given(Id, 1, Rates), 'Rates(1)', (call) => call()],
      ['a service, from transitions,', [], Rates, 'Rates()', startTransition],
    ])('shows every result of %s that loads slower than it is polled', async (_, deps, query, name, run) => {
      const Host = hostOf([slow(Rates, deps)]);
      const Status = () => (useReload(query).isReloading ? 'busy;' : 'idle;');
      app.show(
        <Host>
          <Status />
          <Waiting>
            <Memoized of={query} />
          </Waiting>
        </Host>,
      );
      for (const primes of ['', "'", "''"]) {
        const polls = [];
        while (polls.length < 3) {
          run(() => void polls.push(reload(Host.locator, query, { join: true })));
          await tick();
        }
        if (primes) await app.until(`busy;${name}${primes.slice(1)};`);
        expect(aborted().slice(primes.length)).toEqual([false]);
        loader.resolveAll();
        await Promise.all(polls);
        await app.until(`idle;${name}${primes};`);
      }
      await eventually(() => expect(probes.live()).toEqual([`${name}''`]));
    });
  });
}
