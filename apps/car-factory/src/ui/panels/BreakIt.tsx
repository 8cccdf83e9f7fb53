import type { ReactElement } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { Faults } from '../../domain/Faults.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { Toggle } from '../Toggle.tsx';
import { Panel } from './Panel.tsx';

export function BreakIt(): ReactElement {
  const workspace = useService(Workspace);
  const company = useServiceState(Workspace, ({ layout }) => layout);
  const broken = useServiceState(Faults, ({ count }) => count);
  const plants = company.children.flatMap((region) => region.children).length;
  const isWithdrawn = company.services.train === 'withdrawn';
  return (
    <Panel title="Break it" teaser={isWithdrawn ? 'the train is out' : 'take the train away'}>
      <p>
        <code>validate</code> finds each plant that needs the train, without building anything. The rest keeps
        working.
      </p>
      <div className="row">
        <Toggle
          label="Take the train out of the company"
          on={isWithdrawn}
          onChange={(on) => workspace.choose(company.id, 'train', on ? 'withdrawn' : 'available')}
        />
        <p className="problem" role="status">
          {isWithdrawn && `${broken} of ${plants} ${plants === 1 ? 'plant' : 'plants'} cannot ship.`}
        </p>
      </div>
    </Panel>
  );
}
