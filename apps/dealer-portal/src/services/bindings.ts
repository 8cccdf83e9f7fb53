import { QueryClient } from '@tanstack/react-query';
import { abortSignal, constant, provideAsync, provideClass, token } from 'react-service-tree';
import { Api } from './Api.ts';
import { Auth } from './Auth.ts';
import { OrderFeed } from './OrderFeed.ts';
import type { Account, Dealership } from './types.ts';

export const CurrentAccount = token<Account>('CurrentAccount');
export const CurrentDealership = token<Dealership>('CurrentDealership');
export const Navigate = token<(to: string) => unknown>('Navigate');

const queryConfig = { defaultOptions: { queries: { staleTime: 60_000, retry: false } } };

export const appServices = [provideClass(Auth, [constant(sessionStorage)])];

export const sessionServices = (sessionToken: string) => [
  provideClass(Api, [Auth, constant(sessionToken), abortSignal]),
  provideClass(QueryClient, [constant(queryConfig)], { dispose: (client) => client.clear() }),
  provideAsync(CurrentAccount, [Api], (api) => api.request<Account>('/session')),
];

export const dealershipServices = (id: string) => [
  provideAsync(CurrentDealership, [Api, abortSignal], (api, signal) =>
    api.request<Dealership>(`/dealerships/${encodeURIComponent(id)}`, { signal }),
  ),
  provideClass(OrderFeed, [Api, CurrentDealership], { onMount: (feed) => feed.connect() }),
];
