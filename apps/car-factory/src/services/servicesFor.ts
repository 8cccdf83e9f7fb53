import { provideValue, type Services } from 'react-service-tree';
import { servicesFromConfig } from 'react-service-tree/config';
import { choicesAt, type LayoutNode } from '../layout/layout.ts';
import { catalogFor } from './catalog.ts';
import { keys } from './keys.ts';
import { companyServices, plantServices } from './modules.ts';

const fixedServices = { company: companyServices, region: null, plant: plantServices };

/** The `services` of one node's provider. A new list every time is fine: bindings are compared one by one. */
export function servicesFor(node: LayoutNode, isNight: boolean): Services {
  const choices = choicesAt(node, isNight);
  const chooser = choices === node.services ? node.name : `${node.name} (night shift)`;
  return [
    fixedServices[node.level],
    servicesFromConfig({ version: 1, services: choices }, catalogFor(node.level)),
    choices.transporter !== 'inherit' && provideValue(keys.chosenBy, chooser),
  ];
}
