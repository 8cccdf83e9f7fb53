/** Which instance a reload or a reset is about. */
import { wraps } from '../../bindings/binding.js';
import { DEV } from '../../errors/dev.js';
import { ServiceError } from '../../errors/ServiceError.js';
import { type Instance, labelOf, type Role } from '../../instances/instance.js';
import type { Query } from '../../keys/types.js';
import { type Locator, versionOf } from '../../scopes/locator.js';
import { resolve } from '../../scopes/plan.js';

export interface Target {
  /** The service behind any aliases and decorators. A service per id has none until that id is used. */
  readonly instance: Instance | undefined;
  /** Set for a service per id. */
  readonly role: Role | undefined;
  /** Its key and its ids, which it has in common with its successors. */
  readonly marks: readonly unknown[];
}

const KINDS = {
  reload: ['async'],
  reset: ['async', 'factory', 'class', 'default'],
};

export function targetOf(locator: Locator, query: Query, action: 'reload' | 'reset' = 'reload'): Target {
  let plan = resolve(versionOf(locator, action), query);
  const { role } = plan;
  const located = role?.locate?.(plan);
  plan = located?.plan ?? plan;
  while (wraps(plan.binding)) plan = plan.deps[0] as Instance;
  const { kind, key } = plan.binding;
  if (KINDS[action].includes(kind) && !plan.isTransient && !key.role) {
    // A decorator may rest on an id though the service that it wraps does not.
    return located && plan.role
      ? { instance: located.target, role, marks: [key, ...located.ids] }
      : { instance: plan, role: undefined, marks: [key] };
  }
  let hint: string | undefined;
  if (DEV && process.env.NODE_ENV !== 'production') {
    hint =
      action === 'reload'
        ? `Only a shared service from provideAsync() can be reloaded, and ${labelOf(plan)} is not one. Reload the async service that it depends on, use reset(), or change its binding.`
        : `Only a shared service that the library builds can be reset, and ${labelOf(plan)} is not one. To replace a value or a transient, change its binding.`;
  }
  throw new ServiceError('invalid', [action, labelOf(plan)], { hint });
}
