import type { ConditionedUse } from '../fields.ts';

type Region = 'I' | 'II' | 'III' | 'IV';

export const CEC_LIMITS: Record<ConditionedUse, number> = {
  hotel: 2.5,
  hospital: 2.5,
  shop: 1.7,
  office: 1.5,
  school: 1.5,
  restaurant: 2.2,
  assembly: 2.2,
};

/** Table 2-1. Heating's weight is what cooling's leaves of 1. */
export const POINTS: Record<
  ConditionedUse,
  Record<Region, [k0: number, k1: number, k2: number, k3: number, cooling: number]>
> = {
  hotel: { I: [80, 30, 0, -10, 0.1], II: [80, 20, 0, -10, 0.2], III: [90, 10, 0, -15, 0.3], IV: [90, 10, 0, -15, 0.4] },
  hospital: {
    I: [90, 30, 10, -5, 0.1],
    II: [95, 20, 5, -10, 0.3],
    III: [95, 20, 5, -10, 0.5],
    IV: [95, 10, 5, -15, 0.7],
  },
  shop: { I: [85, 30, 15, -5, 0.3], II: [90, 20, 10, -10, 0.5], III: [90, 10, 10, -10, 0.7], IV: [95, 5, 5, -15, 0.9] },
  office: { I: [90, 30, 10, -5, 0.2], II: [95, 5, 5, -10, 0.4], III: [95, 5, 5, -10, 0.6], IV: [95, 5, 5, -15, 0.8] },
  school: {
    I: [80, 30, 20, -10, 0.1],
    II: [80, 20, 20, -10, 0.3],
    III: [90, 10, 15, -10, 0.5],
    IV: [95, 5, 10, -10, 0.7],
  },
  restaurant: {
    I: [95, 10, 5, -10, 0.2],
    II: [95, 10, 5, -10, 0.4],
    III: [95, 0, 5, -15, 0.6],
    IV: [95, 0, 5, -10, 0.8],
  },
  assembly: { I: [95, 10, 5, -5, 0.2], II: [95, 10, 5, -10, 0.4], III: [95, 0, 5, -10, 0.6], IV: [95, 0, 5, -15, 0.8] },
};

/** Table 2-2. Hotels and hospitals are residential. */
export const SIMPLE_POINTS: Record<
  'residential' | 'other',
  Record<Region, [j0: number, j1: number, j2: number, cooling: number]>
> = {
  residential: { I: [55, 35, 5, 0.1], II: [55, 25, 5, 0.3], III: [55, 25, 5, 0.3], IV: [60, 15, 5, 0.5] },
  other: { I: [60, 30, 5, 0.2], II: [65, 20, 5, 0.5], III: [65, 20, 5, 0.5], IV: [70, 10, 5, 0.8] },
};
