import { type Binding, provideFactory, provideValue, type Services } from 'react-service-tree';
import { servicesFromConfig } from 'react-service-tree/config';
import { Site } from '../domain/Site.ts';
import { choicesAt, type LayoutNode } from '../layout/layout.ts';
import { catalogFor } from './catalog.ts';
import { keys } from './keys.ts';

export const provideSite = (key: typeof keys.plantSite, id: number): Binding =>
  provideFactory(key, [keys.workspace], (workspace) => new Site(workspace, id), { inputs: [id] });

/** The bindings that one node has chosen. A new list every time is fine: they are compared one by one. */
export function chosenServices(node: LayoutNode, isNight: boolean): Services {
  const choices = choicesAt(node, isNight);
  const chooser = choices === node.services ? node.name : `${node.name} (night shift)`;
  const hasTransporter = choices.transporter !== 'inherit';
  return [
    servicesFromConfig({ version: 1, services: choices }, catalogFor(node.level)),
    hasTransporter && provideValue(keys.chosenBy, chooser),
    (hasTransporter || choices.audit === 'on') && provideSite(keys.overrideSite, node.id),
  ];
}
