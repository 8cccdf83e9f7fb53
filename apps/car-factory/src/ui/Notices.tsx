import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useService, useServiceState } from 'react-service-tree';
import { touchedNode, Workspace } from '../layout/Workspace.ts';
import { download, exportLayout } from './download.ts';
import { focusNode } from './tree/focusNode.ts';

function Notice(props: {
  role: 'alert' | 'status';
  text: string;
  note?: string;
  actions: Record<string, () => void>;
}): ReactElement {
  const workspace = useService(Workspace);

  function act(button: HTMLElement, action: () => void): void {
    flushSync(action);
    if (!button.isConnected) focusNode(touchedNode(workspace.getState()).id);
  }

  return (
    <div className="notice" role={props.role}>
      <p>
        {props.text} {props.note && <small className="muted">{props.note}</small>}
      </p>
      {Object.entries(props.actions).map(([label, action]) => (
        <button key={label} type="button" onClick={({ currentTarget }) => act(currentTarget, action)}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** What the visitor has to know or decide about the layout on screen. */
export function Notices(): ReactElement {
  const workspace = useService(Workspace);
  const { layout, own, unreadable, storage } = useServiceState(Workspace);
  return (
    <div className="notices">
      {own && (
        <Notice
          role="status"
          text="This layout came from a link. Your own is untouched, and changes here are not saved."
          actions={{
            'Keep this one': () => workspace.keepShared(),
            'Back to mine': () => workspace.leaveShared(),
          }}
        />
      )}
      {storage === 'refusing' && (
        <Notice
          role="alert"
          text="Nothing is saved: this browser’s storage is switched off or full. Export the layout to keep it."
          actions={{ 'Export it': () => exportLayout(layout) }}
        />
      )}
      {unreadable && (
        <Notice
          role="alert"
          text={`Your stored layout cannot be read, so it is left as it is and changes are not saved. ${unreadable.problem}`}
          actions={{
            'Download it': () => download('unreadable-layout.json', unreadable.text),
            'Overwrite it': () => workspace.overwriteUnreadable(),
          }}
        />
      )}
    </div>
  );
}

/** What has just gone wrong, and what can be undone. */
export function Toasts(): ReactElement {
  const workspace = useService(Workspace);
  const { layout, problem, undoable } = useServiceState(Workspace);
  const lastStep = undoable.at(-1);
  return (
    <section className="toasts" aria-label="Notices">
      {problem && (
        <Notice role="alert" text={problem} actions={{ Dismiss: () => workspace.dismissProblem() }} />
      )}
      {lastStep && (
        <Notice
          role="status"
          text={`${lastStep.done}.`}
          note={
            layout === lastStep.after
              ? 'Undo lasts until you leave the page.'
              : 'Undo keeps the edits since, and lasts until you leave the page.'
          }
          actions={{ Undo: () => workspace.undo(), Dismiss: () => workspace.dismissUndo() }}
        />
      )}
    </section>
  );
}
