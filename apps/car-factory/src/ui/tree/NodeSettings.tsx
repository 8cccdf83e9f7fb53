import { type MouseEvent, type ReactElement, useId, useState } from 'react';
import { useService, useServiceState } from 'react-service-tree';
import {
  createChild,
  type LayoutNode,
  levelBelow,
  MAX_NODES,
  nameProblem,
  nodesOf,
} from '../../layout/layout.ts';
import { keys } from '../../services/keys.ts';
import { Toggle } from '../Toggle.tsx';

export function NodeSettings({
  node,
  parentId,
}: {
  node: LayoutNode;
  parentId: number | undefined;
}): ReactElement {
  const workspace = useService(keys.workspace);
  const isFull = useServiceState(keys.workspace, ({ layout }) => nodesOf(layout).length >= MAX_NODES);
  const [name, setName] = useState(node.name);
  const problem = nameProblem(name);
  const problemId = useId();
  const below = levelBelow(node.level);
  const change = (part: Partial<LayoutNode>): void => workspace.edit(node.id, () => part);

  function rename(text: string): void {
    setName(text);
    if (!nameProblem(text)) change({ name: text.trim() });
  }

  function remove({ currentTarget }: MouseEvent, from: number): void {
    // The focus would vanish with the node, so it moves to the area around it.
    currentTarget.closest('.children')?.parentElement?.focus();
    workspace.remove(node, from);
  }

  return (
    <div className="settings">
      <label className="row">
        Name
        <input
          value={name}
          aria-invalid={!!problem}
          aria-describedby={problemId}
          onChange={({ target }) => rename(target.value)}
        />
      </label>
      <p id={problemId} className="problem" role="alert">
        {problem}
      </p>
      <Toggle
        label="Audit shipments"
        on={node.services.audit === 'on'}
        onChange={(on) => workspace.choose(node.id, { audit: on ? 'on' : 'off' })}
      />
      {node.level === 'region' && (
        <Toggle
          label="Rail at night"
          on={node.nightShift}
          onChange={(nightShift) => change({ nightShift })}
        />
      )}
      {node.level === 'plant' && (
        <Toggle label="Paused" on={node.paused} onChange={(paused) => change({ paused })} />
      )}
      {below && (
        <button
          type="button"
          disabled={isFull}
          onClick={() =>
            change({ children: [...node.children, createChild(workspace.getState().layout, node)] })
          }
        >
          {isFull ? `At most ${MAX_NODES} nodes` : `Add a ${below}`}
        </button>
      )}
      {parentId !== undefined && (
        <button type="button" onClick={(event) => remove(event, parentId)}>
          Remove
        </button>
      )}
    </div>
  );
}
