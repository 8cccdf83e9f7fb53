import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Atom, ReadonlyStore, Store } from '@tanstack/store';
import type { MapStore, ReadableAtom, WritableAtom } from 'nanostores';
import { type QueryLike, token, useServiceState } from 'react-service-tree';
import { BehaviorSubject, type Subject } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

type Cart = { cars: number };
const key = <T,>() => token<T>('Store');
type Subscribe = { subscribe(listener: () => void): () => void };

it("infers the state of each library's stores", () => {
  expectTypeOf(useServiceState(key<BehaviorSubject<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<ReadableAtom<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<WritableAtom<Cart | undefined>>())).toEqualTypeOf<Cart | undefined>();
  expectTypeOf(useServiceState(key<MapStore<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<Store<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<ReadonlyStore<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<Atom<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<Signal<Cart>>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<ReadonlySignal<Cart>>())).toEqualTypeOf<Cart>();
});

it('types a selector and its comparison, for a class as the key too', () => {
  class Basket extends BehaviorSubject<Cart> {}
  expectTypeOf(useServiceState(Basket, ({ cars }) => cars)).toEqualTypeOf<number>();
  const isEqual = (a: string[], b: string[]) => a.join() === b.join();
  const selected = useServiceState(key<ReadableAtom<Cart>>(), ({ cars }) => [cars.toFixed()], isEqual);
  expectTypeOf(selected).toEqualTypeOf<string[]>();
});

it('can be wrapped in a generic hook', () => {
  const useSubject = <T,>(query: QueryLike<BehaviorSubject<T>>): T => useServiceState(query);
  expectTypeOf(useSubject(key<BehaviorSubject<Cart>>())).toEqualTypeOf<Cart>();
});

it('takes the state from the member that is read at run time', () => {
  expectTypeOf(useServiceState(key<Subscribe & { getState(): Cart; value: string }>())).toEqualTypeOf<Cart>();
  expectTypeOf(useServiceState(key<Subscribe & { get(id: string): 1; value: Cart }>())).toEqualTypeOf<Cart>();
});

it('refuses what keeps no state', () => {
  // @ts-expect-error it has only subscribe
  useServiceState(key<Subject<Cart>>());
  // @ts-expect-error its get gives one entry
  useServiceState(key<Subscribe & { get(id: string): Cart }>());
});
