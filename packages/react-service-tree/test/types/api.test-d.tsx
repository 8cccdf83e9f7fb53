import { Component, createRef } from 'react';
import {
  abortSignal,
  all,
  createScope,
  decorate,
  inherited,
  named,
  optional,
  own,
  provideAlias,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  requester,
  ServiceProvider,
  token,
  useService,
  useServiceState,
  useServices,
  withServices,
} from 'react-service-tree';
import { fake } from 'react-service-tree/testing';
import { expectTypeOf, it } from 'vitest';

interface Transporter {
  deliver(cars: number): string;
}
class Truck {
  wheels = 18;
  deliver = () => 'truck';
}
class CarProducer {
  constructor(
    readonly transporter: Transporter,
    readonly town: string,
  ) {}
}
const Transporter = token<Transporter>('Transporter');
const Town = token<string>('Town');
const Producer = token<CarProducer>('Producer');

it('infers arguments from deps', () => {
  provideFactory(
    Town,
    [Transporter, optional(Town), all(Transporter), inherited(Town), own(Producer), abortSignal, requester],
    (...args) => {
      expectTypeOf(args).toEqualTypeOf<
        [
          Transporter,
          string | undefined,
          readonly Transporter[],
          string,
          CarProducer,
          AbortSignal,
          string | undefined,
        ]
      >();
      return '';
    },
  );
  decorate(Transporter, [Town], (inner, town) => {
    expectTypeOf([inner, town] as const).toEqualTypeOf<readonly [Transporter, string]>();
    return inner;
  });
  provideClass(Transporter, [], Truck, { dispose: (it) => expectTypeOf(it).toEqualTypeOf<Transporter>() });
  provideClass(Producer, [named(Transporter, 'rail'), Town], CarProducer);
  decorate(Transporter, [], (inner) => inner);
  provideFactory(Town, [Town, Transporter], (town) => town);
  provideFactory(Town, [Town], (town: unknown, extra?: string) => `${town}${extra}`);
  provideAlias(Transporter, token<Truck>('Truck'));
});

it('infers what scopes and hooks give', () => {
  expectTypeOf(createScope([]).get(Town)).toEqualTypeOf<string>();
  expectTypeOf(createScope([]).getAsync(optional(Town))).toEqualTypeOf<Promise<string | undefined>>();
  expectTypeOf(useService(named(Transporter, 'x'))).toEqualTypeOf<Transporter>();
  expectTypeOf(useServices({ town: Town, all: all(Town) })).toEqualTypeOf<{
    town: string;
    all: readonly string[];
  }>();
  const Store = token<{ subscribe(listener: () => void): () => void; getState(): { count: number } }>(
    'Store',
  );
  expectTypeOf(useServiceState(Store)).toEqualTypeOf<{ count: number }>();
  expectTypeOf(useServiceState(Store, (state) => state.count)).toEqualTypeOf<number>();
  // @ts-expect-error not a store
  useServiceState(Town);
});

it('rejects a wrong value', () => {
  // @ts-expect-error a number is no string
  provideValue(Town, 3);
  // @ts-expect-error undefined is no string
  provideValue(Town, undefined);
  // @ts-expect-error the factory returns something else
  provideFactory(Town, [], () => 3);
  // @ts-expect-error a promise needs provideAsync
  provideFactory(Town, [], async () => '');
  // @ts-expect-error it loads something else
  provideAsync(Town, [], async () => 3);
  // @ts-expect-error not every transporter is a truck
  provideAlias(token<Truck>('Truck'), Transporter);
  // @ts-expect-error a query is not a key
  provideValue(optional(Town), '');
  // @ts-expect-error a value is never disposed
  provideValue(Town, '', { dispose() {} });
  // @ts-expect-error the default is of another type
  token<string>('Town', { default: () => 3 });
  // @ts-expect-error a fake has only the real members
  fake<Transporter>({ fly() {} });
});

it('rejects a wrong constructor or order', () => {
  // @ts-expect-error a truck is no producer
  provideClass(Producer, [], Truck);
  // @ts-expect-error a dependency is left out
  provideClass(Producer, [Transporter], CarProducer);
  // @ts-expect-error the dependencies are swapped
  provideClass(Producer, [Town, Transporter], CarProducer);
  // @ts-expect-error the constructor takes no undefined
  provideClass(Producer, [optional(Transporter), Town], CarProducer);
  // @ts-expect-error the class comes after its dependencies
  provideClass(Transporter, Truck, []);
});

it('takes either services or a scope', () => {
  <ServiceProvider
    services={[false, [provideValue(Town, '')], null]}
    inherit={[Town, named(Transporter, 'x')]}
  />;
  // @ts-expect-error both
  <ServiceProvider services={[]} scope={createScope([])} />;
  // @ts-expect-error neither
  <ServiceProvider />;
});

it('removes injected props, and checks them', () => {
  class Plant extends Component<{ town: string; cars: number }> {}
  const Wired = withServices({ town: Town }, Plant);
  <Wired cars={1} ref={createRef<Plant>()} />;
  // @ts-expect-error cars is still required
  <Wired />;
  // @ts-expect-error a town is no number
  withServices({ cars: Town }, Plant);
  // @ts-expect-error there is no such prop
  withServices({ city: Town }, Plant);
});
