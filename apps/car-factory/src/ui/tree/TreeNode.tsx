import { Activity, memo, type ReactElement, useId } from 'react';
import { ServiceProvider, useServiceState } from 'react-service-tree';
import type { LayoutNode } from '../../layout/layout.ts';
import { keys } from '../../services/keys.ts';
import { servicesFor } from '../../services/servicesFor.ts';
import { Arrivals } from './Arrivals.tsx';
import { NodeHeader } from './NodeHeader.tsx';
import { Plant } from './Plant.tsx';
import { Route } from './Route.tsx';
import { ValidationFlag } from './ValidationFlag.tsx';

interface Props {
  node: LayoutNode;
  parentId?: number;
  /** Among its siblings. Neighbouring plants start out with different towns. */
  position?: number;
}

/** One area of the page, and one provider. Nothing about transport is passed down as a prop. */
export const TreeNode = memo(function TreeNode({ node, parentId, position = 0 }: Props): ReactElement {
  const isNight = useServiceState(keys.clock, (clock) => clock.isNight && !!node.nightShift);
  const services = servicesFor(node, isNight);
  const headingId = useId();
  return (
    // biome-ignore lint/a11y/useSemanticElements: an area of the tree is no set of form fields
    <div className={`node ${node.level}`} role="group" aria-labelledby={headingId} tabIndex={-1}>
      <NodeHeader node={node} parentId={parentId} headingId={headingId} />
      {node.level === 'plant' && <ValidationFlag services={services} />}
      {node.paused && <p className="muted">Paused. Its services and its order are kept.</p>}
      <Activity mode={node.paused ? 'hidden' : 'visible'}>
        <ServiceProvider name={node.name} services={services}>
          <Route />
          {node.level === 'company' && <Arrivals />}
          {node.level === 'plant' && <Plant name={node.name} position={position} />}
          {node.children.length > 0 && (
            <div className="children">
              {node.children.map((child, index) => (
                <TreeNode key={child.id} node={child} parentId={node.id} position={index} />
              ))}
            </div>
          )}
        </ServiceProvider>
      </Activity>
    </div>
  );
});
