export const TEST_PRESSURES = ['50', '75'] as const;
export type TestPressure = (typeof TEST_PRESSURES)[number];

/** From this height, a non-combustible building has the looser limit. */
export const TALL_STOREYS = 5;

/** Guidebook 3.1.3, performance path, in cfm per ft² of gross envelope. */
export const LEAKAGE_LIMITS: Record<'tallNonCombustible' | 'other', Record<TestPressure, number>> = {
  tallNonCombustible: { 50: 0.08, 75: 0.11 },
  other: { 50: 0.06, 75: 0.08 },
};
