import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useService, useServiceState } from 'react-service-tree';
import { type LayoutNode, levelBelow, MAX_NODES, nodesOf } from '../../layout/layout.ts';
import { Workspace } from '../../layout/Workspace.ts';
import { Toggle } from '../Toggle.tsx';
import { focusNode } from './focusNode.ts';
import { NameField } from './NameField.tsx';

export function NodeSettings({
  node,
  parentId,
}: {
  node: LayoutNode;
  parentId: number | undefined;
}): ReactElement {
  const workspace = useService(Workspace);
  const isFull = useServiceState(Workspace, ({ layout }) => nodesOf(layout).length >= MAX_NODES);
  const below = levelBelow(node.level);

  function add(): void {
    const child = flushSync(() => workspace.addChild(node.id));
    if (child) focusNode(child.id);
  }

  function remove(from: number): void {
    focusNode(from);
    workspace.remove(node, from);
  }

  return (
    <div className="settings">
      <NameField name={node.name} onRename={(name) => workspace.rename(node.id, name)} />
      <Toggle
        label="Audit shipments"
        on={node.services.audit === 'on'}
        onChange={(on) => workspace.choose(node.id, 'audit', on ? 'on' : 'off')}
      />
      {node.level === 'region' && (
        <Toggle
          label="Rail at night"
          on={node.nightShift}
          onChange={(on) => workspace.setNightShift(node.id, on)}
        />
      )}
      {node.level === 'plant' && (
        <Toggle label="Paused" on={node.paused} onChange={(on) => workspace.setPaused(node.id, on)} />
      )}
      {below && (
        <button type="button" disabled={isFull} onClick={add}>
          {isFull ? `At most ${MAX_NODES} nodes` : `Add a ${below}`}
        </button>
      )}
      {parentId !== undefined && (
        <button type="button" onClick={() => remove(parentId)}>
          Remove
        </button>
      )}
    </div>
  );
}
