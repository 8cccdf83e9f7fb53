import type { ReactElement } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { keys } from '../services/keys.ts';
import { download } from './download.ts';

function Notice(props: {
  role: 'alert' | 'status';
  text: string;
  actions: Record<string, () => void>;
}): ReactElement {
  return (
    <div className="notice" role={props.role}>
      <p>{props.text}</p>
      {Object.entries(props.actions).map(([label, action]) => (
        <button key={label} type="button" onClick={action}>
          {label}
        </button>
      ))}
    </div>
  );
}

/** What the visitor has to know or decide about the layout on screen. */
export function Notices(): ReactElement {
  const workspace = useService(keys.workspace);
  const { own, unreadable, problem, undoable } = useServiceState(keys.workspace);
  const dismiss = (): void => workspace.dismiss();
  return (
    <>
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
      <div className="toasts">
        {problem && <Notice role="alert" text={problem} actions={{ Dismiss: dismiss }} />}
        {undoable && (
          <Notice
            role="status"
            text={undoable.done}
            actions={{ Undo: () => workspace.undo(), Dismiss: dismiss }}
          />
        )}
      </div>
    </>
  );
}
