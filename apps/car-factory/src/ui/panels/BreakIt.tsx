import type { ReactElement } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { keys } from '../../services/keys.ts';
import { Toggle } from '../Toggle.tsx';
import { Panel } from './Panel.tsx';

export function BreakIt(): ReactElement {
  const workspace = useService(keys.workspace);
  const company = useServiceState(keys.workspace, ({ layout }) => layout);
  const isWithdrawn = company.services.train === 'withdrawn';
  return (
    <Panel title="Break it" teaser={isWithdrawn ? 'the train is out' : 'take the train away'}>
      <p>A check flags each plant that needs the train before it takes an order. The rest keeps working.</p>
      <Toggle
        label="Take the train out of the company"
        on={isWithdrawn}
        onChange={(on) => workspace.choose(company.id, { train: on ? 'withdrawn' : 'available' })}
      />
    </Panel>
  );
}
