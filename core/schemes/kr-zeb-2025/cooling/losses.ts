// Chapter C.3's utilisation factors, after DIN V 18599-7:2018, tables 13, 14, 18 and 40.

import { interpolate } from '../common/arithmetic.ts';
import type { CoolingSystem } from './input.ts';

export interface Utilisation {
  sensible: number;
  emission: number;
  distribution: number;
}

const WATER_C = [6, 14, 16, 20];
const COLD_COIL_SENSIBLE = { none: 0.87, tolerant: 0.94, constant: 1 };

/** `waterC` is left out for direct expansion. */
export function roomUtilisation(waterC: number | undefined): Utilisation {
  if (waterC === undefined) return { sensible: 0.94, emission: 1, distribution: 1 };
  return {
    sensible: interpolate(WATER_C, [0.87, 1, 1, 1], waterC),
    emission: 1,
    distribution: interpolate(WATER_C, [0.9, 1, 1, 1], waterC),
  };
}

type Coils = Pick<NonNullable<CoolingSystem['coils']>, 'humidity' | 'hasPipesOutside'>;

/** The row of direct expansion is that of water at 6 °C. */
export function coilUtilisation({ humidity, hasPipesOutside }: Coils, waterC = 6): Utilisation {
  return {
    sensible: interpolate(WATER_C, [COLD_COIL_SENSIBLE[humidity], 1, 1, 1], waterC),
    emission: interpolate(WATER_C, [0.9, 0.9, 0.9, 1], waterC),
    distribution: interpolate(WATER_C, hasPipesOutside ? [0.9, 0.9, 0.95, 1] : [0.95, 0.95, 0.98, 1], waterC),
  };
}

const STORES = {
  water: {
    weather: { utilisation: 0.99, usual: 1.02, turbo: 0.95, scrollInverter: 1.11 },
    chiller: { utilisation: 0.95, usual: 1.07, turbo: 0.97, scrollInverter: 1.23 },
    peak: { utilisation: 0.9, usual: 1.02, turbo: 0.95, scrollInverter: 1.11 },
    redundancy: { utilisation: 0.73, usual: 1.05, turbo: 0.96, scrollInverter: 1.17 },
  },
  ice: {
    weather: { utilisation: 0.99, usual: 1.04, turbo: 0.89, scrollInverter: 1.26 },
    chiller: { utilisation: 0.97, usual: 0.85, turbo: 0.71, scrollInverter: 1.07 },
    peak: { utilisation: 0.95, usual: 1.03, turbo: 0.88, scrollInverter: 1.25 },
    redundancy: { utilisation: 0.86, usual: 0.94, turbo: 0.79, scrollInverter: 1.16 },
  },
};

export function storeUtilisation({ store }: Pick<CoolingSystem, 'store'>): number {
  return store ? STORES[store.medium][store.duty].utilisation : 1;
}

/** What a store does to the efficiency. The table has only electric chillers. */
export function storeFactor({ store, generator }: Pick<CoolingSystem, 'store' | 'generator'>): number {
  if (!store || !('compressor' in generator)) return 1;
  const row = STORES[store.medium][store.duty];
  if (generator.compressor === 'turbo-inverter') return row.turbo;
  return generator.compressor === 'scroll-inverter' ? row.scrollInverter : row.usual;
}
