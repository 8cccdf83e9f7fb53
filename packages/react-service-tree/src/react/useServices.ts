'use client';
import { useDebugValue, useMemo } from 'react';
import { check, isObject } from '../core/checks.js';
import { group } from '../core/group.js';
import type { Query, ServicesOf } from '../core/token.js';
import { useFrame } from './context.js';
import { useService } from './useService.js';

export function checkQueries(queries: unknown, where: string): void {
  check(isObject(queries) && !(queries.derived instanceof Map), where, 'an object of keys', queries);
}

/**
 * Several services at once, loading in parallel. The object stays the same while its services do.
 *
 * @example const { api, clock } = useServices({ api: Api, clock: Clock });
 */
export function useServices<Queries extends Record<string, Query>>(queries: Queries): ServicesOf<Queries> {
  if (process.env.NODE_ENV !== 'production') checkQueries(queries, 'useServices');
  const list = Object.values(queries);
  const together = group(list);
  // Only so that the error for a missing provider names a key.
  useFrame(list[0] ?? together);
  useDebugValue(list, (all) => all.map(({ label }) => label).join(', '));
  const services = useService(together);
  const names = Object.keys(queries);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the names are compared by content
  return useMemo(
    () => Object.fromEntries(names.map((name, index) => [name, services[index]])) as ServicesOf<Queries>,
    [services, JSON.stringify(names)],
  );
}
