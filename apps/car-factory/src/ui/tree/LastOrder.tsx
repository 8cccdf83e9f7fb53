import type { ReactElement } from 'react';
import { useServiceState } from 'react-service-tree';
import { AssemblyLine } from '../../domain/AssemblyLine.ts';
import { Dispatch, hasArrived } from '../../domain/Dispatch.ts';
import { Icon } from '../Icon.tsx';

/** A plant's latest delivery, on its way and then arrived. The map shows it too, but may be out of sight. */
export function LastOrder(): ReactElement {
  const { carsBuilt, last } = useServiceState(AssemblyLine);
  const arrived = useServiceState(Dispatch, ({ deliveries }) => !!last && hasArrived(deliveries, last));
  return (
    <div className="last-order" role="status">
      {last && (
        <div key={last.id} className="journey" data-mode={last.vehicle} data-arrived={arrived}>
          {arrived && <strong>Arrived</strong>}
          <span style={{ animationDuration: `${last.travelMs}ms` }}>
            <Icon name={last.vehicle} />
          </span>
        </div>
      )}
      <p className="muted">
        {last
          ? `Sent ${last.count} to ${last.town.name} by ${last.vehicle}; ${carsBuilt} in all`
          : 'No orders yet'}
      </p>
    </div>
  );
}
