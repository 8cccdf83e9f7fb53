/** The bindings that a layout may choose from. The names are part of the stored format. */
import { decorate, provideAlias, provideAsync, provideClass } from 'react-service-tree';
import type { Catalog } from 'react-service-tree/config';
import { type Announcer, BannerAnnouncer, ChimeAnnouncer } from '../domain/announcers.ts';
import { Audited, ByLoad, Train } from '../domain/fleet.ts';
import { journaled, logDisposal } from './journaled.ts';
import { keys } from './keys.ts';

const transporters = {
  truck: provideAlias(keys.transporter, keys.truck),
  train: provideAlias(keys.transporter, keys.train),
  'by load': provideClass(keys.transporter, [keys.truck, keys.train], ByLoad),
  barge: provideAsync(
    keys.transporter,
    [keys.journal],
    async (journal) => {
      const { Barge } = await import('../domain/Barge.ts');
      return journaled(journal, new Barge(), 'Barge');
    },
    logDisposal,
  ),
};

const audit = { off: [], on: decorate(keys.transporter, [], (inner) => new Audited(inner)) };
const closing = { dispose: (announcer: Announcer) => announcer.close() };

/** For regions and plants. The first choice of each setting is its default. */
export const branchCatalog = { transporter: { inherit: [], ...transporters }, audit } satisfies Catalog;

export const companyCatalog = {
  transporter: transporters,
  audit,
  train: { available: provideClass(keys.train, [], Train), withdrawn: [] },
  announcer: {
    banner: provideClass(keys.announcer, [keys.billboard], BannerAnnouncer, closing),
    chime: provideClass(keys.announcer, [], ChimeAnnouncer, closing),
  },
} satisfies Catalog;

type Settings = typeof companyCatalog & typeof branchCatalog;

/** What one node has chosen. */
export type Choices = { readonly [Setting in keyof Settings]?: keyof Settings[Setting] } & {
  readonly transporter: keyof Settings['transporter'];
};

export const catalogFor = (level: string): Catalog => (level === 'company' ? companyCatalog : branchCatalog);
