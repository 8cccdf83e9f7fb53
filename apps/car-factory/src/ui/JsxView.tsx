import { type ReactElement, useDeferredValue, useMemo } from 'react';
import { useServiceState } from 'react-service-tree';
import { Clock } from '../domain/Clock.ts';
import { Workspace } from '../layout/Workspace.ts';
import { appFile } from '../source/appFile.ts';
import { CopyButton } from './CopyButton.tsx';

export function JsxView(): ReactElement {
  const isNight = useServiceState(Clock, (clock) => clock.isNight);
  const company = useDeferredValue(useServiceState(Workspace, ({ layout }) => layout));
  const file = useMemo(() => appFile(company, isNight), [company, isNight]);
  return (
    <div className="jsx">
      <div className="row">
        <CopyButton label="Copy JSX" text={file} />
        <p className="muted small">A whole App.tsx, with small stand-ins for the services.</p>
      </div>
      <textarea aria-label="JSX of the tree" readOnly wrap="off" value={file} />
    </div>
  );
}
