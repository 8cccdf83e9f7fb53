/** Each container as its documentation writes it, behind one small interface. */
import { createIdentifier, type IdentifierDecorator, Injector } from '@wendellhu/redi';
import * as awilix from 'awilix';
import * as brandi from 'brandi';
import * as ditox from 'ditox';
import { Container } from 'inversify8';
import {
  createScope,
  provideFactory,
  provideValue,
  type Scope,
  type Token,
  token,
} from 'react-service-tree/core';
import { createInjector, type Injector as TypedInjector } from 'typed-inject';

export interface Built {
  readonly sum: number;
}

/** A shared service and the keys that it depends on. */
export interface Definition<Key> {
  readonly key: Key;
  readonly deps: readonly Key[];
}

export interface CoreKit<Key = unknown, Box = unknown> {
  readonly name: string;
  key(id: string): Key;
  root(definitions: readonly Definition<Key>[]): Box;
  child(parent: Box, key: Key, value: Built): Box;
  get(box: Box, key: Key): Built;
  /** Asks `times` times and adds up the sums. Written out in each kit, so that no call site is shared. */
  repeat(box: Box, key: Key, times: number): number;
  dispose(box: Box): unknown;
}

export const make = (...deps: Built[]): Built => ({
  sum: deps.reduce((sum, dep) => sum + dep.sum, 1) % 1009,
});

const serviceTree: CoreKit<Token<Built>, Scope> = {
  name: 'react-service-tree',
  key: (id) => token(id),
  root: (definitions) => createScope(definitions.map(({ key, deps }) => provideFactory(key, deps, make))),
  child: (parent, key, value) => createScope([provideValue(key, value)], { parent }),
  get: (scope, key) => scope.get(key),
  repeat(scope, key, times) {
    let sum = 0;
    while (times--) sum += scope.get(key).sum;
    return sum;
  },
  dispose: (scope) => scope.dispose(),
};

const ditoxKit: CoreKit<ditox.Token<Built>, ditox.Container> = {
  name: 'ditox',
  key: (id) => ditox.token(id),
  root(definitions) {
    const container = ditox.createContainer();
    for (const { key, deps } of definitions)
      container.bindFactory(key, ditox.injectable(make, ...deps), { scope: 'singleton' });
    return container;
  },
  child(parent, key, value) {
    const container = ditox.createContainer(parent);
    container.bindValue(key, value);
    return container;
  },
  get: (container, key) => container.resolve(key),
  repeat(container, key, times) {
    let sum = 0;
    while (times--) sum += container.resolve(key).sum;
    return sum;
  },
  dispose: (container) => container.removeAll(),
};

const brandiKit: CoreKit<brandi.Token<Built>, brandi.Container> = {
  name: 'brandi',
  key: (id) => brandi.token(id),
  root(definitions) {
    const container = brandi.createContainer();
    for (const { key, deps } of definitions) {
      const create = brandi.injected((...built: Built[]) => make(...built), ...deps);
      container
        .bind(key)
        .toInstance(create as () => Built)
        .inSingletonScope();
    }
    return container;
  },
  child(parent, key, value) {
    const container = brandi.createContainer().extend(parent);
    container.bind(key).toConstant(value);
    return container;
  },
  get: (container, key) => container.get(key),
  repeat(container, key, times) {
    let sum = 0;
    while (times--) sum += container.get(key).sum;
    return sum;
  },
  // brandi has no disposal.
  dispose() {},
};

const rediKit: CoreKit<IdentifierDecorator<Built>, Injector> = {
  name: 'redi',
  key: (id) => createIdentifier(id),
  root: (definitions) =>
    new Injector(definitions.map(({ key, deps }) => [key, { useFactory: make, deps: [...deps] }])),
  child: (parent, key, value) => parent.createChild([[key, { useValue: value }]]),
  get: (injector, key) => injector.get(key),
  repeat(injector, key, times) {
    let sum = 0;
    while (times--) sum += injector.get(key).sum;
    return sum;
  },
  dispose: (injector) => injector.dispose(),
};

type Typed = TypedInjector<Record<string, Built>>;

const typedInjectKit: CoreKit<string, Typed> = {
  name: 'typed-inject',
  key: (id) => id,
  root: (definitions) =>
    definitions.reduce(
      (injector, { key, deps }) =>
        injector.provideFactory(
          key,
          Object.assign((...built: Built[]) => make(...built), { inject: deps }),
        ),
      createInjector() as Typed,
    ),
  child: (parent, key, value) => parent.provideValue(key, value),
  get: (injector, key) => injector.resolve(key),
  repeat(injector, key, times) {
    let sum = 0;
    while (times--) sum += injector.resolve(key).sum;
    return sum;
  },
  dispose: (injector) => injector.dispose(),
};

const awilixKit: CoreKit<string, awilix.AwilixContainer> = {
  name: 'awilix',
  key: (id) => id,
  root(definitions) {
    const container = awilix.createContainer();
    for (const { key, deps } of definitions) {
      container.register(
        key,
        awilix.asFunction((cradle) => make(...deps.map((dep) => cradle[dep]))).singleton(),
      );
    }
    return container;
  },
  child: (parent, key, value) => parent.createScope().register(key, awilix.asValue(value)),
  get: (container, key) => container.resolve(key),
  repeat(container, key, times) {
    let sum = 0;
    while (times--) sum += container.resolve<Built>(key).sum;
    return sum;
  },
  dispose: (container) => container.dispose(),
};

const inversifyKit: CoreKit<symbol, Container> = {
  name: 'inversify 8',
  key: (id) => Symbol(id),
  root(definitions) {
    const container = new Container();
    for (const { key, deps } of definitions)
      container
        .bind<Built>(key)
        .toResolvedValue(make, [...deps])
        .inSingletonScope();
    return container;
  },
  child(parent, key, value) {
    const container = new Container({ parent });
    container.bind(key).toConstantValue(value);
    return container;
  },
  get: (container, key) => container.get(key),
  repeat(container, key, times) {
    let sum = 0;
    while (times--) sum += container.get<Built>(key).sum;
    return sum;
  },
  dispose: (container) => container.unbindAll(),
};

export const coreKits: CoreKit[] = [
  serviceTree,
  ditoxKit,
  brandiKit,
  rediKit,
  typedInjectKit,
  awilixKit,
  inversifyKit,
];
