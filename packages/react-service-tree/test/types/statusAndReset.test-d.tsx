import {
  createScope,
  reload,
  reset,
  type ServiceError,
  type ServiceStatus,
  token,
  useServiceStatus,
} from 'react-service-tree';
import { expectTypeOf, it } from 'vitest';

const Rates = token<{ eur: number }>('Rates');
const scope = createScope([]);

it('narrows the result of useServiceStatus, also when it is destructured', () => {
  const rates = useServiceStatus(Rates);
  expectTypeOf(rates).toEqualTypeOf<ServiceStatus<{ eur: number }>>();
  const { status, value, error, retry } = rates;
  expectTypeOf(value).toEqualTypeOf<{ eur: number } | undefined>();
  expectTypeOf(retry).toEqualTypeOf<() => void>();
  if (status === 'ready') expectTypeOf(value).toEqualTypeOf<{ eur: number }>();
  if (status === 'failed') expectTypeOf(error).toEqualTypeOf<ServiceError>();
  if (status === 'loading') expectTypeOf(value).toEqualTypeOf<undefined>();
});

it('checks the arguments of reset, join and keepFor', () => {
  expectTypeOf(reset(scope, Rates)).toEqualTypeOf<void>();
  expectTypeOf(reload(scope, Rates, { join: true })).toEqualTypeOf<Promise<void>>();
  expectTypeOf(scope.getAsync(Rates, { keepFor: Number.POSITIVE_INFINITY })).resolves.toEqualTypeOf<{
    eur: number;
  }>();
  // @ts-expect-error it takes a locator first
  reset(Rates);
  // @ts-expect-error join is a boolean
  reload(scope, Rates, { join: 'yes' });
  // @ts-expect-error keepFor is a number
  scope.getAsync(Rates, { keepFor: '5s' });
});
