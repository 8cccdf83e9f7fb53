import {
  createScope,
  defineServices,
  given,
  type OnDemand,
  onDemand,
  parameter,
  provideAsync,
  provideClass,
  provideFactory,
  provideValue,
  reload,
  token,
  useReload,
  useService,
} from 'react-service-tree';
import { expectTypeOf, it } from 'vitest';

const DocId = parameter<string>('DocId');
const Page = parameter<number>('Page');
const Rates = token<{ eur: number }>('Rates');
class Editor {
  constructor(readonly id: string) {}
}
const scope = createScope([]);

it('checks the type of an id', () => {
  expectTypeOf(useService(given(Page, 1, given(DocId, 'a', Editor)))).toEqualTypeOf<Editor>();
  // @ts-expect-error a number is no DocId
  given(DocId, 1, Editor);
  // @ts-expect-error nor is undefined
  given(DocId, undefined, Editor);
  // @ts-expect-error nor here
  provideValue(DocId, 1);
  // @ts-expect-error a plain token is no parameter
  given(token<string>('Name'), 'a', Editor);
  // @ts-expect-error the constructor takes a string
  provideClass(Editor, [Page]);
});

it('has a module list a parameter that it neither gives nor binds', () => {
  const editor = provideClass(Editor, [DocId]);
  const home = provideFactory(Rates, [onDemand(given(DocId, 'home', Editor))], () => ({ eur: 1 }));
  defineServices([editor, home], { requires: [DocId] });
  defineServices([editor, provideValue(DocId, 'a')]);
  defineServices([home], { requires: [Editor] });
  // @ts-expect-error DocId is missing
  defineServices([editor]);
  // @ts-expect-error Editor is missing
  defineServices([home]);
});

it('types onDemand, equals and reloading', () => {
  expectTypeOf(scope.get(onDemand(Rates))).toEqualTypeOf<OnDemand<{ eur: number }>>();
  provideAsync(Rates, [], async () => ({ eur: 1 }), { equals: (a, b) => a.eur === b.eur });
  // @ts-expect-error only what loads is reloaded
  provideFactory(Rates, [], () => ({ eur: 1 }), { equals: () => true });
  expectTypeOf(reload(scope, Rates)).toEqualTypeOf<Promise<void>>();
  expectTypeOf(useReload(Rates).isReloading).toEqualTypeOf<boolean>();
});

it('still takes getAsync as the callback of map', () => {
  expectTypeOf([Rates].map(scope.getAsync)).toEqualTypeOf<Promise<{ eur: number }>[]>();
});
