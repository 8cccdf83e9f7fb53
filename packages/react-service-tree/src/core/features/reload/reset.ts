import { DEV } from '../../errors/dev.js';
import { ServiceError } from '../../errors/ServiceError.js';
import { labelOf } from '../../instances/instance.js';
import { queryOf } from '../../keys/token.js';
import type { QueryLike } from '../../keys/types.js';
import type { Locator } from '../../scopes/locator.js';
import { Renewal } from './renewal.js';
import { swap } from './swap.js';
import { targetOf } from './target.js';

/**
 * Ends the instance that a locator sees, and all that depends on it, for all who share it. Components that read one
 * of them build it afresh, and suspend if it has to load. What nobody reads is not built. It aborts a reload.
 *
 * @example reset(locator, CurrentUser);
 */
export function reset(locator: Locator, query: QueryLike): void {
  const { instance } = targetOf(locator, queryOf(query, 'reset'), 'reset');
  if (!instance) return;
  const renewal = new Renewal(instance);
  renewal.survey();
  const building = [...renewal.affected.instances].find(({ state }) => state === 'building');
  if (!building) swap(renewal, true);
  renewal.release(!building);
  if (!building) return;
  let hint: string | undefined;
  if (DEV && process.env.NODE_ENV !== 'production') {
    hint = `The factory of ${labelOf(building)} cannot reset ${labelOf(instance)}: that would end the service that it is building, and build it again without end.`;
  }
  throw new ServiceError('invalid', ['reset', labelOf(instance)], { hint });
}
