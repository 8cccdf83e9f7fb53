import { useInsertionEffect } from 'react';
import { useLocator, useService } from 'react-service-tree';
import { CardScopes } from '../../services/CardScopes.ts';

/** Stands inside a node's provider, and tells the dock which scope that is. */
export function ListScope({ nodeId }: { nodeId: number }): null {
  const scopes = useService(CardScopes);
  const locator = useLocator();
  // The one effect that also runs in a paused plant.
  useInsertionEffect(() => {
    scopes.set(nodeId, locator);
    return () => void (scopes.get(nodeId) === locator && scopes.delete(nodeId));
  }, [scopes, nodeId, locator]);
  return null;
}
