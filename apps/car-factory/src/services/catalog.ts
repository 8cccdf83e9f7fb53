/** The bindings behind each name that a layout may choose. */
import {
  type Binding,
  decorate,
  own,
  provideAlias,
  provideAsync,
  provideClass,
  type ServiceOf,
  type Services,
} from 'react-service-tree';
import type { Catalog } from 'react-service-tree/config';
import { BannerAnnouncer, Billboard, ChimeAnnouncer } from '../domain/announcers.ts';
import { Audited, ByLoad, Train, Truck } from '../domain/fleet.ts';
import { Journal } from '../domain/Journal.ts';
import type { BRANCH_SETTINGS, COMPANY_SETTINGS, Settings } from '../layout/choices.ts';
import type { Level } from '../layout/layout.ts';
import { journaled, logDisposal } from './journaled.ts';
import { Announcer, OverrideSite, Transporter } from './keys.ts';

/** A catalog with an entry for every choice, and no other. */
type CatalogOf<Names extends Settings> = {
  [Setting in keyof Names]: Record<Names[Setting][number], Binding | Services>;
};

const transporters = {
  truck: provideAlias(Transporter, Truck),
  train: provideAlias(Transporter, Train),
  'by load': provideClass(Transporter, [Truck, Train], ByLoad),
  barge: provideAsync(
    Transporter,
    // With `own`, an audit further down does not load a second barge.
    [Journal, own(OverrideSite)],
    async (journal, site) => {
      const { Barge } = await import('../domain/Barge.ts');
      journal.begin(`${site.name}: the barge finished loading`);
      return journaled(journal, site, new Barge(), 'Barge');
    },
    logDisposal,
  ),
};

const audit = { off: [], on: decorate(Transporter, [], (inner) => new Audited(inner)) };
const closing = { dispose: (announcer: ServiceOf<typeof Announcer>) => announcer.close() };

const branchCatalog: CatalogOf<typeof BRANCH_SETTINGS> = {
  transporter: { inherit: [], ...transporters },
  audit,
};

const companyCatalog: CatalogOf<typeof COMPANY_SETTINGS> = {
  transporter: transporters,
  audit,
  train: { available: provideClass(Train), withdrawn: [] },
  announcer: {
    banner: provideClass(Announcer, [Billboard], BannerAnnouncer, closing),
    chime: provideClass(Announcer, [], ChimeAnnouncer, closing),
  },
};

export const catalogFor = (level: Level): Catalog => (level === 'company' ? companyCatalog : branchCatalog);
