/** Every key of the app. Components and bindings import these; the domain knows nothing of them. */
import { named, token } from 'react-service-tree';
import type { AssemblyLine } from '../domain/AssemblyLine.ts';
import type { Announcer, Billboard } from '../domain/announcers.ts';
import type { Beacon } from '../domain/Beacon.ts';
import type { CarProducer } from '../domain/CarProducer.ts';
import type { Clock } from '../domain/Clock.ts';
import type { CarFactory, Parts } from '../domain/cars.ts';
import type { Dispatch } from '../domain/Dispatch.ts';
import type { Faults } from '../domain/Faults.ts';
import type { Journal } from '../domain/Journal.ts';
import type { OrderDesk } from '../domain/OrderDesk.ts';
import type { Site } from '../domain/Site.ts';
import type { Transporter } from '../domain/Transporter.ts';
import type { Workspace } from '../layout/Workspace.ts';

const transporter = token<Transporter>('Transporter');

export const keys = {
  workspace: token<Workspace>('Workspace'),
  clock: token<Clock>('Clock'),
  journal: token<Journal>('Journal'),
  dispatch: token<Dispatch>('Dispatch'),
  faults: token<Faults>('Faults'),
  billboard: token<Billboard>('Billboard'),
  announcer: token<Announcer>('Announcer'),
  parts: token<Parts>('Parts'),
  carFactory: token<CarFactory>('CarFactory'),
  producer: token<CarProducer>('CarProducer'),
  transporter,
  truck: named(transporter, 'truck'),
  train: named(transporter, 'train'),
  /** The name of the node whose choice of transporter holds here. */
  chosenBy: token<string>('ChosenBy'),
  /** The nearest node that chooses or audits the transporter, which is where the producer lives. */
  overrideSite: token<Site>('OverrideSite'),
  plantSite: token<Site>('PlantSite'),
  beacon: token<Beacon>('Beacon'),
  line: token<AssemblyLine>('AssemblyLine'),
  orderDesk: token<OrderDesk>('OrderDesk'),
};
