import { createElement, type ReactElement, type ReactNode } from 'react';
import type { Services } from '../core/bindings.js';
import { checkOptions } from '../core/checks.js';
import { type Scope, startScope } from '../core/createScope.js';
import { createFrame, flatten } from '../core/frame.js';
import { ServiceProvider } from '../react/ServiceProvider.js';

/** A scope whose overrides win in every scope below it. */
export interface TestScope extends Scope {
  /** Lends the scope to its children: for Testing Library's `wrapper` option, or a story's decorator. */
  readonly wrapper: (props: { children?: ReactNode }) => ReactElement;
}

/**
 * Makes a scope for one test or story. Each override takes the place of every binding of its key,
 * sealed ones and decorators too: in `services`, and in providers inside the component under test.
 *
 * @example
 * const { wrapper } = createTestScope([provideValue(Shipper, fake<Shipper>({ ship }))], { services: app });
 * render(<Checkout />, { wrapper });
 */
export function createTestScope(overrides: Services, options?: { services?: Services }): TestScope {
  checkOptions(options, 'createTestScope', { services: 'array' });
  const forced = flatten(overrides);
  const replaced = new Set(forced.filter(({ kind }) => kind !== 'decorator').map(({ key }) => key));
  const kept = flatten(options?.services ?? []).filter(({ key }) => !replaced.has(key));
  const frame = createFrame({ bindings: [...kept, ...forced], name: 'test' });
  const keys = new Set<unknown>(forced.map(({ key }) => key));
  frame.forced = new Map([...frame.entries].filter(([key]) => keys.has(key)));

  const scope = startScope(frame);
  const wrapper: TestScope['wrapper'] = ({ children }) => createElement(ServiceProvider, { scope }, children);
  return Object.assign(scope, { wrapper });
}
