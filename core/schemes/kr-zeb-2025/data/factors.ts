import { z } from 'zod';
import { CARRIERS } from '../common/types.ts';
import { shippedOr } from './shipped-or.ts';

export const FACTOR_BOUNDS = { above: 0, max: 10 };

const spelledOut = z.strictObject({
  name: z.string().min(1),
  factors: z.record(z.enum(CARRIERS), z.number().gt(FACTOR_BOUNDS.above).max(FACTOR_BOUNDS.max)),
});
export type FactorSet = z.infer<typeof spelledOut>;

export const SHIPPED_FACTORS = {
  'operating-rules': {
    name: 'operating-rules',
    factors: { fuel: 1.1, electricity: 2.75, 'district-heat': 0.728, 'district-cooling': 0.937 },
  },
  'manual-2021': {
    name: 'manual-2021',
    factors: { fuel: 1.091, electricity: 2.658, 'district-heat': 0.721, 'district-cooling': 0.869 },
  },
} satisfies Record<string, FactorSet>;

export const DEFAULT_FACTORS: FactorSet = SHIPPED_FACTORS['operating-rules'];

/** Primary-energy factors by carrier. */
export const factorSet = shippedOr(spelledOut, () => SHIPPED_FACTORS);
