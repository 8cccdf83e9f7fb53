/** Keys, bindings and errors in the hands of tools that copy, wrap or serialise objects. */
import { observable, toJS } from 'mobx';
import {
  all,
  constant,
  createScope,
  decorate,
  named,
  optional,
  provideAsync,
  provideFactory,
  provideValue,
  ServiceProvider,
  token,
} from 'react-service-tree';
import { proxy, snapshot } from 'valtio';
import { describe, expect, it } from 'vitest';
import { allowCaughtErrors, Boundary, Reader } from '../../support/react';
import { describeApp } from '../../support/realRoot';

const [User, Greeting] = [token('User'), token('Greeting')];

const hasPlainPrototype = (value) => !!value && Object.getPrototypeOf(value) === Object.prototype;
const hasPlainTag = (value) => Object.prototype.toString.call(value) === '[object Object]';

function copy(value, isPlain) {
  if (Array.isArray(value)) return value.map((item) => copy(item, isPlain));
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, copy(member, isPlain)]));
}

const wrap = (value) =>
  Array.isArray(value) || hasPlainPrototype(value)
    ? new Proxy(value, { get: (target, name) => wrap(target[name]) })
    : value;

const stores = {
  MobX: (state) => observable(state),
  "MobX's toJS": (state) => toJS(observable(state)),
  'a store that copies': (state) => copy(state, hasPlainPrototype),
  'a store that wraps': wrap,
};

describe.each(Object.entries(stores))('kept in %s', (_, keep) => {
  it('keys and queries stay themselves', () => {
    const queries = [User, named(User, 'guest'), optional(User), all(User)];
    for (const [index, kept] of keep({ queries }).queries.entries()) expect(kept).toBe(queries[index]);
  });

  it('bindings and constants give the very values that they were made with', () => {
    const [ann, style] = [{ name: 'Ann' }, { word: 'Hello' }];
    const { deps } = keep({ deps: [User, constant(style)] });
    const { services } = keep({
      services: [
        [provideValue(User, ann), false],
        provideFactory(Greeting, deps, (...args) => args),
        decorate(Greeting, [], (args) => [...args, '!']),
      ],
    });
    const [user, given, mark] = createScope(services).get(Greeting);
    expect(user).toBe(ann);
    expect(given).toBe(style);
    expect(mark).toBe('!');
  });
});

/** Wraps every object, even an instance of a class. */
const wrapAll = (value) =>
  typeof value === 'object' && value
    ? new Proxy(value, { get: (target, name) => wrapAll(target[name]) })
    : value;

describe.each([
  ['valtio', proxy],
  ["valtio's snapshot", (state) => snapshot(proxy(state))],
  ['a store that wraps every object', wrapAll],
])('a token with a default, kept in %s', (_, keep) => {
  const create = () => token('Clock', { default: () => 'default' });

  it('finds its binding, alone, in a query and as a dependency', () => {
    const Clock = create();
    const { key, night } = keep({ key: Clock, night: named(Clock, 'night') });
    const scope = createScope([
      provideValue(Clock, 'bound'),
      provideValue(named(Clock, 'night'), 'dark'),
      provideFactory(Greeting, [key], String),
    ]);
    expect([key, night, optional(key), all(key), Greeting].map(scope.get)).toEqual([
      'bound',
      'dark',
      'bound',
      ['bound', 'dark'],
      'bound',
    ]);
  });

  it('can be bound', () => {
    const Clock = create();
    expect(createScope([provideValue(keep({ Clock }).Clock, 'bound')]).get(Clock)).toBe('bound');
  });
});

it('finds the key of a binding that valtio keeps', () => {
  const Clock = token('Clock', { default: () => 'default' });
  expect(createScope(proxy([provideValue(Clock, 'bound')])).get(Clock)).toBe('bound');
});

it('finds a key after a copy by a tool that takes every [object Object] for plain', () => {
  const { services, key } = copy({ services: [provideValue(User, 'Ann')], key: User }, hasPlainTag);
  expect(createScope(services).get(key)).toBe('Ann');
});

it('leaves the value out of a serialised binding', () => {
  expect(JSON.stringify(provideValue(User, { password: 'secret' }))).not.toContain('secret');
});

describeApp('a provider', (app) => {
  it('follows a list of bindings in a MobX observable, and keeps what has not changed', () => {
    let builds = 0;
    const greeting = provideFactory(Greeting, [], () => `Hello ${++builds}`);
    const store = observable({ services: [greeting, provideValue(User, 'Ann')], keys: [Greeting, User] });
    const page = () => (
      <ServiceProvider services={store.services}>
        <Reader of={store.keys[0]} />
        <Reader of={store.keys[1]} />
      </ServiceProvider>
    );
    app.show(page());
    expect(app.text()).toBe('Hello 1;Ann;');
    store.services[1] = provideValue(User, 'Bob');
    app.show(page());
    expect(app.text()).toBe('Hello 1;Bob;');
  });

  it.each([
    ['a value', () => JSON.parse(JSON.stringify(provideValue(User, 'inner')))],
    ['a nested factory', () => JSON.parse(JSON.stringify([[provideFactory(User, [], () => 'inner')]]))],
    ['a structured clone', () => structuredClone(provideValue(token('User'), 'inner'))],
  ])('refuses a serialised binding, and says where to make it: %s', (_, serialised) => {
    allowCaughtErrors();
    app.show(
      <ServiceProvider services={provideValue(User, 'outer')}>
        <Boundary>
          <ServiceProvider services={serialised()}>
            <Reader of={User} />
          </ServiceProvider>
        </Boundary>
      </ServiceProvider>,
    );
    expect(app.text()).toBe('invalid: services>User;');
    expect(app.container.firstChild.title).toContain("Make bindings in a 'use client' file");
  });
});

describe('the digest by which Next.js knows a redirect', () => {
  const digest = 'NEXT_REDIRECT;replace;/sign-in;307;';
  const redirect = () => {
    throw Object.assign(new Error('NEXT_REDIRECT'), { digest });
  };
  const failureOf = (...services) =>
    createScope(services)
      .getAsync(Greeting)
      .catch((error) => error);

  it('is on the error of a factory, of a load, and of their dependants', async () => {
    const greeting = provideFactory(Greeting, [User], String);
    for (const provide of [provideFactory, provideAsync]) {
      expect(await failureOf(provide(Greeting, [], redirect))).toMatchObject({ code: 'factory', digest });
      expect(await failureOf(provide(User, [], redirect), greeting)).toMatchObject({ digest });
    }
  });

  it('passes through a factory that asks another scope', async () => {
    const other = createScope([provideFactory(User, [], redirect)]);
    expect(await failureOf(provideFactory(Greeting, [], () => other.get(User)))).toMatchObject({ digest });
  });

  it.each([new Error('down'), 'text', null])('is absent when the cause is %s', async (cause) => {
    const error = await failureOf(provideAsync(Greeting, [], () => Promise.reject(cause)));
    expect(error.cause).toBe(cause);
    expect(error).not.toHaveProperty('digest');
  });
});
