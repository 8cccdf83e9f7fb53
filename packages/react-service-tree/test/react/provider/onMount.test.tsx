import { useEffect } from 'react';
import {
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';
import { afterEach, expect, it, vi } from 'vitest';
import { needsFields, SUSPENSE_ABOVE } from '../../support/build';
import { takeLogs } from '../../support/failOnConsole';
import { eventually, tick } from '../../support/probes';
import { Reader, Waiting } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [Chat, Room, History] = ['Chat', 'Room', 'History'].map((name) => token(name));
afterEach(() => vi.useRealTimers());

describeApp('onMount', (app) => {
  it.each(
    ['contextual', 'transient'].flatMap((lifetime) => [
      [lifetime, 'goes'],
      [lifetime, 'changes'],
    ]),
  )("runs around a reader's own effect, for a %s service whose provider %s", async (lifetime, what) => {
    const log = [];
    const onMount = (room) => log.push(`connect ${room}`) && (() => log.push(`disconnect ${room}`));
    const chat = provideFactory(Chat, [Room], String, { onMount, lifetime });
    function Member() {
      const room = useService(Chat);
      useEffect(() => log.push(`join ${room}`) && (() => void log.push(`leave ${room}`)), [room]);
    }
    const ui = (room) => (
      <ServiceProvider services={[provideValue(Room, room), chat]}>
        <Member />
      </ServiceProvider>
    );
    app.show(ui('a'));
    await tick();
    expect(log.splice(0).slice(-2)).toEqual(['connect a', 'join a']);
    app.update(what === 'goes' ? null : ui('b'));
    await eventually(() =>
      expect(log).toEqual(['leave a', 'disconnect a', ...(what === 'goes' ? [] : ['connect b', 'join b'])]),
    );
  });

  function createChat() {
    const chat = {};
    chat.opened = new Promise((resolve) => {
      chat.connect = resolve;
    });
    return chat;
  }
  const services = [
    provideFactory(Chat, [], createChat, { onMount: (chat) => chat.connect() }),
    provideAsync(History, [Chat], (chat) => chat.opened.then(() => 'history')),
  ];

  it('starts for a load that awaits it, once the provider is committed', async () => {
    app.show(
      <ServiceProvider services={services}>
        <Waiting>
          <Reader of={History} />
        </Waiting>
      </ServiceProvider>,
    );
    await app.until('history;');
  });

  it('warns, naming both, while such a load keeps the provider from being committed', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    app.show(
      <Waiting>
        <ServiceProvider services={services}>
          <Reader of={History} />
        </ServiceProvider>
      </Waiting>,
    );
    await vi.advanceTimersByTimeAsync(3000);
    vi.useRealTimers();
    // React 19 renders a suspended tree twice, and without the fields each render has a scope of its own.
    const warnings = needsFields(SUSPENSE_ABOVE, {
      withFields: (logs) => logs,
      without: (logs) => [...new Set(logs)],
    });
    expect(warnings(takeLogs())).toEqual([
      expect.stringMatching(/History is still loading.*onMount of its dependency Chat/),
    ]);
  });

  it.each([
    [
      'a promise',
      () => Promise.reject(new Error('offline')),
      [/returned a promise/, /mount: Chat.*offline/s],
    ],
    ['a timer', () => setTimeout(() => {}), [/no function/]],
  ])('warns when it returns %s', async (_, onMount, messages) => {
    app.show(<ServiceProvider services={provideValue(Chat, 'chat', { onMount, eager: true })} />);
    await tick();
    const logs = takeLogs();
    for (const message of messages) expect(logs).toContainEqual(expect.stringMatching(message));
  });
});
