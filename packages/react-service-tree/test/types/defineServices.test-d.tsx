import {
  all,
  decorate,
  defineServices,
  inherited,
  named,
  optional,
  provideAlias,
  provideFactory,
  provideValue,
  type Services,
  token,
} from 'react-service-tree/core';
import { expectTypeOf, it } from 'vitest';

const Transporter = token<{ deliver(): void }>('Transporter');
const Producer = token<{ produce(): void }>('Producer');
const [truck, train] = [named(Transporter, 'truck'), named(Transporter, 'train')];
const vehicle = { deliver() {} };
const build = () => ({ produce() {} });
const producer = provideFactory(Producer, [truck, train], build);

it('accepts dependencies from the list, a nested module or requires', () => {
  const fleet = defineServices([provideValue(truck, vehicle), provideValue(train, vehicle)]);
  expectTypeOf(defineServices([fleet, false, [producer]])).toExtend<Services>();
  defineServices([provideValue(truck, vehicle), producer], { requires: [train] });
});

it('rejects a dependency that is in neither', () => {
  // @ts-expect-error the train is missing
  defineServices([provideValue(truck, vehicle), producer]);
  // @ts-expect-error the alias has no target
  defineServices([provideAlias(Transporter, train)]);
  // @ts-expect-error a decorator does not provide what it wraps
  defineServices([decorate(Transporter, [], (inner) => inner)]);
});

it("passes a module's requirements on to the module that includes it", () => {
  const production = defineServices([producer], { requires: [truck, train] });
  defineServices([production, provideValue(truck, vehicle)], { requires: [train] });
  // @ts-expect-error the train is missing
  defineServices([production, provideValue(truck, vehicle)]);
});

it('wants an inherited key in requires', () => {
  const nested = provideFactory(Producer, [inherited(Producer)], build);
  defineServices([nested], { requires: [Producer] });
  // @ts-expect-error the list cannot supply it
  defineServices([nested]);
});

it('asks nothing for optional, all, a default or a name chosen at run time', () => {
  const Clock = token<Date>('Clock', { default: () => new Date() });
  defineServices([
    provideFactory(
      Producer,
      [optional(truck), all(Transporter), Clock, named(Transporter, String(1))],
      build,
    ),
  ]);
});
