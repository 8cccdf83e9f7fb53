/** The bindings that never change, by the level of the tree that provides them. */
import { all, defineServices, named, provideClass, provideFactory, provideValue } from 'react-service-tree';
import { AssemblyLine } from '../domain/AssemblyLine.ts';
import { Billboard } from '../domain/announcers.ts';
import { Beacon } from '../domain/Beacon.ts';
import { CarProducer } from '../domain/CarProducer.ts';
import { Clock } from '../domain/Clock.ts';
import { DrifterFactory, ShowdownFactory } from '../domain/cars.ts';
import { Dispatch } from '../domain/Dispatch.ts';
import { Faults } from '../domain/Faults.ts';
import { Truck } from '../domain/fleet.ts';
import { Journal } from '../domain/Journal.ts';
import { OrderDesk } from '../domain/OrderDesk.ts';
import { browserHost } from '../layout/browserHost.ts';
import { Workspace } from '../layout/Workspace.ts';
import { journaled, logDisposal, logLifecycle } from './journaled.ts';
import { keys } from './keys.ts';

export const appServices = defineServices([
  provideFactory(keys.workspace, [], () => new Workspace(browserHost), {
    onMount: (workspace) => workspace.watch(),
  }),
  provideClass(keys.clock, [], Clock),
  provideFactory(
    keys.journal,
    [keys.workspace, keys.clock],
    (workspace, clock) => new Journal([workspace.actions, clock.actions]),
    {
      onMount: (journal) => journal.listen(),
    },
  ),
  provideClass(keys.faults, [], Faults),
  provideClass(keys.billboard, [], Billboard),
  provideClass(keys.dispatch, [], Dispatch, { dispose: (dispatch) => dispatch.close() }),
]);

export const companyServices = defineServices(
  [
    provideClass(keys.truck, [], Truck),
    provideValue(keys.parts, { stereo: 'hi-fi stereo', tyres: 'radial tyres' }),
    provideClass(named(keys.carFactory, 'Drifter'), [keys.parts], DrifterFactory),
    provideClass(named(keys.carFactory, 'Showdown'), [keys.parts], ShowdownFactory),
    // Bound once, here. Every subtree that overrides the transporter gets a producer of its own.
    provideFactory(
      keys.producer,
      [keys.transporter, all(keys.carFactory), keys.journal, keys.overrideSite],
      (transporter, factories, journal, site) =>
        journaled(journal, site, new CarProducer(transporter, factories), 'CarProducer', transporter.mode),
      logDisposal,
    ),
  ],
  { requires: [keys.transporter, keys.journal, keys.overrideSite] },
);

export const plantServices = defineServices(
  [
    provideFactory(
      keys.line,
      [keys.journal, keys.plantSite],
      (journal, site) => journaled(journal, site, new AssemblyLine(), 'AssemblyLine'),
      logLifecycle,
    ),
    provideClass(keys.orderDesk, [keys.plantSite, keys.line, keys.dispatch], OrderDesk),
    provideClass(keys.beacon, [], Beacon, { dispose: (beacon) => beacon.close() }),
  ],
  { requires: [keys.plantSite, keys.dispatch, keys.journal] },
);
