/** Mistakes and platforms that once went wrong in silence, or with an error that hid its cause. */
import {
  createScope,
  decorate,
  onDemand,
  provideAlias,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  token,
} from 'react-service-tree/core';
import { describe, expect, it } from 'vitest';
import { takeLogs } from '../support/failOnConsole';
import { errorOf } from '../support/probes';

describe('a method named dispose', () => {
  const createClass = () =>
    class Socket {
      calls = 0;
      dispose() {
        this.calls++;
      }
    };
  async function close(services, key) {
    const scope = createScope(services);
    const service = await scope.getAsync(key);
    expect(takeLogs()).toEqual([]);
    await scope.dispose();
    return [service.calls, takeLogs()];
  }

  it('is not called, and development says so once, as the service closes', async () => {
    const Socket = createClass();
    expect(await close([provideClass(Socket)], Socket)).toEqual([
      0,
      [expect.stringMatching(/Socket.*dispose: false/)],
    ]);
    expect(await close([provideClass(Socket)], Socket)).toEqual([0, []]);
  });

  it('is warned of in the result of a load, and not again in its alias or a decorator that copies it', async () => {
    const [Key, Alias] = [token('Key'), token('Alias')];
    const services = [
      provideAsync(Key, [], async () => new (createClass())()),
      decorate(Key, [], (inner) => Object.create(inner)),
      provideAlias(Alias, Key),
    ];
    expect(await close(services, Alias)).toEqual([0, [expect.stringContaining('Key has been closed')]]);
  });

  it.each([
    ['dispose: false', (Socket) => provideClass(Socket, [], { dispose: false }), 0],
    ['a disposer', (Socket) => provideClass(Socket, [], { dispose: (socket) => socket.dispose() }), 1],
    ['a provided value', (Socket) => provideValue(Socket, new Socket()), 0],
    [
      'Symbol.dispose',
      (Socket) => provideFactory(Socket, [], () => Object.assign(new Socket(), { [Symbol.dispose]() {} })),
      0,
    ],
  ])('gets no warning with %s', async (_, bind, calls) => {
    const Socket = createClass();
    expect(await close([bind(Socket)], Socket)).toEqual([calls, []]);
  });
});

describe('a failure that a factory passes on', () => {
  const [Page, Report, Engine, Font] = ['Page', 'Report', 'Engine', 'Font'].map((name) => token(name));
  const cause = new Error('no such font');
  const fail = () => {
    throw cause;
  };
  const page = provideFactory(Page, [Report], String);

  it("has the real cause and the whole path, through onDemand's get", () => {
    const app = createScope([
      page,
      provideFactory(Report, [onDemand(Engine)], (engine) => engine.get()),
      provideFactory(Engine, [onDemand(Font)], (font) => font.get()),
      provideFactory(Font, [], fail),
    ]);
    const error = errorOf(() => app.get(Page));
    expect([error.cause, error.path]).toEqual([cause, ['Page', 'Report', 'Engine', 'Font']]);
  });

  it('has them through getAsync in a load, and can be tried again', async () => {
    let load = fail;
    const app = createScope([
      page,
      provideAsync(Report, [onDemand(Font)], (font) => font.getAsync()),
      provideAsync(Font, [], async () => load()),
    ]);
    const error = await app.getAsync(Page).catch((error) => error);
    expect([error.cause, error.path]).toEqual([cause, ['Page', 'Report', 'Font']]);
    load = () => 'serif';
    error.retry();
    expect(await app.getAsync(Page)).toBe('serif');
  });
});

describe('a signal without a reason, as on React Native', () => {
  it.each(['before the call', 'during the load'])(
    'rejects getAsync with an AbortError when it aborts %s',
    async (when) => {
      const Slow = token('Slow');
      const app = createScope([provideAsync(Slow, [], () => new Promise(() => {}))]);
      const signal = Object.assign(new EventTarget(), { aborted: when === 'before the call' });
      const asked = app.getAsync(Slow, { signal });
      Object.assign(signal, { aborted: true }).dispatchEvent(new Event('abort'));
      const error = await asked.catch((error) => error);
      expect([error instanceof Error, error.name]).toEqual([true, 'AbortError']);
    },
  );
});
