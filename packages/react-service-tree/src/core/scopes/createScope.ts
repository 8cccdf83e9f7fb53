/// <reference lib="esnext.disposable" preserve="true" />
import { flatten, type Services } from '../bindings/binding.js';
import { checkOptions } from '../errors/checks.js';
import { DEV } from '../errors/dev.js';
import { ServiceError } from '../errors/ServiceError.js';
import { close, closeIfUnused } from '../instances/close.js';
import { asyncDisposeSymbol } from '../instances/ownership.js';
import { commit } from './commit.js';
import { buildEager } from './eager.js';
import { createLocator, type Locator, versionOf } from './locator.js';
import { declare, open, type Version } from './version.js';

/** A fixed set of bindings, and the instances built from them. */
export interface Scope extends Locator, AsyncDisposable {
  /**
   * With `whenUnused`, first waits until no provider uses this scope or one below it. For a scope that a
   * route loader made: the page that is being left stays on screen for a while.
   */
  dispose(options: { whenUnused?: boolean | undefined }): Promise<void>;
  /**
   * Disposes child scopes, then what this scope built, dependants first. If disposers fail, the rest
   * still run, and the promise rejects with an error that lists them all in `errors`.
   */
  dispose(): Promise<void>;
}

/** The second argument of `createScope`. */
export interface ScopeOptions {
  /** Where to look for the keys that this scope does not provide. Disposing it disposes this scope. */
  parent?: Scope | undefined;
  /** Shown in errors and in the inspector. */
  name?: string | undefined;
}

/**
 * Makes a scope outside React: for a server request, a route loader, a test, or several roots to share.
 *
 * @example
 * await using request = createScope([provideValue(User, user)], { parent: app, name: 'request' });
 * request.get(Cart);
 */
export function createScope(services: Services, options?: ScopeOptions): Scope {
  if (DEV && process.env.NODE_ENV !== 'production') {
    checkOptions(options, 'createScope', { parent: 'object', name: 'string' });
  }
  const parent = options?.parent && versionOf(options.parent, 'parent');
  if (parent?.owner.isClosed) throw new ServiceError('disposed', [parent.owner.name]);
  return startScope(
    declare({ bindings: flatten(services), name: options?.name, inherit: undefined }, parent),
  );
}

/** @internal */
export function startScope(version: Version): Scope {
  const { owner } = open(version);
  commit(owner, version);
  try {
    buildEager(version);
  } catch (error) {
    close(owner);
    throw error;
  }

  const errors: ServiceError[] = [];
  let disposal: Promise<void> | undefined;
  let unused: Promise<void> | undefined;
  const scope = createLocator(version) as Scope;
  scope.dispose = (options?: { whenUnused?: boolean | undefined }) => {
    if (!owner.isClosed) owner.disposalErrors = errors;
    if (options?.whenUnused && !owner.isClosed) {
      owner.closesWhenUnused = true;
      closeIfUnused(owner);
      unused ??= new Promise((resolve) => {
        owner.onClose = resolve;
      });
      return unused.then(() => scope.dispose());
    }
    disposal ??= close(owner).then(() => {
      const [first] = errors;
      if (first) throw new ServiceError('dispose', first.path, { cause: first.cause, errors });
    });
    return disposal;
  };
  scope[asyncDisposeSymbol() as typeof Symbol.asyncDispose] = scope.dispose;
  owner.handle = scope;
  return scope;
}
