import type { ReactElement } from 'react';
import type { FallbackProps } from 'react-error-boundary';
import { ServiceError, useServices } from 'react-service-tree';
import { TRUCKLOAD } from '../../domain/fleet.ts';
import { keys } from '../../services/keys.ts';
import { Icon } from '../Icon.tsx';
import { ServiceBoundary } from './ServiceBoundary.tsx';

function Resolved(): ReactElement {
  const { transporter, chosenBy } = useServices({ transporter: keys.transporter, chosenBy: keys.chosenBy });
  return (
    <p className="route" data-mode={transporter.mode}>
      <Icon name={transporter.mode} />
      <span>
        <strong>{transporter.mode}</strong>, from {chosenBy}
        {transporter.audited && ', audited'}
        {transporter.mode === 'by load' && <small>up to {TRUCKLOAD} cars by truck, more by train</small>}
      </span>
    </p>
  );
}

function Failed({ error }: FallbackProps): ReactElement {
  const failedToLoad = error instanceof ServiceError && error.code === 'factory';
  return (
    <div className="route" data-mode="failed">
      <div>
        <code className="error">{error instanceof Error ? error.message.split('\n')[0] : String(error)}</code>
        {/* Browsers remember a failed import() for as long as the page lives. */}
        {failedToLoad && 'Its code could not be fetched. Reload the page to try again.'}
      </div>
    </div>
  );
}

/** The transporter that the library resolves here. The node takes its colour from this line. */
export function Route(): ReactElement {
  return (
    <ServiceBoundary Failed={Failed} loading={<p className="route muted">loading the barge…</p>}>
      <Resolved />
    </ServiceBoundary>
  );
}
