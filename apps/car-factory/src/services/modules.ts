/** The bindings that never change, by the level of the tree that provides them. */
import {
  constant,
  defineServices,
  named,
  provideClass,
  provideFactory,
  provideValue,
} from 'react-service-tree';
import { AssemblyLine } from '../domain/AssemblyLine.ts';
import { Billboard } from '../domain/announcers.ts';
import { Beacon } from '../domain/Beacon.ts';
import { CarProducer } from '../domain/CarProducer.ts';
import { Clock } from '../domain/Clock.ts';
import { DrifterFactory, ShowdownFactory } from '../domain/cars.ts';
import { DeskBoard } from '../domain/DeskBoard.ts';
import { Dispatch } from '../domain/Dispatch.ts';
import { DispatchDesk } from '../domain/DispatchDesk.ts';
import { Drafts } from '../domain/Drafts.ts';
import { Faults } from '../domain/Faults.ts';
import { Truck } from '../domain/fleet.ts';
import { Journal } from '../domain/Journal.ts';
import { OrderDesk } from '../domain/OrderDesk.ts';
import { Site } from '../domain/Site.ts';
import { browserHost } from '../layout/browserHost.ts';
import { Workspace } from '../layout/Workspace.ts';
import { CardScopes } from './CardScopes.ts';
import { journaled, logDisposal, logLifecycle } from './journaled.ts';
import { CarFactory, Destination, Parts, Transporter } from './keys.ts';

export const appServices = defineServices(
  [
    provideClass(Workspace, [constant(browserHost)], { onMount: (workspace) => workspace.watch() }),
    provideClass(Clock),
    provideClass(DeskBoard),
    provideFactory(
      Journal,
      [Workspace, Clock, DeskBoard],
      (...sources) => new Journal(sources.map(({ actions }) => actions)),
      {
        onMount: (journal) => journal.listen(),
      },
    ),
    provideClass(Faults),
    provideClass(Drafts),
    provideClass(CardScopes),
    provideClass(Billboard),
    provideClass(Dispatch, [], { dispose: (dispatch) => dispatch.close() }),
    // One for each town, shared by all the plants that ship there.
    provideClass(DispatchDesk, [Destination], {
      dispose(desk) {
        desk.close();
        logDisposal.dispose(desk);
      },
    }),
  ],
  { requires: [Destination] },
);

export const companyServices = defineServices(
  [
    provideClass(Truck),
    provideValue(Parts, { stereo: 'hi-fi stereo', tyres: 'radial tyres' }),
    provideClass(named(CarFactory, 'Drifter'), [Parts], DrifterFactory),
    provideClass(named(CarFactory, 'Showdown'), [Parts], ShowdownFactory),
    // Bound once, here. Every subtree that overrides the transporter gets a producer of its own.
    provideClass(CarProducer, [Transporter], logDisposal),
  ],
  { requires: [Transporter] },
);

export const plantServices = defineServices(
  [
    provideFactory(
      AssemblyLine,
      [Journal, Site, Dispatch],
      (journal, site, dispatch) =>
        journaled(journal, site, new AssemblyLine(dispatch.sentFrom(site)), 'AssemblyLine'),
      logLifecycle,
    ),
    provideClass(OrderDesk, [Site, AssemblyLine, Dispatch]),
    provideClass(Beacon, [], { dispose: (beacon) => beacon.close() }),
  ],
  { requires: [Site, Dispatch, Journal] },
);
