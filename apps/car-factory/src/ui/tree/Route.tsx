import { type MouseEvent, type ReactElement, useContext } from 'react';
import type { FallbackProps } from 'react-error-boundary';
import { ServiceError, useService } from 'react-service-tree';
import { TRUCKLOAD } from '../../domain/fleet.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { Transporter } from '../../services/keys.ts';
import { Icon } from '../Icon.tsx';
import { ChooserName } from './Labels.tsx';
import { ServiceBoundary } from './ServiceBoundary.tsx';

function Resolved(): ReactElement {
  const transporter = useService(Transporter);
  const chooser = useContext(ChooserName);
  return (
    <p className="route" data-mode={transporter.mode}>
      <Icon name={transporter.mode} />
      <span>
        <strong>{transporter.mode}</strong>, from {chooser}
        {transporter.audited && ', audited'}
        {transporter.mode === 'by load' && <small>up to {TRUCKLOAD} cars by truck, more by train</small>}
      </span>
    </p>
  );
}

const Failure = ({ text }: { text: string }): ReactElement => (
  <p className="route" data-mode="failed">
    <Icon name="failed" />
    {text}
  </p>
);

/** The train is the only binding that a layout can take away. */
export function NoTrain(): ReactElement {
  const workspace = useService(Workspace);

  function repair({ currentTarget }: MouseEvent): void {
    // The button is about to vanish.
    currentTarget.closest<HTMLElement>('.node')?.focus({ preventScroll: true });
    workspace.choose(workspace.getState().layout.id, 'train', 'available');
  }

  return (
    <>
      <Failure text="Cannot ship: it needs the train, and no provider above has one." />
      <button type="button" className="repair" onClick={repair}>
        Bring the train back
      </button>
    </>
  );
}

function Failed({ error }: FallbackProps): ReactElement {
  const code = error instanceof ServiceError && error.code;
  if (code === 'missing') return <NoTrain />;
  // Browsers remember a failed import() for as long as the page lives.
  const cause =
    code === 'factory' ? 'the barge’s code could not be fetched, so reload the page.' : String(error);
  return <Failure text={`Cannot ship: ${cause}`} />;
}

/** The transporter that the library resolves here. The node takes its colour from this line. */
export function Route(): ReactElement {
  return (
    <ServiceBoundary Failed={Failed} loading={<p className="route muted">loading the barge…</p>}>
      <Resolved />
    </ServiceBoundary>
  );
}
