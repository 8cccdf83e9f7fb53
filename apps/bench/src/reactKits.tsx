/** Each library as its documentation writes it: a provider of one value for one key, and a hook. */
import 'reflect-metadata';
import { createIdentifier } from '@wendellhu/redi';
import { connectDependencies, useDependency as useRedi } from '@wendellhu/redi/react-bindings';
import * as brandi from 'brandi';
import { ContainerProvider, useInjection as useBrandi } from 'brandi-react';
import * as bunshi from 'bunshi/react';
import * as ditox from 'ditox';
import { DependencyContainer, useDependency as useDitox } from 'ditox-react';
import { Container } from 'inversify';
import { Provider as InversifyProvider, useInjection as useInversify } from 'inversify-react';
import { createContext, type ReactNode, useCallback, useContext, useMemo, useState } from 'react';
import { provideValue, ServiceProvider, token, useService } from 'react-service-tree';
import { createShell } from './shell.tsx';

export interface Service {
  readonly text: string;
}

/** One key of one library. */
export interface Slot {
  Provide(props: { value: Service; children: ReactNode }): ReactNode;
  useValue(): Service;
}

export interface ReactKit {
  readonly name: string;
  /** Whether a mounted provider can change its value. */
  readonly swaps: boolean;
  createSlot(id: string): Slot;
}

const Children = ({ children }: { children: ReactNode }): ReactNode => children;

export const reactKits: ReactKit[] = [
  {
    name: 'plain context',
    swaps: true,
    createSlot() {
      const Context = createContext<Service>({ text: '' });
      return {
        Provide: ({ value, children }) => <Context value={value}>{children}</Context>,
        useValue: () => useContext(Context),
      };
    },
  },
  {
    name: 'react-service-tree',
    swaps: true,
    createSlot(id) {
      const key = token<Service>(id);
      return {
        Provide: ({ value, children }) => (
          <ServiceProvider services={[provideValue(key, value)]}>{children}</ServiceProvider>
        ),
        useValue: () => useService(key),
      };
    },
  },
  { name: 'empty shell', swaps: true, createSlot: createShell },
  {
    name: 'ditox-react',
    swaps: true,
    createSlot(id) {
      const key = ditox.token<Service>(id);
      return {
        Provide({ value, children }) {
          const binder = useCallback(
            (container: ditox.Container) => container.bindValue(key, value),
            [value],
          );
          return <DependencyContainer binder={binder}>{children}</DependencyContainer>;
        },
        useValue: () => useDitox(key),
      };
    },
  },
  {
    name: 'brandi-react',
    swaps: true,
    createSlot(id) {
      const key = brandi.token<Service>(id);
      return {
        Provide({ value, children }) {
          const container = useMemo(() => {
            const created = brandi.createContainer();
            created.bind(key).toConstant(value);
            return created;
          }, [value]);
          return <ContainerProvider container={container}>{children}</ContainerProvider>;
        },
        useValue: () => useBrandi(key),
      };
    },
  },
  {
    name: 'redi',
    swaps: false,
    createSlot(id) {
      const key = createIdentifier<Service>(id);
      return {
        Provide({ value, children }) {
          const [Connected] = useState(() => connectDependencies(Children, [[key, { useValue: value }]]));
          return <Connected>{children}</Connected>;
        },
        useValue: () => useRedi(key),
      };
    },
  },
  {
    name: 'bunshi',
    swaps: true,
    createSlot() {
      const scope = bunshi.createScope<Service>({ text: '' });
      const molecule = bunshi.molecule((_, getScope) => getScope(scope));
      return {
        Provide: ({ value, children }) => (
          <bunshi.ScopeProvider scope={scope} value={value}>
            {children}
          </bunshi.ScopeProvider>
        ),
        useValue: () => bunshi.useMolecule(molecule),
      };
    },
  },
  {
    name: 'inversify-react',
    swaps: false,
    createSlot(id) {
      const key = Symbol(id);
      const containerWith = (value: Service): Container => {
        const container = new Container();
        container.bind(key).toConstantValue(value);
        return container;
      };
      return {
        Provide: ({ value, children }) => (
          <InversifyProvider container={() => containerWith(value)}>{children}</InversifyProvider>
        ),
        useValue: () => useInversify<Service>(key),
      };
    },
  },
];
