import { createBinding, NONE } from '../bindings/binding.js';
import { ServiceError } from '../errors/ServiceError.js';
import { addArgument, build } from '../instances/build.js';
import { holdFor } from '../instances/close.js';
import { createCopy, type Instance, labelOf, noop, type Role, type StandIn } from '../instances/instance.js';
import { markUsed } from '../instances/running.js';
import { derive } from '../keys/token.js';
import type { NeedOf, Query, QueryLike, ServiceOf } from '../keys/types.js';
import { createSearch, exactly, find } from '../lookup/find.js';
import { createEntry } from '../lookup/table.js';
import { forgetFailuresBelow, handled, stillLoading } from '../scopes/locator.js';

/** A service that is built or loaded at the first call. The functions are those of a `Locator`. */
export interface OnDemand<T> {
  get(): T;
  getAsync(): Promise<T>;
}

/**
 * A dependency that is planned and validated with its dependant, but built at the first call. It breaks no cycle.
 *
 * @example provideClass(Reports, [onDemand(PdfEngine)])
 */
export const onDemand = <Q extends QueryLike>(query: Q): Query<OnDemand<ServiceOf<Q>>, NeedOf<Q>> =>
  derive(query, onDemand, (base) => {
    const self = createSearch(`onDemand(${base.label})`, (from, site, accept) => {
      const match = find(base, from, site, accept);
      return match && { entry: createEntry(binding, 0, undefined, [exactly(match)]), seenFrom: from };
    });
    self.role = role;
    const binding = createBinding('query', self, undefined);
    return self;
  });

function standIn(handle: Instance): StandIn {
  const { owner } = handle;
  const planned = handle.deps[0] as Instance;
  const target = planned.isTransient ? createCopy(planned, owner, handle) : planned;
  // What is not built holds nothing, so the handle holds all that the first call may need.
  const held = new Set([target]);
  for (const instance of held) {
    holdFor(handle, instance);
    for (const dep of instance.deps) held.add(dep);
  }

  function step(): Promise<void> | undefined {
    const stage = handle.tracking?.stage;
    // A disposer may use what has been built, but nothing is built for a scope that is closing.
    if (stage === 'disposed' || (owner.isClosed && target.state !== 'ready'))
      throw new ServiceError('disposed', [labelOf(target)], { scopes: [owner.name] });
    const pending = build(target, owner);
    if (pending) return pending;
    addArgument(handle, target);
    markUsed(target);
    return undefined;
  }

  async function load(): Promise<unknown> {
    forgetFailuresBelow(target);
    for (let pending = step(); pending; pending = step()) await pending.catch(noop);
    return target.value;
  }

  const service: OnDemand<unknown> = {
    get() {
      if (step()) throw stillLoading(target, owner.name);
      return target.value;
    },
    getAsync: () => handled(load()),
  };
  return { deps: NONE, create: () => service, close: noop };
}

const role: Role = { spreads: false, open: standIn };
