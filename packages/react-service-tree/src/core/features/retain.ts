import { ServiceError } from '../errors/ServiceError.js';
import { holdOwner } from '../instances/close.js';
import { release } from '../instances/holds.js';
import { type Locator, versionOf } from '../scopes/locator.js';

/**
 * Keeps a scope, and those above it, from closing with their providers. Returns how to let go. For a toast
 * or a dialog that renders later. It delays neither `dispose()` nor the end of `onMount`.
 *
 * @example const letGo = retain(locator); toast(<ServiceProvider scope={locator}>…</ServiceProvider>, { onClose: letGo });
 */
export function retain(locator: Locator): () => void {
  const { owner } = versionOf(locator, 'retain');
  if (owner.isClosed) throw new ServiceError('disposed', ['retain'], { scopes: [owner.name] });
  const hold = holdOwner(owner, locator);
  return () => release(hold);
}
