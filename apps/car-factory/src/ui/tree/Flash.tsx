import type { ReactElement } from 'react';
import { useServiceState } from 'react-service-tree';
import { Beacon } from '../../domain/Beacon.ts';

/** A ring around the card. It repeats what the Lifetimes panel says in words, so screen readers skip it. */
export function Flash(): ReactElement {
  const { flash } = useServiceState(Beacon);
  return <span className="flash" data-flash={flash} aria-hidden="true" />;
}
