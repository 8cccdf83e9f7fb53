import type { Town, Way } from '../../domain/towns.ts';

const river = {
  toCarville: 'M64 232C90 170 70 96 140 62S222 52 252 66',
  toGearford: 'C320 96 372 28 440 48S500 84 502 112',
  toPortAxle: 'C506 170 528 210 492 246S450 268 432 268',
};

/** Every way starts at the factory gate. */
export const GATE = { x: 64, y: 232 };

export const PLACES: Record<
  Town['name'],
  { x: number; y: number; labelY: number; ways: Record<Way, string> }
> = {
  Carville: {
    x: 252,
    y: 66,
    labelY: -20,
    ways: {
      road: 'M64 232C130 226 214 206 232 152S246 96 252 66',
      rail: 'M64 232 160 128Q168 120 176 114L252 66',
      water: river.toCarville,
    },
  },
  Gearford: {
    x: 502,
    y: 112,
    labelY: -20,
    ways: {
      road: 'M64 232C130 226 214 206 290 196S430 190 502 112',
      rail: 'M64 232 160 128Q168 120 176 114L252 66 340 108Q348 112 358 112H502',
      water: river.toCarville + river.toGearford,
    },
  },
  'Port Axle': {
    x: 432,
    y: 268,
    labelY: 30,
    ways: {
      road: 'M64 232C130 226 214 206 290 196S390 230 432 268',
      rail: 'M64 232 150 264Q160 268 172 268H432',
      water: river.toCarville + river.toGearford + river.toPortAxle,
    },
  },
};
