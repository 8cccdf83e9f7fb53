import {
  all,
  type BindingOptions,
  constant,
  createScope,
  defineServices,
  named,
  optional,
  provideAlias,
  provideClass,
  provideFactory,
  provideLatest,
  provideValue,
  type Query,
  ServiceProvider,
  type ServiceProviderProps,
  type Token,
  token,
  useLocator,
  useService,
  useServiceState,
  useServices,
} from 'react-service-tree';
import { expectTypeOf, it } from 'vitest';

abstract class Api {
  abstract get(): string;
}
class HttpApi extends Api {
  timeout = 1;
  get = () => '';
}
class Editor {
  constructor(
    readonly api: Api,
    readonly id: number,
  ) {}
}

it('takes a class wherever a token goes', () => {
  expectTypeOf(useService(Api)).toEqualTypeOf<Api>();
  expectTypeOf(useServices({ a: Api, b: optional(Api), c: all(Api), d: named(Api, 'x') })).toEqualTypeOf<{
    a: Api;
    b: Api | undefined;
    c: readonly Api[];
    d: Api;
  }>();
  provideClass(Api, [], HttpApi);
  provideAlias(Api, HttpApi);
  provideClass(Editor, [Api, constant(1)], {
    dispose: (editor) => expectTypeOf(editor).toEqualTypeOf<Editor>(),
  });
  provideFactory(Editor, [Api, constant(1)], (api, id) => new Editor(api, id), { dispose: false });
  defineServices([provideClass(HttpApi), provideClass(Editor, [HttpApi, constant(1)])]);
  defineServices([provideClass(Editor, [Api, constant(1)])], { requires: [Api] });
  // @ts-expect-error an abstract class cannot be constructed
  provideClass(Api);
  // @ts-expect-error a constant is for dependency lists
  useService(constant(1));
});

it('types the latest function, a comparison, one binding and a locator', () => {
  const Navigate = token<(to: string) => void>('Navigate');
  provideLatest(Navigate, (to) => void expectTypeOf(to).toEqualTypeOf<string>());
  // @ts-expect-error not a function
  provideLatest(token<string>('Town'), '');
  const Store = token<{ subscribe(listener: () => void): () => void; getState(): number[] }>('Store');
  useServiceState(
    Store,
    (ids) => ids.map(String),
    (a, b) => a[0]?.trim() === b[0],
  );
  <ServiceProvider services={provideClass(HttpApi)} inherit={[Api]} />;
  <ServiceProvider scope={useLocator()} />;
  createScope([]).dispose({ whenUnused: true });
});

it('keeps generic helpers and callbacks of the first release compiling', () => {
  function useHelper<T>(key: Token<T>, query: Query<T>, value: T, options: BindingOptions<T>): T {
    provideValue(key, value);
    provideAlias(key, query);
    provideFactory(key, [query], (same) => same, options);
    options.dispose?.(value);
    return useService(query);
  }
  expectTypeOf(useHelper<string>).returns.toEqualTypeOf<string>();
  const Wrapper = (props: ServiceProviderProps) => {
    props.scope?.dispose();
    props.services?.map(String);
    return <ServiceProvider {...props} />;
  };
  <Wrapper services={[]} />;
  new AbortController().signal.addEventListener('abort', createScope([]).dispose);
  Promise.resolve(1).then(createScope([]).dispose);
});
