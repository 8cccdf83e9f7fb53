/** The bindings that never change, by the level of the tree that provides them. */
import { all, defineServices, named, provideClass, provideFactory, provideValue } from 'react-service-tree';
import { AssemblyLine } from '../domain/AssemblyLine.ts';
import { Billboard } from '../domain/announcers.ts';
import { CarProducer } from '../domain/CarProducer.ts';
import { Clock } from '../domain/Clock.ts';
import { DrifterFactory, ShowdownFactory } from '../domain/cars.ts';
import { Dispatch } from '../domain/Dispatch.ts';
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
  provideClass(keys.journal, [], Journal),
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
      [keys.transporter, all(keys.carFactory), keys.journal],
      (transporter, factories, journal) =>
        journaled(journal, new CarProducer(transporter, factories), 'CarProducer', transporter.mode),
      logDisposal,
    ),
  ],
  { requires: [keys.transporter, keys.journal] },
);

export const plantServices = defineServices(
  [
    provideFactory(
      keys.line,
      [keys.journal],
      (journal) => journaled(journal, new AssemblyLine(), 'AssemblyLine'),
      logLifecycle,
    ),
    provideClass(keys.orderDesk, [keys.producer, keys.line, keys.dispatch], OrderDesk),
  ],
  { requires: [keys.producer, keys.dispatch, keys.journal] },
);
