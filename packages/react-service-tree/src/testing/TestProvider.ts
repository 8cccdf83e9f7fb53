'use client';
import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Binding, Services } from '../core/bindings/binding.js';
import { provideValue } from '../core/bindings/provide.js';
import { check } from '../core/errors/checks.js';
import { token } from '../core/keys/token.js';
import { ServiceProvider } from '../react/provider/ServiceProvider.js';
import { applyOverrides } from './overrides.js';

/** The props of `TestProvider`. Each list may be written inline, or be just one binding. */
export interface TestProviderProps {
  /** These take the place of every binding of their keys, here and in the providers below. */
  overrides: Services | Binding;
  /** The app's own bindings, for the keys that are not overridden. */
  services?: Services | Binding | undefined;
  children?: ReactNode;
}

/**
 * Stands between the services and the overrides. A provider renders all readers below it when the order of its keys
 * changes, which this ensures whenever a key starts or ceases to be overridden.
 */
const DIVIDER = /* @__PURE__ */ provideValue(/* @__PURE__ */ token('TestProvider'), true);

/**
 * A `ServiceProvider` whose overrides win in every provider below it, as those of `createTestScope` do. When its
 * props change, only the changed services and their dependants are rebuilt. It disposes them when it unmounts.
 *
 * @example
 * <TestProvider services={app} overrides={[provideValue(Currency, args.currency)]}>
 *   <Story />
 * </TestProvider>
 */
export function TestProvider({ overrides, services = [], children }: TestProviderProps): ReactElement {
  check(overrides !== undefined, 'TestProvider', 'a list of bindings as "overrides"', overrides);
  // Providers compare `sealed`, so an override is never mistaken for the same binding in `services`.
  const [kept, forced] = applyOverrides([services], [overrides], { sealed: true });
  return createElement(ServiceProvider, { services: [kept, DIVIDER, forced], name: 'test' }, children);
}
