// The course's chapter D.2, after DIN V 18599-7:2018 and EN 16798-13:2017.

import type { Compressor, Staging } from './input.ts';

/** How much warmer than the month's mean the air is at the condenser. */
export const LOCATION_K = { sun: 6, screened: 5, shade: 4, indoors: 3 };

/** DIN V 18599-7, table 25. */
export const ROOM_EER = { window: 2.5, split: 2.6, 'multi-split': 2.8 };

type Family = 'piston' | 'screw' | 'turbo';

/** The tables treat scroll compressors as pistons. */
export const FAMILY: Record<Compressor, Family> = {
  'piston-on-off': 'piston',
  'piston-staged': 'piston',
  'scroll-on-off': 'piston',
  'scroll-staged': 'piston',
  'scroll-inverter': 'piston',
  'screw-inverter': 'screw',
  'turbo-inverter': 'turbo',
};

/** DIN V 18599-7, table 23: for chilled water at 6 and at 14 °C. */
export const REFRIGERANT_EER: Record<'r134a' | 'r410a' | 'r22' | 'r717', Partial<Record<Family, number[]>>> = {
  r134a: { piston: [2.7, 3.3], screw: [2.9, 3.6], turbo: [3.3, 4.2] },
  r410a: { piston: [2.3, 3] },
  r22: { piston: [2.8, 3.4], screw: [3, 3.7] },
  r717: { screw: [3.1, 3.8] },
};

/** EN 16798-14, table B.3. */
export const CAPACITY_EER = { kw: [12, 100, 300, 600, 1000], eer: [2.9, 3.1, 3.2, 3.4, 3.5] };

/** The outdoor temperatures at which a room unit runs at 10 %, 20 % and so on. */
export const ROOM_LOAD_C = [12, 14.2, 16.5, 18.7, 20.9, 23.1, 25.3, 27.6, 29.8, 32];

/** Table B.13, from 10 % load to 100 %. */
export const ROOM_PART_LOAD = {
  'on-off-single': [1.34, 1.34, 1.34, 1.34, 1.27, 1.23, 1.16, 1.09, 1.02, 0.95],
  'on-off-multi': [0.68, 0.73, 0.77, 0.8, 0.86, 0.93, 0.95, 0.97, 0.94, 0.9],
  'inverter-single': [1.52, 1.54, 1.57, 1.69, 1.45, 1.31, 1.21, 1.09, 1.03, 0.95],
  'inverter-multi': [0.77, 1.18, 1.42, 1.55, 1.54, 1.46, 1.35, 1.19, 1.06, 0.92],
};

const AIR_ON_OFF = [0.83, 0.87, 0.92, 0.95, 0.98, 1, 1.01, 1.02, 1.01, 1];
const AIR_STAGED = [0.87, 1.03, 1.05, 1.06, 1.03, 1.08, 1.09, 1.07, 1.03, 1];

/** Table B.15. The slide's staged scroll row has lost its last cell, which is the piston's. */
export const AIR_PART_LOAD: Record<Compressor, number[]> = {
  'piston-on-off': AIR_ON_OFF,
  'piston-staged': AIR_STAGED,
  'scroll-on-off': AIR_ON_OFF,
  'scroll-staged': AIR_STAGED,
  'scroll-inverter': [0.43, 0.54, 0.65, 0.75, 0.84, 0.91, 0.97, 1.01, 1.02, 1],
  'screw-inverter': [1.19, 1.19, 1.13, 1.08, 1.05, 1.04, 1.03, 1.03, 1.02, 1],
  'turbo-inverter': [1.4, 1.4, 1.32, 1.24, 1.18, 1.13, 1.09, 1.06, 1.03, 1],
};

const WATER_ON_OFF = [0.96, 0.94, 0.92, 0.9, 0.9, 0.9, 0.92, 0.94, 0.96, 1];
const WATER_STAGED = [1.14, 1.17, 1.19, 1.2, 1.18, 1.16, 1.13, 1.1, 1.05, 1];

export const WATER_PART_LOAD: Partial<Record<Compressor, number[]>> = {
  'piston-on-off': WATER_ON_OFF,
  'piston-staged': WATER_STAGED,
  'scroll-on-off': WATER_ON_OFF,
  'scroll-staged': WATER_STAGED,
  'screw-inverter': [0.62, 0.77, 0.88, 0.95, 0.98, 1, 1, 0.99, 0.99, 1],
  'turbo-inverter': [1.42, 1.41, 1.38, 1.34, 1.29, 1.24, 1.18, 1.12, 1.06, 1],
};

/** Table B.19: a2·θ² + a1·θ + a0, valid between two temperatures. */
export interface Curve {
  a2: number;
  a1: number;
  a0: number;
  leastC: number;
  mostC: number;
}

export const AIR_RANGE = { leastC: 12, mostC: 35 };
export const AIR_PISTON_CURVE: Curve = { a2: 0.00083, a1: -0.07753, a0: 2.64, ...AIR_RANGE };
export const AIR_SCREW_CURVE: Curve = { a2: 0.00071, a1: -0.08224, a0: 2.91, ...AIR_RANGE };
export const WET_CURVE: Curve = { a2: 0, a1: -0.0307, a0: 2.0164, leastC: 12, mostC: 40 };
export const DRY_CURVE: Curve = { a2: 0, a1: -0.0249, a0: 2.1181, leastC: 15, mostC: 50 };
/** The slide has −0.00486, which would treble the efficiency at the rating point. */
export const DRY_SCREW_CURVE: Curve = { ...DRY_CURVE, a1: -0.0486, a0: 3.1851 };

/** Between the reference inlet and outlet: 33/27 °C and 45/40 °C. */
export const TOWER_SPREAD_K = { wet: 6, dry: 5 };

const staging = (two: number, three: number, similar: number, unlike: number): Record<Staging, number> => ({
  single: 1,
  'series-2': two,
  'series-3': three,
  'parallel-equal': 1,
  'parallel-similar': similar,
  'parallel-unlike': unlike,
});

/** Table B.21. Room units have the screw's column. */
export const AIR_STAGING = {
  screw: staging(1.31, 1.38, 1.1, 1.28),
  piston: staging(1.03, 1.03, 1.01, 1.02),
  turbo: staging(0.93, 0.91, 0.96, 0.94),
};
export const WATER_STAGING = {
  inverter: staging(1.14, 1.16, 1.07, 1.12),
  onOff: staging(1.03, 1.03, 1.01, 1.02),
  staged: staging(0.93, 0.91, 0.96, 0.94),
};
