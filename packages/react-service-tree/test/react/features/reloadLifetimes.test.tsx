/** What a reload leaves open, and whom it reaches, while parts of the tree wait or go. */
import { memo } from 'react';
import {
  createScope,
  given,
  parameter,
  provideValue,
  reload,
  ServiceProvider,
  token,
} from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { hosts } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { eventually, tick, watch } from '../../support/probes';
import { Reader, Stuck, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [Rates, Doc, Mail, Other] = ['Rates', 'Doc', 'Mail', 'Other'].map((name) => token(name));
const [Id, User] = [parameter('Id'), parameter('User')];
const Memoized = memo(Reader);

let probes, loader, sync, quick, slow;
beforeEach(() => {
  ({ probes, loader, sync, quick, slow } = createNamed());
});
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));

for (const [where, hostOf] of hosts) {
  describeApp(`a reload in ${where}`, (app) => {
    it.each([
      ['behind a fallback', 'show', '…'],
      ['in a transition', 'transition', ''],
    ])('disposes each old result though a new provider is suspended for good %s', async (_, how, rest) => {
      const Host = hostOf([quick(Rates, []), sync(Doc, [Rates, Id])]);
      const page = (extra) => (
        <Host>
          <Waiting>
            <Memoized of={given(Id, 'a', Doc)} />
          </Waiting>
          <Waiting>{extra}</Waiting>
        </Host>
      );
      app.show(page());
      await app.until('Doc(Rates(),a);');
      let hasRendered = false;
      function Unrelated() {
        hasRendered = true;
        return <Stuck />;
      }
      app[how](
        page(
          <ServiceProvider services={sync(Other, [])}>
            <Unrelated />
          </ServiceProvider>,
        ),
      );
      await eventually(() => expect(hasRendered).toBe(true));
      for (let round = 1; round <= 20; round++) await reload(Host.locator, Rates).then(() => tick());
      const last = `Rates()${"'".repeat(20)}`;
      await app.until(`Doc(${last},a);${rest}`);
      await lives([last, `Doc(${last},a)`]);
    });

    it.each([
      ['their mail', given(User, 'ann', Mail)],
      ['what their mail depends on', Rates],
    ])('leaves nothing of a user open who signs out during a reload of %s', async (_, query) => {
      const Host = hostOf([quick(Rates, []), slow(Mail, [Rates, User])]);
      const session = (
        <ServiceProvider services={provideValue(User, 'ann')}>
          <Waiting>
            <Reader of={Mail} />
          </Waiting>
        </ServiceProvider>
      );
      app.show(<Host>{session}</Host>);
      await eventually(() => expect(loader.resolveAll() && app.text()).toBe('Mail(Rates(),ann);'));
      const reloading = watch(reload(Host.locator, query));
      await eventually(() => expect(loader.loads).toHaveLength(2));
      app.show(<Host>signed out</Host>);
      await tick();
      await eventually(() => expect(loader.resolveAll() && reloading.state).not.toBe('pending'));
      await eventually(() => expect(probes.live().filter((name) => name.includes('ann'))).toEqual([]));
    });
  });
}

describeApp('a reload of a first load that hangs', (app) => {
  it.each([
    ['the service', Rates, 'Rates();'],
    ['a dependant', Other, 'Other(Rates());'],
    ['a dependant with an id', given(Id, 'a', Doc), 'Doc(Rates(),a);'],
  ])('reaches a reader of %s whose lent scope is below the boundary', async (_, query, text) => {
    const scope = createScope([slow(Rates, []), sync(Other, [Rates]), quick(Doc, [Rates, Id])]);
    app.show(
      <Waiting>
        <ServiceProvider scope={scope}>
          <Reader of={query} />
        </ServiceProvider>
      </Waiting>,
    );
    await app.until('…');
    // React renders a suspended tree once more when it is idle, and the library looks at what it waits for.
    await tick(50);
    const reloading = reload(scope, Rates);
    await eventually(() => expect(loader.loads).toHaveLength(2));
    loader.loads[1].resolve();
    await reloading;
    await app.until(text);
  });
});
