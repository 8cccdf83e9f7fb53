import { type ReactElement, useEffect, useRef, useState } from 'react';
import { ServiceInspector } from 'react-service-tree/inspector';
import { JsxView } from './JsxView.tsx';

const views = {
  Inspector: <ServiceInspector style={{ height: '100%', fontFamily: 'inherit' }} />,
  JSX: <JsxView />,
};

/** Stays at the foot of the window, so that the tree can be changed while one looks inside it. */
export function Dock(): ReactElement {
  const [open, setOpen] = useState<keyof typeof views>();
  const dock = useRef<HTMLElement>(null);
  const opener = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!open) return;
    function closeOnEscape({ key, defaultPrevented }: KeyboardEvent): void {
      if (key !== 'Escape' || defaultPrevented) return;
      if (dock.current?.contains(document.activeElement)) opener.current?.focus();
      setOpen(undefined);
    }
    addEventListener('keydown', closeOnEscape);
    return () => removeEventListener('keydown', closeOnEscape);
  }, [open]);

  return (
    <aside ref={dock} className="dock" aria-label="See inside">
      <div className="row">
        <h2>See inside</h2>
        {(['Inspector', 'JSX'] as const).map((name) => (
          <button
            key={name}
            ref={open === name ? opener : undefined}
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
