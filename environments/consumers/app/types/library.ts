/** What a library that builds on this one may export. Its declarations must be able to name each inferred type. */
import type { AnyKey, QueryLike, ServiceOf, Token } from 'react-service-tree';
import * as tree from 'react-service-tree';
import * as config from 'react-service-tree/config';
import * as inspector from 'react-service-tree/inspector';
import * as testing from 'react-service-tree/testing';

export const everything = { ...tree, ...config, ...inspector, ...testing };
export const { provideFactory } = tree;

export const lazy = <T>(key: Token<T>, create: () => T) => provideFactory(key, [], create);
export const from = <K extends AnyKey, Q extends QueryLike>(key: K, dep: Q, create: () => ServiceOf<K>) =>
  provideFactory(key, [dep], create);
export const logged = (...args: Parameters<typeof provideFactory>) => provideFactory(...args);
export const queries = <Q extends QueryLike>(query: Q) =>
  [tree.inherited(query), tree.own(query), tree.onDemand(query)] as const;

export const useAll = <Queries extends Record<string, QueryLike>>(all: Queries) => tree.useServices(all);
export const useAtom = <Atom extends { subscribe(listener: () => void): () => void; get(): unknown }>(
  key: Token<Atom>,
) => tree.useServiceState(key);
export const useStore = (...args: Parameters<typeof tree.useServiceState>) => tree.useServiceState(...args);
export const Provider = (props: Parameters<typeof tree.ServiceProvider>[0]) => tree.ServiceProvider(props);

const Title = tree.token<string>('Title');
export const titles = tree.defineServices(
  [provideFactory(Title, [tree.inherited(Title)], String), tree.decorate(Title, [], String)],
  { requires: [Title] },
);
export const Heading = tree.withServices({ title: Title }, (_: { title: string; level: number }) => null);
export const useStatus = <Q extends QueryLike>(query: Q) => tree.useServiceStatus(query);
