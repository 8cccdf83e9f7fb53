/** An app-wide scope on workerd, where a load dies with the request that started it. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { promiseHooks } from 'node:v8';
import { createScope, given, parameter, reload, token } from 'react-service-tree/core';
import { beforeEach, describe, expect, it } from 'vitest';
import '../support/failOnSpin';
import { createNamed } from '../support/named';
import { tick, watch } from '../support/probes';

const [Rates, View, Doc, Note] = ['Rates', 'View', 'Doc', 'Note'].map((name) => token(name));
const Id = parameter('Id');

/**
 * Runs a request, and ends it as workerd does. Its unsettled promises never call the callbacks that they have,
 * and reject at once for whoever waits for them later.
 */
async function runAndEnd(handle) {
  const request = new AsyncLocalStorage();
  const unsettled = new Set();
  const stop = promiseHooks.createHook({
    init: (promise) => request.getStore() && unsettled.add(promise),
    settled: (promise) => unsettled.delete(promise),
  });
  request.run(true, handle);
  await tick();
  stop();
  request.disable();
  const then = (...callbacks) => Promise.reject(new Error('Its request has ended')).then(...callbacks);
  // With another constructor, `await` calls `then` too.
  for (const promise of unsettled) Object.assign(promise, { then, constructor: Object });
}

let loader, app;
beforeEach(() => {
  const named = createNamed();
  const { sync, slow } = named;
  loader = named.loader;
  app = createScope([slow(Rates, []), sync(View, [Rates]), slow(Note, [Id]), slow(Doc, [Rates, Id])]);
});

describe.each([
  ['a service', Rates, Rates],
  ['a dependant', View, Rates],
  ['an id', given(Id, 'a', Note), given(Id, 'a', Note)],
  ['an id with a dependency', given(Id, 'a', Doc), Rates],
])('after a request has dropped its preload of %s and ended', (_, query, loading) => {
  /** Ends every load but the first, which is dead. */
  async function outcomeOf(promise) {
    const outcome = watch(promise);
    for (let round = 0; round < 4; round++) {
      await tick();
      for (const load of loader.loads.slice(1)) load.resolve();
    }
    return outcome;
  }
  beforeEach(() => runAndEnd(() => app.getAsync(query)));

  it.each([
    ['getAsync', () => app.getAsync(query)],
    ['a reload with join', () => reload(app, loading, { join: true })],
  ])('%s in the next ends in a new load or an error', async (_, ask) => {
    expect((await outcomeOf(ask())).state).not.toBe('pending');
  });

  it('a reload brings the service back', async () => {
    expect((await outcomeOf(reload(app, loading))).state).toBe('resolved');
    expect((await outcomeOf(app.getAsync(query))).state).toBe('resolved');
  });
});
