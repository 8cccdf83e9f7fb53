import type { ReactElement } from 'react';
import { useServiceState } from 'react-service-tree';
import { Clock } from '../../domain/Clock.ts';
import { touchedNode, Workspace } from '../../layout/Workspace.ts';
import { openingTag } from '../../source/providers.ts';
import plantFile from '../tree/Plant.tsx?raw';
import { Code } from './Code.tsx';

const plantSource = plantFile.slice(plantFile.indexOf('function Plant')).trim();

function Provider(): ReactElement {
  const node = useServiceState(Workspace, touchedNode);
  const isNight = useServiceState(Clock, (clock) => clock.isNight);
  return (
    <figure>
      <figcaption>
        <strong>A provider answers.</strong> Touch a card to see its own.
      </figcaption>
      <Code label="Source of the provider" text={openingTag(node, isNight).join('\n')} />
    </figure>
  );
}

/** The two halves of the library, in code: the component that asks, and the provider that answers. */
export function Lesson(): ReactElement {
  return (
    <section className="lesson" aria-label="The code behind it">
      <figure>
        <figcaption>
          <strong>A component asks.</strong> Its card flashes as it renders.
        </figcaption>
        <Code label="Source of Plant" text={plantSource} />
      </figure>
      <Provider />
    </section>
  );
}
