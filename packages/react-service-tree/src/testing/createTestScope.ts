import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Services } from '../core/bindings/binding.js';
import { checkOptions } from '../core/errors/checks.js';
import { createScope, type Scope } from '../core/scopes/createScope.js';
import { ServiceProvider } from '../react/provider/ServiceProvider.js';
import { applyOverrides } from './overrides.js';

/** A scope whose overrides win in every scope below it. */
export interface TestScope extends Scope {
  /** Lends the scope to its children: for Testing Library's `wrapper` option, or a story's decorator. */
  readonly wrapper: (props: { children?: ReactNode }) => ReactElement;
}

/**
 * Makes a scope for one test or story. Each override takes the place of every binding of its key,
 * sealed ones and decorators too: in `services`, and in providers inside the component under test. Of two
 * overrides of one key, the last wins.
 *
 * @example
 * const { wrapper } = createTestScope([provideValue(Shipper, fake<Shipper>({ ship }))], { services: app });
 * render(<Checkout />, { wrapper });
 */
export function createTestScope(overrides: Services, options?: { services?: Services }): TestScope {
  checkOptions(options, 'createTestScope', { services: 'array' });
  const scope = createScope(applyOverrides(options?.services ?? [], overrides), { name: 'test' });
  const wrapper: TestScope['wrapper'] = ({ children }) => createElement(ServiceProvider, { scope }, children);
  return Object.assign(scope, { wrapper });
}
