import { type ReactElement, useState } from 'react';
import { useService } from 'react-service-tree';
import type { Choices } from '../../layout/choices.ts';
import { type LayoutNode, settingsFor } from '../../layout/layout.ts';
import { keys } from '../../services/keys.ts';
import { Icon } from '../Icon.tsx';
import { NodeSettings } from './NodeSettings.tsx';

const HEADINGS = { company: 'h2', region: 'h3', plant: 'h4' } as const;

export function NodeHeader(props: {
  node: LayoutNode;
  parentId: number | undefined;
  headingId: string;
}): ReactElement {
  const { node, parentId, headingId } = props;
  const workspace = useService(keys.workspace);
  const [isEditing, setEditing] = useState(false);
  const Heading = HEADINGS[node.level];
  return (
    <>
      <div className="node-header">
        <Heading id={headingId}>{node.name}</Heading>
        <select
          aria-label={`Transporter for ${node.name}`}
          className={node.services.transporter === 'inherit' ? undefined : 'overriding'}
          value={node.services.transporter}
          onChange={({ target }) =>
            workspace.choose(node.id, { transporter: target.value as Choices['transporter'] })
          }
        >
          {settingsFor(node.level).transporter?.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
        <button
          type="button"
          className="quiet"
          aria-label={`Edit ${node.name}`}
          title="Rename, audit and more"
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          <Icon name="more" />
        </button>
      </div>
      {isEditing && <NodeSettings node={node} parentId={parentId} />}
    </>
  );
}
