/** The bindings behind each name that a layout may choose. */
import {
  type Binding,
  constant,
  decorate,
  provideAlias,
  provideAsync,
  provideClass,
  type ServiceOf,
  type Services,
} from 'react-service-tree';
import type { Catalog } from 'react-service-tree/config';
import { BannerAnnouncer, Billboard, ChimeAnnouncer } from '../domain/announcers.ts';
import { Audited, ByLoad, Train, Truck } from '../domain/fleet.ts';
import { isolated } from '../domain/isolated.ts';
import { Journal } from '../domain/Journal.ts';
import { Site } from '../domain/Site.ts';
import type { BRANCH_SETTINGS, COMPANY_SETTINGS, Settings } from '../layout/choices.ts';
import type { LayoutNode } from '../layout/layout.ts';
import { Workspace } from '../layout/Workspace.ts';
import { journaled, logDisposal } from './journaled.ts';
import { Announcer, Transporter } from './keys.ts';

/** A catalog with an entry for every choice, and no other. */
type CatalogOf<Names extends Settings> = {
  [Setting in keyof Names]: Record<Names[Setting][number], Binding | Services>;
};

async function loadBarge(
  journal: Journal,
  workspace: Workspace,
  nodeId: number,
): Promise<ServiceOf<typeof Transporter>> {
  const { Barge } = await import('../domain/Barge.ts');
  const site = new Site(workspace, nodeId);
  journal.begin(`${isolated(site.name)}: the barge finished loading`);
  return journaled(journal, site, new Barge(), 'Barge');
}

const transportersAt = (nodeId: number) => ({
  truck: provideAlias(Transporter, Truck),
  train: provideAlias(Transporter, Train),
  'by load': provideClass(Transporter, [Truck, Train], ByLoad),
  barge: provideAsync(Transporter, [Journal, Workspace, constant(nodeId)], loadBarge, logDisposal),
});

const withAudit = (inner: ServiceOf<typeof Transporter>): Audited => new Audited(inner);
const audit = { off: [], on: decorate(Transporter, [], withAudit) };
const closing = { dispose: (announcer: ServiceOf<typeof Announcer>) => announcer.close() };

const branchCatalog = (nodeId: number): CatalogOf<typeof BRANCH_SETTINGS> => ({
  transporter: { inherit: [], ...transportersAt(nodeId) },
  audit,
});

const companyCatalog = (nodeId: number): CatalogOf<typeof COMPANY_SETTINGS> => ({
  transporter: transportersAt(nodeId),
  audit,
  train: { available: provideClass(Train), withdrawn: [] },
  announcer: {
    banner: provideClass(Announcer, [Billboard], BannerAnnouncer, closing),
    chime: provideClass(Announcer, [], ChimeAnnouncer, closing),
  },
});

export const catalogFor = ({ id, level }: LayoutNode): Catalog =>
  level === 'company' ? companyCatalog(id) : branchCatalog(id);
