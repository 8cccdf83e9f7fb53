import { type ReactElement, useEffect, useEffectEvent, useRef, useState } from 'react';
import { type Locator, useService } from 'react-service-tree';
import { ServiceInspector } from 'react-service-tree/inspector';
import { touchedNode, Workspace } from '../layout/Workspace.ts';
import { CardScopes } from '../services/CardScopes.ts';
import { JsxView } from './JsxView.tsx';
import { focusNode } from './tree/focusNode.ts';

const VIEWS = ['Inspector', 'JSX'] as const;
type View = (typeof VIEWS)[number];

/** It types nothing, so it works in a text field too. */
const JUMP_KEY = 'F2';

/** Stays at the foot of the window, so that the tree can be changed while one looks inside it. */
export function Dock(): ReactElement {
  const workspace = useService(Workspace);
  const scopes = useService(CardScopes);
  const [open, setOpen] = useState<View>();
  const dock = useRef<HTMLElement>(null);
  const opener = useRef<HTMLButtonElement>(null);
  const inspector = useRef<{ show(scope?: Locator): void }>(null);
  /** What had the focus before the key took it into the dock, until it goes back. */
  const origin = useRef<HTMLElement>(null);
  const touchedId = (): number => touchedNode(workspace.getState()).id;

  function jumpIn(): void {
    const focused = document.activeElement as HTMLElement;
    origin.current = focused === document.body ? null : focused;
    setOpen('Inspector');
    // A card with the focus is the touched one.
    inspector.current?.show(focused.closest('.node') ? scopes.get(touchedId()) : undefined);
  }

  function jumpBack(): void {
    if (origin.current?.isConnected) {
      origin.current.focus({ preventScroll: true });
      origin.current.scrollIntoView({ block: 'nearest' });
    } else focusNode(touchedId());
    origin.current = null;
  }

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const isInside = dock.current?.contains(document.activeElement);
    if (event.key === JUMP_KEY) {
      event.preventDefault();
      if (isInside) jumpBack();
      else jumpIn();
    } else if (event.key === 'Escape' && open) {
      if (isInside && origin.current) jumpBack();
      else if (isInside) opener.current?.focus();
      setOpen(undefined);
    }
  });
  useEffect(() => {
    const controller = new AbortController();
    addEventListener('keydown', (event) => onKey(event), controller);
    return () => controller.abort();
  }, []);

  function toggle(view: View): void {
    origin.current = null;
    setOpen(open === view ? undefined : view);
  }

  return (
    <aside ref={dock} className="dock" aria-label="See inside">
      <div className="row">
        <h2>See inside</h2>
        {VIEWS.map((view) => (
          <button
            key={view}
            ref={open === view ? opener : undefined}
            type="button"
            aria-expanded={open === view}
            aria-keyshortcuts={view === 'Inspector' ? JUMP_KEY : undefined}
            onClick={() => toggle(view)}
          >
            {view}
          </button>
        ))}
        <p className="key-hint muted small">
          <kbd>{JUMP_KEY}</kbd> goes from a card to its provider in the inspector, and back
        </p>
      </div>
      <div className={open && 'dock-body'} hidden={!open}>
        {/* Always mounted, so that its timeline has what happened before it was opened. */}
        <ServiceInspector
          hidden={open !== 'Inspector'}
          handleRef={inspector}
          style={{ height: '100%', fontFamily: 'inherit' }}
        />
        {open === 'JSX' && <JsxView />}
      </div>
    </aside>
  );
}
