/** What a node may choose, by name. The names are part of the stored format. */
const TRANSPORTERS = ['truck', 'train', 'by load', 'barge'] as const;
const AUDIT = ['off', 'on'] as const;

/** For regions and plants. The first choice of each setting is its default. */
export const BRANCH_SETTINGS = { transporter: ['inherit', ...TRANSPORTERS], audit: AUDIT } as const;

export const COMPANY_SETTINGS = {
  transporter: TRANSPORTERS,
  audit: AUDIT,
  train: ['available', 'withdrawn'],
  announcer: ['banner', 'chime'],
} as const;

export type Settings = Readonly<Record<string, readonly string[]>>;

/** What one node has chosen. */
export interface Choices {
  readonly transporter: (typeof BRANCH_SETTINGS.transporter)[number];
  readonly audit?: (typeof AUDIT)[number];
  readonly train?: (typeof COMPANY_SETTINGS.train)[number];
  readonly announcer?: (typeof COMPANY_SETTINGS.announcer)[number];
}
