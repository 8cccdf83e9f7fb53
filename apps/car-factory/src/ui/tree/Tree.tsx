/** Each area of the page is one provider. Nothing about transport is passed down as a prop. */
import { Activity, memo, type ReactElement, useDeferredValue } from 'react';
import { constant, provideClass, ServiceProvider, type Services, useServiceState } from 'react-service-tree';
import { Clock, NIGHT, timeOf } from '../../domain/Clock.ts';
import { Site } from '../../domain/Site.ts';
import type { LayoutNode } from '../../layout/layout.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { chosenServices } from '../../services/chosenServices.ts';
import { companyServices, plantServices } from '../../services/modules.ts';
import { Icon } from '../Icon.tsx';
import { Arrivals } from './Arrivals.tsx';
import { Flash } from './Flash.tsx';
import { Labels } from './Labels.tsx';
import { ListScope } from './ListScope.tsx';
import { NodeCard } from './NodeCard.tsx';
import { OrderForm } from './OrderForm.tsx';
import { PlantCheck } from './PlantCheck.tsx';
import { Route } from './Route.tsx';

interface Props {
  node: LayoutNode;
  parentId: number;
}

function useChoices(node: LayoutNode): { named: LayoutNode; isNight: boolean; chosen: Services } {
  const isNight = useServiceState(Clock, (clock) => clock.isNight && node.nightShift);
  // A name reaches every card below, so it follows in the background and typing need not wait.
  const name = useDeferredValue(node.name);
  return { named: { ...node, name }, isNight, chosen: chosenServices(node, isNight) };
}

const PlantNode = memo(function PlantNode({ node, parentId }: Props): ReactElement {
  const { named, isNight, chosen } = useChoices(node);
  const services = [plantServices, provideClass(Site, [Workspace, constant(node.id)]), chosen];
  return (
    <NodeCard node={node} parentId={parentId}>
      <PlantCheck services={services} isPaused={node.paused} />
      {node.paused && <p className="muted">Paused. Its services and its order are kept.</p>}
      <Activity mode={node.paused ? 'hidden' : 'visible'}>
        <ServiceProvider name={named.name} services={services}>
          <Labels node={named} isNight={isNight}>
            <ListScope nodeId={node.id} />
            <Route />
            <OrderForm plantId={node.id} townName={node.town} />
            <Flash />
          </Labels>
        </ServiceProvider>
      </Activity>
    </NodeCard>
  );
});

const RegionNode = memo(function RegionNode({ node, parentId }: Props): ReactElement {
  const { named, isNight, chosen } = useChoices(node);
  return (
    <NodeCard node={node} parentId={parentId}>
      <ServiceProvider name={named.name} services={chosen}>
        <Labels node={named} isNight={isNight}>
          <ListScope nodeId={node.id} />
          <Route />
          {node.nightShift && (
            <p className="shift muted">
              <Icon name="night" /> Night shift: by rail from {timeOf(NIGHT.from)} to {timeOf(NIGHT.until)}
            </p>
          )}
          <div className="children">
            {node.children.map((plant) => (
              <PlantNode key={plant.id} node={plant} parentId={node.id} />
            ))}
          </div>
        </Labels>
      </ServiceProvider>
    </NodeCard>
  );
});

function CompanyNode({ node }: { node: LayoutNode }): ReactElement {
  const { named, isNight, chosen } = useChoices(node);
  return (
    <NodeCard node={node}>
      <ServiceProvider name={named.name} services={[companyServices, chosen]}>
        <Labels node={named} isNight={isNight}>
          <ListScope nodeId={node.id} />
          <Route />
          <Arrivals />
          <div className="children">
            {node.children.map((region) => (
              <RegionNode key={region.id} node={region} parentId={node.id} />
            ))}
          </div>
        </Labels>
      </ServiceProvider>
    </NodeCard>
  );
}

export function Tree(): ReactElement {
  const company = useServiceState(Workspace, ({ layout }) => layout);
  return (
    <div className="tree">
      <CompanyNode key={company.id} node={company} />
    </div>
  );
}
