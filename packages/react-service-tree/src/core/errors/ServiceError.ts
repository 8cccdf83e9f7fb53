import { DEV } from './dev.js';
import { explainError, hintFor } from './hints.js';

/** What went wrong. The same in development and production. */
export type ServiceErrorCode =
  | 'missing'
  | 'no-provider'
  | 'cycle'
  | 'too-deep'
  | 'duplicate'
  | 'sealed'
  | 'disposed'
  | 'factory'
  | 'loading'
  | 'unstable'
  | 'mount'
  | 'dispose'
  | 'config'
  | 'invalid';

interface Details {
  scopes?: readonly string[];
  cause?: unknown;
  hint?: string | undefined;
  errors?: readonly ServiceError[];
  retry?: (() => void) | undefined;
}

/** Every failure of the library. A factory's own error is its `cause`. */
export class ServiceError extends Error {
  override name = 'ServiceError';
  declare readonly code: ServiceErrorCode;
  /** The keys that led here, from the one asked for to the one at fault. */
  declare readonly path: readonly string[];
  /** The names of the scopes searched, nearest first. */
  declare readonly scopes: readonly string[];
  /** How to fix it. Production builds leave it out, except for config errors and serialised bindings. */
  declare readonly hint?: string;
  /** When `scope.dispose()` rejects: one error for each disposer that failed. */
  declare readonly errors?: readonly ServiceError[];
  /** When a load failed: forgets the failed loads of the scope that asked and those above, so they load again. */
  declare readonly retry?: () => void;
  /** @internal That of its cause, if it has one. By it Next.js knows a `redirect()` or a `notFound()`. */
  declare readonly digest?: string;

  constructor(code: ServiceErrorCode, path: readonly string[], details: Details = {}) {
    path = path.filter(Boolean);
    let text = details.hint;
    if (DEV && process.env.NODE_ENV !== 'production') {
      details = { ...details, hint: details.hint ?? hintFor(code, path) };
      text = explainError(code, details);
    }
    super(`${code}: ${path.join(' → ')}${text ? `\n${text}` : ''}`);
    const digest = (details.cause as ServiceError | undefined)?.digest;
    Object.assign(this, { code, path, scopes: [] }, details, digest && { digest });
  }
}
