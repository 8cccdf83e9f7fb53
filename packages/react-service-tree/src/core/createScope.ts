/// <reference lib="esnext.disposable" preserve="true" />
import type { Services } from './bindings.js';
import { buildEager } from './build.js';
import { check, checkOptions } from './checks.js';
import { commit } from './commit.js';
import { createFrame, type Frame, flatten } from './frame.js';
import { close } from './life.js';
import { createLocator, type Locator } from './locator.js';
import { ServiceError } from './ServiceError.js';

/** A fixed set of bindings, and the instances built from them. */
export interface Scope extends Locator, AsyncDisposable {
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

export function frameOf(scope: Locator, where: string): Frame {
  if (process.env.NODE_ENV !== 'production') check(scope?.frame, where, 'a scope from createScope()', scope);
  return scope.frame();
}

/**
 * Makes a scope outside React: for a server request, a test, or several roots to share.
 *
 * @example
 * await using request = createScope([provideValue(User, user)], { parent: app, name: 'request' });
 * request.get(Cart);
 */
export function createScope(services: Services, options?: ScopeOptions): Scope {
  if (process.env.NODE_ENV !== 'production') {
    checkOptions(options, 'createScope', { parent: 'object', name: 'string' });
  }
  const parent = options?.parent && frameOf(options.parent, 'parent');
  return startScope(createFrame({ parent, bindings: flatten(services), name: options?.name }));
}

export function startScope(frame: Frame): Scope {
  // Only `dispose` ends it, whichever providers it is lent to.
  frame.life.pins = 1;
  commit(frame);
  try {
    buildEager(frame);
  } catch (error) {
    close(frame.home.life);
    throw error;
  }

  const errors: ServiceError[] = [];
  let disposal: Promise<void> | undefined;
  const scope = createLocator(() => frame) as Scope;
  scope.dispose = () =>
    (disposal ??= close(frame.home.life, errors).then(() => {
      const [first] = errors;
      if (first) throw new ServiceError('dispose', first.path, { cause: first.cause, errors });
    }));
  if (Symbol.asyncDispose) scope[Symbol.asyncDispose] = scope.dispose;
  return scope;
}
