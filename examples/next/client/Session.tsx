'use client';
import type { ReactNode } from 'react';
import { constant, provideClass, provideValue, ServiceProvider } from 'react-service-tree';
import type { User } from '../model';
import { Draft } from './Draft';
import { SessionGuard } from './SessionGuard';
import { Customer } from './services';

export function Session({ user, children }: { user: User; children: ReactNode }) {
  // Each refresh brings a new `user` object. A draft that depended on it, and not on its strings, would be rebuilt.
  const services = [
    provideValue(Customer, user),
    provideClass(Draft, [constant(user.id), constant(user.visit)]),
  ];
  return (
    <ServiceProvider key={user.visit} name="session" services={services}>
      <SessionGuard visit={user.visit} />
      {children}
    </ServiceProvider>
  );
}
