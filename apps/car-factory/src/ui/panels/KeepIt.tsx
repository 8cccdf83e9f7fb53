import { type ChangeEvent, type ReactElement, useRef } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { LEVELS, MAX_NODES } from '../../layout/layout.ts';
import { toHash } from '../../layout/shareLink.ts';
import { Workspace, type WorkspaceState } from '../../layout/Workspace.ts';
import { CopyButton } from '../CopyButton.tsx';
import { exportLayout } from '../download.ts';
import { Panel } from './Panel.tsx';

function savingNote({ own, unreadable, storage }: WorkspaceState): string {
  if (storage === 'refusing') return 'Nothing is saved: this browser’s storage is switched off or full.';
  if (own) return 'Nothing is saved while you look at a shared layout.';
  if (unreadable) return 'Nothing is saved until you decide about the stored layout.';
  return 'The layout is saved in this browser as you go.';
}

export function KeepIt(): ReactElement {
  const workspace = useService(Workspace);
  const company = useServiceState(Workspace, ({ layout }) => layout);
  const note = useServiceState(Workspace, savingNote);
  const link = new URL(toHash(company), location.href).href;
  const picker = useRef<HTMLInputElement>(null);

  async function importFile({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0];
    if (file) await workspace.importFile(file);
    // So that the same file can be picked again once it is mended.
    target.value = '';
  }

  return (
    <Panel title="Keep it" teaser="share, export, import, reset">
      <div className="row">
        <input
          aria-label="Link to this layout"
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
        />
        <CopyButton label="Copy link" text={link} />
      </div>
      <div className="row">
        <button type="button" onClick={() => exportLayout(company)}>
          Export
        </button>
        <button type="button" onClick={() => picker.current?.click()}>
          Import
        </button>
        <input ref={picker} type="file" accept=".json,application/json" hidden onChange={importFile} />
        <button type="button" onClick={() => workspace.reset()}>
          Reset
        </button>
      </div>
      <p className="muted small">
        {note} Limits: 1 MB, {LEVELS.length} levels, {MAX_NODES} nodes.
      </p>
    </Panel>
  );
}
