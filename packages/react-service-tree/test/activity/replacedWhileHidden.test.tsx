/** Resets, polling and preloads whose readers are in a hidden Activity. */
import { Activity } from 'react';
import { given, parameter, reload, reset, token } from 'react-service-tree';
import { beforeEach, describe, expect, it } from 'vitest';
import { hosts, Noting } from '../support/hosts';
import { createNamed } from '../support/named';
import { eventually, tick } from '../support/probes';
import { Waiting } from '../support/react';
import { describeApp } from '../support/realRoot';

const [Me, Orders] = [token('Me'), token('Orders')];
const Id = parameter('Id');
const ordersA = given(Id, 'a', Orders);

let probes, log, onMount, quick, commits;
beforeEach(() => {
  ({ probes, log, onMount, quick } = createNamed());
  commits = [];
});
const lives = (names) => eventually(() => expect(probes.live()).toEqual(names));

/** Each puts an Activity at another height above a reader. */
const layouts = Object.entries({
  reader: (Host, mode, reader) => (
    <Host>
      <Activity mode={mode}>{reader}</Activity>
    </Host>
  ),
  provider: (Host, mode, reader) => (
    <Activity mode={mode}>
      <Host>{reader}</Host>
    </Activity>
  ),
});

for (const [where, hostOf] of hosts) {
  describeApp(`in ${where}`, (app) => {
    describe.each(layouts)('a hidden %s', (_, layout) => {
      let Host, show;
      beforeEach(async () => {
        Host = hostOf([quick(Me, []), quick(Orders, [Me, Id], { onMount })]);
        const reader = (
          <Waiting>
            <Noting of={ordersA} commits={commits} />
          </Waiting>
        );
        show = (mode) => app.show(layout(Host, mode, reader));
        show('visible');
        await eventually(() => expect(log.at(-1)).toBe('+Orders(Me(),a)'));
        show('hidden');
        await eventually(() => expect(log.at(-1)).toBe('-Orders(Me(),a)'));
        commits.length = log.length = 0;
      });

      async function expectToShowOnly(name) {
        show('visible');
        await app.until(`${name};`);
        expect(new Set(commits)).toEqual(new Set([name]));
        await eventually(() => expect(log.at(-1)).toBe(`+${name}`));
        await lives(["Me()'", name]);
      }

      it('lets go of what was reset, and starts nothing, before it is shown', async () => {
        reset(Host.locator, Me);
        await eventually(() => expect(probes.built.slice(0, 2).map((old) => old.disposals)).toEqual([1, 1]));
        expect(log).toEqual([]);
        await expectToShowOnly("Orders(Me()',a)");
      });

      it('never shows what was reset just before it is shown', async () => {
        reset(Host.locator, Me);
        await expectToShowOnly("Orders(Me()',a)");
      });

      it('moves to the result of joined reloads, and starts nothing, before it is shown', async () => {
        await Promise.all([1, 2].map(() => reload(Host.locator, Me, { join: true })));
        await lives(["Me()'", "Orders(Me()',a)"]);
        expect(log).toEqual([]);
        await expectToShowOnly("Orders(Me()',a)");
      });
    });

    it('a preload with keepFor: Infinity outlasts a reader that is hidden and then deleted', async () => {
      const Host = hostOf([quick(Orders, [Id], { onMount })]);
      const page = (mode) => (
        <Host>
          {mode && (
            <Activity mode={mode}>
              <Noting of={ordersA} commits={commits} />
            </Activity>
          )}
        </Host>
      );
      const route = new AbortController();
      app.show(page());
      await Host.locator.getAsync(ordersA, { signal: route.signal, keepFor: Number.POSITIVE_INFINITY });
      for (const mode of ['visible', 'hidden', undefined]) {
        app.show(page(mode));
        await tick();
      }
      expect([probes.live(), log.at(-1)]).toEqual([['Orders(a)'], '-Orders(a)']);
      route.abort();
      await lives([]);
    });
  });
}
