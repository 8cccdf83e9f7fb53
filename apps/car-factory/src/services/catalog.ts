/** The bindings behind each name that a layout may choose. */
import {
  type Binding,
  decorate,
  own,
  provideAlias,
  provideAsync,
  provideClass,
  type Services,
} from 'react-service-tree';
import type { Catalog } from 'react-service-tree/config';
import { type Announcer, BannerAnnouncer, ChimeAnnouncer } from '../domain/announcers.ts';
import { Audited, ByLoad, Train } from '../domain/fleet.ts';
import type { BRANCH_SETTINGS, COMPANY_SETTINGS, Settings } from '../layout/choices.ts';
import type { Level } from '../layout/layout.ts';
import { journaled, logDisposal } from './journaled.ts';
import { keys } from './keys.ts';

/** A catalog with an entry for every choice, and no other. */
type CatalogOf<Names extends Settings> = {
  [Setting in keyof Names]: Record<Names[Setting][number], Binding | Services>;
};

const transporters = {
  truck: provideAlias(keys.transporter, keys.truck),
  train: provideAlias(keys.transporter, keys.train),
  'by load': provideClass(keys.transporter, [keys.truck, keys.train], ByLoad),
  barge: provideAsync(
    keys.transporter,
    // With `own`, an audit further down does not load a second barge.
    [keys.journal, own(keys.overrideSite)],
    async (journal, site) => {
      const { Barge } = await import('../domain/Barge.ts');
      journal.begin(`${site.name}: the barge finished loading`);
      return journaled(journal, site, new Barge(), 'Barge');
    },
    logDisposal,
  ),
};

const audit = { off: [], on: decorate(keys.transporter, [], (inner) => new Audited(inner)) };
const closing = { dispose: (announcer: Announcer) => announcer.close() };

const branchCatalog: CatalogOf<typeof BRANCH_SETTINGS> = {
  transporter: { inherit: [], ...transporters },
  audit,
};

const companyCatalog: CatalogOf<typeof COMPANY_SETTINGS> = {
  transporter: transporters,
  audit,
  train: { available: provideClass(keys.train, [], Train), withdrawn: [] },
  announcer: {
    banner: provideClass(keys.announcer, [keys.billboard], BannerAnnouncer, closing),
    chime: provideClass(keys.announcer, [], ChimeAnnouncer, closing),
  },
};

export const catalogFor = (level: Level): Catalog => (level === 'company' ? companyCatalog : branchCatalog);
