import { constant, provideClass, provideValue, type Services } from 'react-service-tree';
import { servicesFromConfig } from 'react-service-tree/config';
import { Site } from '../domain/Site.ts';
import { choicesAt, type LayoutNode } from '../layout/layout.ts';
import { Workspace } from '../layout/Workspace.ts';
import { catalogFor } from './catalog.ts';
import { ChosenBy, OverrideSite } from './keys.ts';

/** The bindings that one node has chosen. A new list every time is fine: they are compared one by one. */
export function chosenServices(node: LayoutNode, isNight: boolean): Services {
  const choices = choicesAt(node, isNight);
  const chooser = choices === node.services ? node.name : `${node.name} (night shift)`;
  const hasTransporter = choices.transporter !== 'inherit';
  return [
    servicesFromConfig({ version: 1, services: choices }, catalogFor(node.level)),
    hasTransporter && provideValue(ChosenBy, chooser),
    (hasTransporter || choices.audit === 'on') &&
      provideClass(OverrideSite, [Workspace, constant(node.id)], Site),
  ];
}
