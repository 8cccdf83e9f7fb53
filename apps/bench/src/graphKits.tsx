/** Each library that can change a mounted provider, providing a whole graph of services. */
// biome-ignore-all lint/correctness/useJsxKeyInIterable: reduceRight nests elements and makes no list
import * as brandi from 'brandi';
import { ContainerProvider, useInjection as useBrandi } from 'brandi-react';
import * as bunshi from 'bunshi/react';
import * as ditox from 'ditox';
import { DependencyContainer, useDependency as useDitox } from 'ditox-react';
import { createContext, type ReactNode, useCallback, useContext, useMemo } from 'react';
import { provideFactory, provideValue, ServiceProvider, token, useService } from 'react-service-tree';
import { type Built, make } from './coreKits.ts';

/** For each service, the indices of the earlier ones that it depends on. One with none is a value. */
export type Graph = readonly (readonly number[])[];

export interface GraphSlot {
  /** `first` is the value of service 0. All other values are fixed. */
  Provide(props: { first: Built; children: ReactNode }): ReactNode;
  useValue(index: number): Built;
}

export const FIXED: Built = { sum: 1 };

const pick = <T,>(items: readonly T[], indices: readonly number[]): T[] =>
  indices.map((index) => items[index] as T);

export function buildAll(graph: Graph, first: Built): Built[] {
  const built: Built[] = [];
  for (const deps of graph)
    built.push(deps.length ? make(...pick(built, deps)) : built.length ? FIXED : first);
  return built;
}

export const graphKits: Record<string, (graph: Graph) => GraphSlot> = {
  'plain context'(graph) {
    const contexts = graph.map(() => createContext(FIXED));
    function Derived({ index, children }: { index: number; children: ReactNode }): ReactNode {
      // biome-ignore lint/correctness/useHookAtTopLevel: the list is fixed for a component
      const deps = pick(contexts, graph[index] ?? []).map((context) => useContext(context));
      const Context = contexts[index] as React.Context<Built>;
      // biome-ignore lint/correctness/useExhaustiveDependencies: the same list
      return <Context value={useMemo(() => make(...deps), deps)}>{children}</Context>;
    }
    return {
      Provide: ({ first, children }) =>
        contexts.reduceRight<ReactNode>(
          (inner, Context, index) =>
            graph[index]?.length ? (
              <Derived index={index}>{inner}</Derived>
            ) : (
              <Context value={index ? FIXED : first}>{inner}</Context>
            ),
          children,
        ),
      useValue: (index) => useContext(contexts[index] as React.Context<Built>),
    };
  },

  'react-service-tree'(graph) {
    const keys = graph.map((_, index) => token<Built>(`service${index}`));
    type Key = (typeof keys)[number];
    const [, ...fixed] = graph.map((deps, index) =>
      deps.length
        ? provideFactory(keys[index] as Key, pick(keys, deps), make)
        : provideValue(keys[index] as Key, FIXED),
    );
    return {
      Provide: ({ first, children }) => (
        <ServiceProvider services={[provideValue(keys[0] as Key, first), fixed]}>{children}</ServiceProvider>
      ),
      useValue: (index) => useService(keys[index] as Key),
    };
  },

  'ditox-react'(graph) {
    const keys = graph.map(() => ditox.token<Built>());
    function bindAll(container: ditox.Container, first: Built): void {
      for (const [index, key] of keys.entries()) {
        const deps = pick(keys, graph[index] ?? []);
        if (deps.length) container.bindFactory(key, ditox.injectable(make, ...deps), { scope: 'singleton' });
        else container.bindValue(key, index ? FIXED : first);
      }
    }
    return {
      Provide({ first, children }) {
        const binder = useCallback((container: ditox.Container) => bindAll(container, first), [first]);
        return <DependencyContainer binder={binder}>{children}</DependencyContainer>;
      },
      useValue: (index) => useDitox(keys[index] as ditox.Token<Built>),
    };
  },

  'brandi-react'(graph) {
    const keys = graph.map((_, index) => brandi.token<Built>(`service${index}`));
    const creators = graph.map((deps) =>
      brandi.injected((...args: Built[]) => make(...args), ...(pick(keys, deps) as never[])),
    );
    function containerWith(first: Built): brandi.Container {
      const container = brandi.createContainer();
      for (const [index, key] of keys.entries()) {
        if (graph[index]?.length)
          container
            .bind(key)
            .toInstance(creators[index] as () => Built)
            .inSingletonScope();
        else container.bind(key).toConstant(index ? FIXED : first);
      }
      return container;
    }
    return {
      Provide: ({ first, children }) => (
        <ContainerProvider container={useMemo(() => containerWith(first), [first])}>
          {children}
        </ContainerProvider>
      ),
      useValue: (index) => useBrandi(keys[index] as brandi.Token<Built>),
    };
  },

  bunshi(graph) {
    const scope = bunshi.createScope(FIXED);
    const molecules: bunshi.Molecule<Built>[] = graph.map((deps, index) =>
      bunshi.molecule((get, getScope) => {
        if (deps.length) return make(...pick(molecules, deps).map((dep) => get(dep)));
        return index ? FIXED : getScope(scope);
      }),
    );
    return {
      Provide: ({ first, children }) => (
        <bunshi.ScopeProvider scope={scope} value={first}>
          {children}
        </bunshi.ScopeProvider>
      ),
      useValue: (index) => bunshi.useMolecule(molecules[index] as bunshi.Molecule<Built>),
    };
  },
};
