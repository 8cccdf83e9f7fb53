/** A reset of a service that has nothing to load, start or close. Its readers do not hold it, so they have to be found. */
import * as React from 'react';
import { flushSync } from 'react-dom';
import { constant, provideFactory, reset, ServiceProvider, token } from 'react-service-tree';
import { beforeEach, expect, it } from 'vitest';
import { hosts, Noting, Slow } from '../../support/hosts';
import { createNamed } from '../../support/named';
import { createGate, eventually, tick } from '../../support/probes';
import { Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const { Activity, startTransition, useState } = React;
const [Me, Other, Greeting] = ['Me', 'Other', 'Greeting'].map((name) => token(name));
const greet = (me, word) => ({ name: `${word} ${me.name}` });
const greeting = (word, children) => (
  <ServiceProvider services={provideFactory(Greeting, [Me, constant(word)], greet)}>
    {children}
  </ServiceProvider>
);

let services, commits, reader;
beforeEach(() => {
  const { sync } = createNamed();
  services = [Me, Other].map((key) => sync(key, [], { dispose: false }));
  commits = [];
  reader = <Noting of={Me} commits={commits} />;
});

for (const [where, hostOf] of hosts) {
  describeApp(`a reset of a plain service in ${where}`, (app) => {
    let Host;
    beforeEach(() => {
      Host = hostOf(services);
    });

    it('renders its readers each time, and no other', async () => {
      const others = [];
      app.show(
        <Host>
          {reader}
          <Noting of={Other} commits={others} />
        </Host>,
      );
      others.length = 0;
      for (const name of ["Me()'", "Me()''"]) {
        reset(Host.locator, Me);
        await app.until(`${name};Other();`);
      }
      expect(others).toEqual([]);
    });

    it('does not wait for a transition that it is called in', async () => {
      const Never = React.lazy(() => new Promise(() => {}));
      const page = (late) => <Host>{[<p key="reader">{reader}</p>, late]}</Host>;
      app.show(<Waiting>{page()}</Waiting>);
      startTransition(() => {
        app.update(<Waiting>{page(<Never key="late" />)}</Waiting>);
        reset(Host.locator, Me);
      });
      await app.until("Me()';");
    });

    it('reaches a reader that a waiting transition has rendered on another binding', async () => {
      const gate = createGate();
      let wasAsked = false;
      function Late() {
        wasAsked = true;
        throw gate.promise;
      }
      const greeted = <Noting of={Greeting} commits={commits} />;
      const page = (word, late) => (
        <Host>
          <Waiting>
            {greeting(word, greeted)}
            {late}
          </Waiting>
        </Host>
      );
      app.show(page('Hello'));
      app.transition(page('Hi', <Late />));
      await eventually(() => expect(wasAsked).toBe(true));
      reset(Host.locator, Me);
      await app.until("Hello Me()';");
    });

    it('reaches a reader behind a fallback', async () => {
      const Late = React.lazy(() => tick(30).then(() => ({ default: () => null })));
      const page = (late) => (
        <Host>
          <Waiting>
            {reader}
            {late}
          </Waiting>
        </Host>
      );
      app.show(page());
      app.show(page(<Late />));
      commits.length = 0;
      reset(Host.locator, Me);
      await app.until("Me()';");
      expect(new Set(commits)).toEqual(new Set(["Me()'"]));
    });

    /** Adds two readers in a sliced transition, and resets in between. */
    function createSliced() {
      let setOn;
      let resets = 0;
      const resetOnce = () => resets++ || queueMicrotask(() => reset(Host.locator, Me));
      function Later() {
        const [isOn, set] = useState(false);
        setOn = set;
        return (
          isOn && (
            <>
              {reader}
              <Slow onRender={resetOnce} />
              <Slow />
              {reader}
            </>
          )
        );
      }
      return {
        page: (
          <Host>
            <Later />
          </Host>
        ),
        turnOn: () => setOn(true),
      };
    }

    it('keeps a transition in whose middle it comes from committing the old instance', async () => {
      const { page, turnOn } = createSliced();
      app.show(page);
      startTransition(turnOn);
      await app.until("Me()';Me()';");
      expect(new Set(commits)).toEqual(new Set(["Me()'"]));
    });

    it('reaches the readers of a first render that React has finished, and holds back', async () => {
      const Late = React.lazy(() => tick(20).then(() => ({ default: () => null })));
      app.show(
        <Waiting>
          <Host>
            {reader}
            <Late />
          </Host>
        </Waiting>,
      );
      await tick(100);
      // Without the fields, each try of the provider has built another.
      const { name } = Host.locator.get(Me);
      reset(Host.locator, Me);
      await app.until(`${name}';`);
    });

    for (const Hidden of Activity ? [Activity] : []) {
      it('reaches a reader in a hidden Activity', async () => {
        const page = (mode) => (
          <Host>
            <Hidden mode={mode}>{reader}</Hidden>
          </Host>
        );
        app.show(page('visible'));
        app.show(page('hidden'));
        commits.length = 0;
        flushSync(() => reset(Host.locator, Me));
        app.show(page('visible'));
        await app.until("Me()';");
        expect(new Set(commits)).toEqual(new Set(["Me()'"]));
      });

      // A hidden provider has no subscription by which to interrupt that transition.
      it('moves all the readers together that a transition adds as it shows a hidden provider', async () => {
        const { page, turnOn } = createSliced();
        app.show(<Hidden mode="visible">{page}</Hidden>);
        app.show(<Hidden mode="hidden">{page}</Hidden>);
        await tick(20);
        startTransition(() => {
          turnOn();
          app.update(<Hidden mode="visible">{page}</Hidden>);
        });
        await app.until("Me()';Me()';");
        expect(commits.join()).toMatch(/^(Me\(\),Me\(\),)*(Me\(\)',?)+$/);
      });
    }
  });
}
