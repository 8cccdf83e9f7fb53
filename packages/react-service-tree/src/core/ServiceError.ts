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

export interface Details {
  scopes?: readonly string[];
  cause?: unknown;
  hint?: string;
  errors?: readonly ServiceError[];
  retry?: () => void;
}

/** Every failure of the library. A factory's own error is its `cause`. */
export class ServiceError extends Error {
  override name = 'ServiceError';
  declare readonly code: ServiceErrorCode;
  /** The keys that led here, from the one asked for to the one at fault. */
  declare readonly path: readonly string[];
  /** The names of the scopes searched, nearest first. */
  declare readonly scopes: readonly string[];
  /** How to fix it. Production builds leave it out, except for config errors. */
  declare readonly hint?: string;
  /** When `scope.dispose()` rejects: one error for each disposer that failed. */
  declare readonly errors?: readonly ServiceError[];
  /** When a load failed: forgets the failure, so that the next render or `get` loads again. */
  declare readonly retry?: () => void;

  constructor(code: ServiceErrorCode, path: readonly string[], details: Details = {}) {
    path = path.filter(Boolean);
    let text = details.hint;
    if (process.env.NODE_ENV !== 'production') {
      details = { hint: hintFor(code, path), ...details };
      text = explainError(details);
    }
    super(`${code}: ${path.join(' → ')}${text ? `\n${text}` : ''}`);
    Object.assign(this, { code, path, scopes: [] }, details);
  }
}
