/** What a hook does when there is no provider above it. */
import { NONE } from '../../core/bindings/binding.js';
import { ServiceError } from '../../core/errors/ServiceError.js';
import { build } from '../../core/instances/build.js';
import type { Instance } from '../../core/instances/instance.js';
import type { Query } from '../../core/keys/types.js';
import { resolve } from '../../core/scopes/plan.js';
import { declare, type Version } from '../../core/scopes/version.js';
import { hintOfOtherVersion } from '../provider/otherVersions.js';

let empty: Version | undefined;

/** Answers `optional` and `all`. A default would have no owner but this one, which all requests share. */
export function withoutProvider(query: Query): Instance {
  empty ??= { ...declare({ bindings: NONE, name: 'no provider', inherit: undefined }), hasDefaults: false };
  let path: readonly string[] = [query.label];
  try {
    const instance = resolve(empty, query);
    if (!instance.isTransient && !build(instance, empty.owner)) return instance;
  } catch (error) {
    path = (error as ServiceError).path;
  }
  throw new ServiceError('no-provider', path, { hint: hintOfOtherVersion() });
}
