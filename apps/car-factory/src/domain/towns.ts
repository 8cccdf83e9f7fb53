export type Way = 'road' | 'rail' | 'water';

export interface Town {
  readonly name: 'Carville' | 'Gearford' | 'Port Axle';
  /** From the factory gate. */
  readonly km: Readonly<Record<Way, number>>;
}

export const towns: readonly [Town, ...Town[]] = [
  { name: 'Carville', km: { road: 140, rail: 120, water: 180 } },
  { name: 'Gearford', km: { road: 280, rail: 240, water: 330 } },
  { name: 'Port Axle', km: { road: 260, rail: 250, water: 480 } },
];

export const townNamed = (name: Town['name']): Town => towns.find((town) => town.name === name) ?? towns[0];
