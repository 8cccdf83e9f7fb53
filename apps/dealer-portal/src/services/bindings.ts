import { QueryClient } from '@tanstack/react-query';
import {
  abortSignal,
  constant,
  parameter,
  provideAsync,
  provideClass,
  provideFactory,
  token,
} from 'react-service-tree';
import { Api } from './Api.ts';
import { Auth } from './Auth.ts';
import { FailedOrders } from './FailedOrders.ts';
import { OrderFeed } from './OrderFeed.ts';
import type { Account, Dealership } from './types.ts';

export const SessionToken = parameter<string>('SessionToken');
export const DealershipId = parameter<string>('DealershipId');

export const CurrentAccount = token<Account>('CurrentAccount');
export const CurrentDealership = token<Dealership>('CurrentDealership');
export const Navigate = token<(to: string) => unknown>('Navigate');

// By default, a request that is made offline waits without a word, and an order would be placed much later.
const createClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: { staleTime: 60_000, retry: false, networkMode: 'always' },
      mutations: { networkMode: 'always' },
    },
  });

export const services = [
  provideClass(Auth, [constant(sessionStorage)]),

  // One of each per session. Two of them list the token only for that: without it, all users would share one.
  provideClass(Api, [Auth, SessionToken, abortSignal]),
  provideFactory(QueryClient, [SessionToken], createClient, { dispose: (client) => client.clear() }),
  provideFactory(FailedOrders, [SessionToken], () => new FailedOrders()),
  provideAsync(CurrentAccount, [Api], (api) => api.request<Account>('/session')),

  // One of each per session and dealership.
  provideAsync(CurrentDealership, [Api, DealershipId, abortSignal], (api, id, signal) =>
    api.request<Dealership>(`/dealerships/${encodeURIComponent(id)}`, { signal }),
  ),
  provideClass(OrderFeed, [Api, DealershipId], { onMount: (feed) => feed.connect() }),
];
