'use client';
import { notFound, redirect } from 'next/navigation';
import {
  constant,
  provideAsync,
  provideFactory,
  ServiceProvider,
  token,
  useService,
} from 'react-service-tree';

const Account = token('Account');

const leave = (by) => (by === 'redirect' ? redirect('/sign-in') : notFound());
const Reader = () => useService(Account);

export function Leaving({ from, by }) {
  const provide = from === 'load' ? provideAsync : provideFactory;
  return (
    <ServiceProvider services={provide(Account, [constant(by)], leave)}>
      <Reader />
    </ServiceProvider>
  );
}
