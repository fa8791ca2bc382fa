import { quantity } from '../../../base/quantity.ts';
import { KBTU_PER_KWH } from '../../../base/units.ts';
import type { Verdict } from '../../../review/result.ts';
import { compare } from '../../../review/verdicts.ts';
import type { Tier } from '../edition.ts';

export const COUNTRIES = ['US', 'CA', 'JP'] as const;
export const RENEWABLE_KINDS = ['on-site', 'owned-off-site', 'community', 'virtual-ppa', 'rec'] as const;
export const FUELS = ['gas', 'otherFossil', 'biomass'] as const;

type RenewableKind = (typeof RENEWABLE_KINDS)[number];

/** Guidebook 6.2.3. */
export const GRID_FACTORS: Record<(typeof COUNTRIES)[number], number> = { US: 1.8, CA: 1.96, JP: 2.77 };
/** Guidebook 6.10.5, but for oil, LPG and coal, whose factor is second-hand. */
export const FUEL_FACTORS: Record<(typeof FUELS)[number], number> = { gas: 1.1, otherFossil: 1.1, biomass: 0.2 };
/** Guidebook 3.1.4.1. Its metric figures are roundings of this one. */
export const NON_RESIDENTIAL_LIMIT_KBTU_FT2 = 24.5;

/** Guidebook A-2. */
const ZERO_ADJUSTMENTS: Record<RenewableKind, number> = {
  'on-site': 1,
  'owned-off-site': 0.75,
  community: 0.75,
  'virtual-ppa': 0.75,
  rec: 0.2,
};

type FuelUseKbtu = Record<(typeof FUELS)[number], number>;

/** Each carrier's source energy and their sum, in kWh a year. */
export function grossSourceKwh(electricityKwh: number, fuelKbtu: FuelUseKbtu, gridFactor: number) {
  const fromFuel = (fuel: keyof FuelUseKbtu) => (fuelKbtu[fuel] / KBTU_PER_KWH) * FUEL_FACTORS[fuel];
  const parts = {
    electricity: electricityKwh * gridFactor,
    gas: fromFuel('gas'),
    otherFossil: fromFuel('otherFossil'),
    biomass: fromFuel('biomass'),
  };
  return { ...parts, total: Object.values(parts).reduce((sum, kwh) => sum + kwh) };
}

export function countsUtilisation(tier: Tier, kind: RenewableKind): boolean {
  return tier === 'core' && kind === 'on-site';
}

/** The share of a source's production that counts. It is unknown while a utilisation (0 to 1) that matters is. */
export function adjustmentOf(tier: Tier, kind: RenewableKind, utilisation: number | undefined): number | undefined {
  if (countsUtilisation(tier, kind)) return utilisation;
  return tier === 'zero' ? ZERO_ADJUSTMENTS[kind] : 0;
}

export function offsetKwh(productionKwh: number, adjustment: number, gridFactor: number): number {
  return productionKwh * adjustment * gridFactor;
}

export function judgePerPerson(netKwh: number, occupants: number, limitKwhPerPerson: number): Verdict {
  return compare(quantity(netKwh / occupants, 'kWh/person/yr'), '<=', quantity(limitKwhPerPerson, 'kWh/person/yr'));
}

export function judgePerFloorArea(netKwh: number, icfaFt2: number, processAllowanceKbtu: number): Verdict {
  const limit = NON_RESIDENTIAL_LIMIT_KBTU_FT2 + processAllowanceKbtu / icfaFt2;
  return compare(quantity((netKwh * KBTU_PER_KWH) / icfaFt2, 'kBtu/ft2/yr'), '<=', quantity(limit, 'kBtu/ft2/yr'));
}

export function judgeNetZero(netKwh: number, grossKwh: number): Verdict {
  return compare(quantity(netKwh, 'kWh/yr'), '<=', quantity(0, 'kWh/yr'), grossKwh);
}
