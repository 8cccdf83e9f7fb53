'use client';
import * as React from 'react';
import { check, isObject } from '../../core/errors/checks.js';
import { DEV } from '../../core/errors/dev.js';
import { queryOf } from '../../core/keys/token.js';
import type { QueryLike, ServicesOf } from '../../core/keys/types.js';
import { group } from '../../core/lookup/group.js';
import { useService } from './useService.js';

export function checkQueries(queries: unknown, where: string): void {
  check(isObject(queries) && !(queries.derived instanceof Map), where, 'an object of keys', queries);
}

/**
 * Several services at once, loading in parallel. The object stays the same while its services do.
 *
 * @example const { api, clock } = useServices({ api: Api, clock: Clock });
 */
export function useServices<Queries extends Record<string, QueryLike>>(
  queries: Queries,
): ServicesOf<Queries> {
  if (DEV && process.env.NODE_ENV !== 'production') checkQueries(queries, 'useServices');
  const list = Object.values(queries).map((query) => queryOf(query));
  React.useDebugValue(list, (all) => all.map(({ label }) => label).join(', '));
  const services = useService(group(list));
  const names = Object.keys(queries);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the names are compared by content
  return React.useMemo(
    () => Object.fromEntries(names.map((name, index) => [name, services[index]])) as ServicesOf<Queries>,
    [services, JSON.stringify(names)],
  );
}
