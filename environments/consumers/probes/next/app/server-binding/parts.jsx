'use client';
import { provideValue, ServiceProvider, useService } from 'react-service-tree';
import { User } from './keys.js';

export const Outer = ({ children }) => (
  <ServiceProvider services={provideValue(User, 'the outer user')}>{children}</ServiceProvider>
);

export const Name = () => <p>{useService(User)}</p>;
