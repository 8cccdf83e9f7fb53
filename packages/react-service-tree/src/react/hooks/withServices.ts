'use client';
import type { ForwardRefExoticComponent, JSXElementConstructor, RefAttributes } from 'react';
import * as React from 'react';
import { check } from '../../core/errors/checks.js';
import { DEV } from '../../core/errors/dev.js';
import type { QueryLike } from '../../core/keys/types.js';
import { checkQueries, useServices } from './useServices.js';

type PropsOf<C> = C extends JSXElementConstructor<infer Props> ? Props : never;

type RefOf<C> = C extends new (...args: never) => infer Instance ? RefAttributes<Instance> : unknown;

/** For each prop named in `Queries`, a query whose service fits it. */
type QueriesFor<Props, Queries> = {
  [Name in keyof Queries]: Name extends keyof Props ? QueryLike<Props[Name]> : never;
};

type Without<Props, Names extends PropertyKey> = Props extends unknown ? Omit<Props, Names> : never;

/**
 * Passes services as props. The inner component shows its dependencies in its signature, may be a
 * class, and needs no provider in its own tests. A `ref` reaches it.
 *
 * @example export default withServices({ producer: Producer }, Plant);
 */
export function withServices<
  C extends JSXElementConstructor<never>,
  Queries extends Record<string, QueryLike>,
>(
  queries: Queries & NoInfer<QueriesFor<PropsOf<C>, Queries>>,
  Component: C,
): ForwardRefExoticComponent<Without<PropsOf<C> & RefOf<C>, keyof Queries>> {
  if (DEV && process.env.NODE_ENV !== 'production') {
    checkQueries(queries, 'withServices');
    const isComponent = typeof Component === 'function' || (Component as { $$typeof?: symbol })?.$$typeof;
    check(isComponent, 'withServices', 'a component as the second argument', Component);
  }
  const Inner = Component as JSXElementConstructor<object> & { displayName?: string };
  const WithServices = React.forwardRef((props: object, ref) =>
    React.createElement(Inner, {
      ...props,
      ...useServices<Record<string, QueryLike>>(queries),
      ...(ref && { ref }),
    }),
  );
  WithServices.displayName = `withServices(${Inner.displayName || Inner.name || 'Component'})`;
  return WithServices as never;
}
