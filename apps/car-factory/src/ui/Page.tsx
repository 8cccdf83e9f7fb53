import type { ReactElement } from 'react';
import { useService } from 'react-service-tree';
import { Dispatch } from '../domain/Dispatch.ts';
import { Dock } from './Dock.tsx';
import { Foot } from './Foot.tsx';
import { Lesson } from './lesson/Lesson.tsx';
import { TransportMap } from './map/TransportMap.tsx';
import { Notices, Toasts } from './Notices.tsx';
import { BreakIt } from './panels/BreakIt.tsx';
import { Deliveries } from './panels/Deliveries.tsx';
import { Desks } from './panels/Desks.tsx';
import { KeepIt } from './panels/KeepIt.tsx';
import { Lifetimes } from './panels/Lifetimes.tsx';
import { NightShift } from './panels/NightShift.tsx';
import { Tree } from './tree/Tree.tsx';

export function Page(): ReactElement {
  const dispatch = useService(Dispatch);
  return (
    <>
      <header className="hero">
        <h1>Every plant is the same component; where it stands decides how it ships.</h1>
        <p>
          <strong>react-service-tree</strong> gives a React component the service that holds where it stands,
          and disposes it with its subtree.
        </p>
        <button type="button" className="primary" onClick={() => dispatch.callsToShip.emit()}>
          Ship from every plant
        </button>
        <a href="manual/index.html">Read the manual</a>
      </header>
      <main>
        <Notices />
        <Lesson />
        <Tree />
        <div className="side">
          <TransportMap />
          <div className="panels">
            <Desks />
            <Deliveries />
            <NightShift />
            <Lifetimes />
            <BreakIt />
            <KeepIt />
          </div>
        </div>
      </main>
      <Foot>
        <Toasts />
        <Dock />
      </Foot>
    </>
  );
}
