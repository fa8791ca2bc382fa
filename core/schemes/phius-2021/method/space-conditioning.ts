import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import { compare } from '../../../review/verdicts.ts';

const UNITS = {
  heatingDemand: 'kBtu/ft2/yr',
  coolingDemand: 'kBtu/ft2/yr',
  heatingLoad: 'Btu/h/ft2',
  coolingLoad: 'Btu/h/ft2',
} as const;

export const CRITERIA = ['heatingDemand', 'coolingDemand', 'heatingLoad', 'coolingLoad'] as const;
export type Criterion = (typeof CRITERIA)[number];

/** `total` is in kBtu a year for a demand, and in Btu/h for a load. */
export function perFloorArea(criterion: Criterion, total: number, icfaFt2: number): Quantity {
  return quantity(total / icfaFt2, UNITS[criterion]);
}

/** Guidebook 3.1.2. `target` is per ft² of iCFA. */
export function judgeCriterion(criterion: Criterion, total: number, icfaFt2: number, target: number): Verdict {
  return compare(perFloorArea(criterion, total, icfaFt2), '<=', quantity(target, UNITS[criterion]));
}
