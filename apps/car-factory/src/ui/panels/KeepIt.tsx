import { type ChangeEvent, type ReactElement, useRef } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import { LEVELS, MAX_NODES } from '../../layout/layout.ts';
import { writeLayout } from '../../layout/layoutFile.ts';
import { toHash } from '../../layout/shareLink.ts';
import { keys } from '../../services/keys.ts';
import { CopyButton } from '../CopyButton.tsx';
import { download } from '../download.ts';
import { Panel } from './Panel.tsx';

export function KeepIt(): ReactElement {
  const workspace = useService(keys.workspace);
  const company = useServiceState(keys.workspace, ({ layout }) => layout);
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
        <button type="button" onClick={() => download('car-factory.json', `${writeLayout(company, 2)}\n`)}>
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
        The layout is saved in this browser as you go. Limits: 1 MB, {LEVELS.length} levels, {MAX_NODES}{' '}
        nodes.
      </p>
    </Panel>
  );
}
