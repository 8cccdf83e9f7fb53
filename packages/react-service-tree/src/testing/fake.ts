import { check } from '../core/errors/checks.js';
import { ServiceError } from '../core/errors/ServiceError.js';

/** What promises, React, test runners and `useServiceState` probe on any object, and must find absent. */
const PROBED =
  /^(then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|get(Snapshot|State|ServerSnapshot|InitialState)|(\$\$|@@|_).*)$/;

/**
 * A typed partial fake: give the members that the test needs. Reading any other throws an error that
 * names it. To fake an optional member's absence, give it as `undefined`.
 *
 * @example provideValue(Shipper, fake<Shipper>({ ship: vi.fn() }))
 */
export function fake<T extends object>(members: NoInfer<Partial<T>> = {}): T {
  check(Object(members) === members, 'fake', 'an object of members', members);
  return new Proxy(members, {
    get(target, name, receiver) {
      if (name in target || typeof name === 'symbol' || PROBED.test(name))
        return Reflect.get(target, name, receiver);
      const given = Object.keys(target).join(', ') || 'nothing';
      throw new ServiceError('missing', [`fake.${name}`], {
        hint: `The code under test used "${name}", but this fake has only: ${given}. Add it to fake({ … }).`,
      });
    },
  }) as T;
}
