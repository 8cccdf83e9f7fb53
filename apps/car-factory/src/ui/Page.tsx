import type { ReactElement } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { keys } from '../services/keys.ts';
import { Dock } from './Dock.tsx';
import { TransportMap } from './map/TransportMap.tsx';
import { Notices } from './Notices.tsx';
import { BreakIt } from './panels/BreakIt.tsx';
import { Deliveries } from './panels/Deliveries.tsx';
import { KeepIt } from './panels/KeepIt.tsx';
import { Lifetimes } from './panels/Lifetimes.tsx';
import { NightShift } from './panels/NightShift.tsx';
import { TreeNode } from './tree/TreeNode.tsx';

export function Page(): ReactElement {
  const dispatch = useService(keys.dispatch);
  const company = useServiceState(keys.workspace, ({ layout }) => layout);
  return (
    <>
      <header className="hero">
        <div>
          <p className="brand">react-service-tree · car factory</p>
          <h1>Every plant is the same component; where it stands decides how it ships.</h1>
        </div>
        <button type="button" className="primary" onClick={() => dispatch.callsToShip.emit()}>
          Ship from every plant
        </button>
      </header>
      <main>
        <Notices />
        <div className="tree">
          <TreeNode key={company.id} node={company} />
        </div>
        <div className="side">
          <TransportMap />
          <div className="panels">
            <Deliveries />
            <NightShift />
            <Lifetimes />
            <BreakIt />
            <KeepIt />
          </div>
        </div>
      </main>
      <Dock />
    </>
  );
}
