import {
  all,
  constant,
  createScope,
  decorate,
  defineServices,
  inherited,
  named,
  optional,
  provideAlias,
  provideClass,
  provideFactory,
  provideLatest,
  provideValue,
  token,
  validate,
} from 'react-service-tree/core';
import { explain } from 'react-service-tree/inspector/data';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../support/probes';

const Url = token('Url');
class Api {
  /** A class may have statics named like anything inside a token. */
  static find() {}
  static label = 'not this';
  constructor(...args) {
    this.args = args;
  }
}
class FakeApi extends Api {}
const api = [provideValue(Url, '/api'), provideClass(Api, [Url])];

describe('a class as a key', () => {
  it('stands for itself, can be overridden, and is another key than its subclass', () => {
    const root = createScope(api);
    const child = createScope([provideClass(Api, [], FakeApi)], { parent: root });
    expect(root.get(Api).args).toEqual(['/api']);
    expect(child.get(Api)).toBeInstanceOf(FakeApi);
    expect([child.has(Api), child.has(FakeApi), child.get(optional(FakeApi))]).toEqual([
      true,
      false,
      undefined,
    ]);
    expect(errorOf(() => child.get(FakeApi)).path).toEqual(['FakeApi']);
  });

  it('goes wherever a token goes', () => {
    const parent = createScope([api, provideClass(named(Api, 'fake'), [], FakeApi)], { name: 'root' });
    const Alias = token('Alias');
    const scope = createScope(
      defineServices([decorate(Api, [], (inner) => [inner]), provideAlias(Alias, Api)], { requires: [Api] }),
      { parent },
    );
    expect(scope.get(Alias)).toEqual([scope.get(inherited(Api))]);
    expect(parent.get(all(Api))).toEqual([parent.get(Api), expect.any(FakeApi)]);
    expect(explain(parent, Api)).toMatchObject({ key: 'Api', livesIn: 'root' });
    const needsApi = [provideFactory(Url, [Api], String)];
    expect([validate(needsApi)[0].path, validate(needsApi, { requires: [Api] })]).toEqual([
      ['Url', 'Api'],
      [],
    ]);
  });

  it('takes options in the place of the class, and needs no list if it has no dependencies', () => {
    const scope = createScope([provideClass(FakeApi), provideClass(Api, [], { lifetime: 'transient' })]);
    expect(scope.get(FakeApi)).toBe(scope.get(FakeApi));
    expect(scope.get(Api)).not.toBe(scope.get(Api));
  });

  it.each([
    [() => provideClass(Url, []), /a function or class/],

    [() => provideClass(Api, ['/api']), /wrap a plain value in constant/],
    [() => createScope([]).get(() => {}), /or a class/],
    [() => provideLatest(Url, 'text'), /a function/],
  ])('names the wrong argument in %s', (use, message) => {
    expect(errorOf(use)).toMatchObject({ code: 'invalid', message: expect.stringMatching(message) });
  });
});

it('passes constants in their place among the dependencies, whatever they are', () => {
  const services = [provideValue(Url, '/api'), provideClass(Api, [constant(undefined), Url, constant(Url)])];
  expect(
    createScope([services, decorate(Api, [constant(1)], ({ args }, one) => [...args, one])]).get(Api),
  ).toEqual([undefined, '/api', Url, 1]);
  expect(validate(services)).toEqual([]);
});

it('tells bindings with equal inputs apart by their code', () => {
  const options = { inputs: ['ann'] };
  const stack = [
    decorate(Url, [], (url) => `${url}/a`, options),
    decorate(Url, [], (url) => `${url}/b`, options),
  ];
  expect(createScope([api, stack]).get(Url)).toBe('/api/a/b');
  for (const pair of [
    [provideFactory(Url, [], () => 1, options), provideFactory(Url, [], () => 2, options)],
    [provideLatest(Url, String), provideLatest(Url, Number)],
  ]) {
    expect(errorOf(() => createScope(pair)).code).toBe('duplicate');
  }
});
