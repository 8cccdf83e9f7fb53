import { type ReactElement, useState } from 'react';
import { useServiceState } from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';
import { toJsx } from '../layout/toJsx.ts';
import { keys } from '../services/keys.ts';
import { CopyButton } from './CopyButton.tsx';

function JsxView(): ReactElement {
  const isNight = useServiceState(keys.clock, (clock) => clock.isNight);
  const jsx = useServiceState(keys.workspace, ({ layout }) => toJsx(layout, isNight));
  return (
    <div className="stack">
      <CopyButton label="Copy JSX" text={jsx} />
      <textarea
        aria-label="JSX of the tree"
        readOnly
        wrap="off"
        rows={jsx.split('\n').length + 1}
        value={jsx}
      />
    </div>
  );
}

const views = {
  Inspector: (
    <ServiceInspector style={{ border: 0, padding: 0, background: 'none', fontFamily: 'inherit' }} />
  ),
  JSX: <JsxView />,
};

/** Stays at the foot of the window, so that the tree can be changed while one looks inside it. */
export function Dock(): ReactElement {
  const [open, setOpen] = useState<keyof typeof views>();
  return (
    <aside className="dock" aria-label="See inside">
      <div className="row">
        <h2>See inside</h2>
        {(['Inspector', 'JSX'] as const).map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={open === name}
            onClick={() => setOpen(open === name ? undefined : name)}
          >
            {name}
          </button>
        ))}
      </div>
      {open && <div className="dock-body">{views[open]}</div>}
    </aside>
  );
}
