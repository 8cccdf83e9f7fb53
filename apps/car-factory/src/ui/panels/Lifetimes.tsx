import type { ReactElement } from 'react';
import { useServiceState } from 'react-service-tree';
import { keys } from '../../services/keys.ts';
import { Icon } from '../Icon.tsx';
import { Panel } from './Panel.tsx';

export function Lifetimes(): ReactElement {
  const { entries } = useServiceState(keys.journal);
  return (
    <Panel title="Lifetimes" teaser="see services come and go">
      <p>
        Change a transporter, or use a node’s edit button <Icon name="more" /> to add, pause or remove a
        plant. Only what depends on the change is rebuilt.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul className="log journal" aria-label="Lifetime log" tabIndex={0}>
        {entries.map(({ id, event, service }) => (
          <li key={id}>
            <strong className={event}>{event}</strong> {service}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
