/** Factories and disposers that call the scope they live in, and loads that wait for a disposer. */
import {
  createScope,
  given,
  parameter,
  provideAsync,
  provideFactory,
  provideValue,
  reload,
  ServiceError,
  token,
} from 'react-service-tree/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { takeLogs } from '../support/failOnConsole';
import '../support/failOnSpin';
import { createNamed } from '../support/named';
import { createGate, watch } from '../support/probes';

const [Api, Doc] = [token('Api'), token('Doc')];
const Id = parameter('Id');
const docA = given(Id, 'a', Doc);
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

let probes, loader, sync, quick, slow;
beforeEach(() => {
  ({ probes, loader, sync, quick, slow } = createNamed());
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

describe('a factory that disposes its scope', () => {
  for (const [kind, provide] of Object.entries({ sync: provideFactory, async: provideAsync })) {
    it.each([
      ['shared service', [], undefined, Doc],
      ['service with a dependency', [Api], undefined, Doc],
      ['transient service', [], 'transient', Doc],
      ['service with an id', [Id], undefined, docA],
    ])(`has its ${kind} %s disposed, once`, async (_, deps, lifetime, query) => {
      let disposal;
      function create() {
        disposal = watch(scope.dispose());
        return probes.make('Doc');
      }
      const scope = createScope([sync(Api, []), provide(Doc, deps, create, { lifetime })]);
      const asked = watch(scope.getAsync(query));
      await pass();
      expect([asked.state === 'pending', disposal.state]).toEqual([false, 'resolved']);
      expect(probes.built.at(-1).name).toBe('Doc');
      probes.expectAllDisposedOnce();
    });
  }
});

describe('a disposer that awaits its own id', () => {
  it.each([
    ['getAsync', (scope) => scope.getAsync(docA)],
    ['reload', (scope) => reload(scope, docA)],
  ])('through %s gets an error, or a warning names the key', async (_, ask) => {
    let asked;
    function dispose() {
      if (asked) return undefined;
      const promise = ask(app);
      asked = watch(promise);
      return promise.catch(() => {});
    }
    const app = createScope([quick(Doc, [Id], { dispose })]);
    const page = createScope([provideValue(Id, 'a')], { parent: app });
    await page.getAsync(Doc);
    page.dispose();
    await pass(10_000);
    const told = asked.error instanceof ServiceError ? [asked.error.message] : [];
    expect([...told, ...takeLogs()].join()).toContain('Doc');
  });
});

describe('a load of an id whose last instance has a slow disposer', () => {
  let saving, doc;
  beforeEach(() => {
    saving = createGate();
    doc = quick(Doc, [Id], { dispose: () => saving.promise });
  });

  it.each([
    ['given', [], docA],
    ['a value', [provideValue(Id, 'a')], Doc],
  ])('does not wait for that of another request, which has the id from %s', async (_, values, query) => {
    const app = createScope([]);
    const [first, second] = [1, 2].map(() => createScope([doc, values], { parent: app }));
    await first.getAsync(query);
    first.dispose();
    await pass();
    const loading = watch(second.getAsync(query));
    await pass();
    expect(loading.value?.name).toBe("Doc(a)'");
  });

  it('waits for the one that it follows, when a user returns to a page', async () => {
    const app = createScope([doc]);
    const visit = () => createScope([provideValue(Id, 'a')], { parent: app });
    const first = visit();
    await first.getAsync(Doc);
    first.dispose();
    await pass();
    const loading = watch(visit().getAsync(Doc));
    await pass(1000);
    expect(probes.built).toHaveLength(1);
    saving.open();
    await pass();
    expect(loading.value?.name).toBe("Doc(a)'");
  });
});

describe('a user who signs out while their mail is being reloaded', () => {
  const [User, Mail] = [parameter('User'), token('Mail')];

  it.each([
    ['the app', ({ app }) => reload(app, given(User, 'ann', Mail))],
    ['their session', ({ session }) => reload(session, Mail)],
  ])('through %s leaves nothing open', async (_, reloadMail) => {
    const app = createScope([sync(Api, [User]), slow(Mail, [Api])]);
    const session = createScope([provideValue(User, 'ann')], { parent: app });
    session.getAsync(Mail);
    await pass()
      .then(loader.resolveAll)
      .then(() => pass());
    const reloading = watch(reloadMail({ app, session }));
    await pass();
    await session.dispose();
    await pass()
      .then(loader.resolveAll)
      .then(() => pass());
    expect([loader.loads.length, reloading.state === 'pending', probes.live()]).toEqual([2, false, []]);
  });
});

it('ends a reload of a first load whose factory asks for a reload too', async () => {
  const Feed = token('Feed');
  const inner = [];
  let loads = 0;
  const app = createScope([
    provideAsync(Feed, [], () => {
      if (++loads === 1) return new Promise(() => {});
      if (loads === 2) inner.push(watch(reload(app, Feed)));
      return Promise.resolve(loads);
    }),
  ]);
  app.getAsync(Feed);
  const outer = watch(reload(app, Feed));
  await pass();
  expect([outer.state, inner[0].state, app.get(Feed)]).toEqual(['resolved', 'resolved', 3]);
});
