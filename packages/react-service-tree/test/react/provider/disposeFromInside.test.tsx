/** A service that disposes its own scope as it starts. */
import { createScope, given, parameter, ServiceProvider, token, useService } from 'react-service-tree';
import { expect, it } from 'vitest';
import { allowLogs } from '../../support/failOnConsole';
import { createNamed } from '../../support/named';
import { eventually } from '../../support/probes';
import { allowCaughtErrors, Boundary } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const Socket = token('Socket');
const Id = parameter('Id');

describeApp('an onMount that disposes its scope', (app) => {
  it.each([
    ['a shared service', [], undefined, Socket],
    ['a transient service', [], 'transient', Socket],
    ['a service with an id', [Id], undefined, given(Id, 'a', Socket)],
  ])('is cleaned up, and then %s is disposed', async (_, deps, lifetime, query) => {
    allowCaughtErrors();
    allowLogs(/disposed/);
    const events = [];
    let started, disposal;
    function onMount(socket) {
      started = socket;
      events.push('start');
      disposal = scope.dispose();
      return () => events.push('cleanup');
    }
    // StrictMode may build a transient service twice, of which only one starts.
    const dispose = (socket) => void (socket === started && events.push('dispose'));
    const scope = createScope([createNamed().sync(Socket, deps, { lifetime, onMount, dispose })]);
    const Page = () => void useService(query);
    app.show(
      <Boundary>
        <ServiceProvider scope={scope}>
          <Page />
        </ServiceProvider>
      </Boundary>,
    );
    await eventually(() => expect(disposal).toBeDefined());
    await disposal;
    expect(events).toEqual(['start', 'cleanup', 'dispose']);
  });
});
