import { convert } from '../../../base/units.ts';
import { flowAtM3h } from '../../../physics/airtightness/curve.ts';
import { mean } from '../../../physics/airtightness/statistics.ts';
import type { SeriesAnalysis } from '../../../physics/airtightness/types.ts';

export const TEST_PRESSURES = ['50', '75'] as const;
export type TestPressure = (typeof TEST_PRESSURES)[number];

/** From this height, a non-combustible building has the looser limit. */
export const TALL_STOREYS = 5;

/** Guidebook 3.1.3, in cfm per ft² of gross envelope. */
export const LEAKAGE_LIMITS: Record<'tallNonCombustible' | 'other' | 'prescriptive', Record<TestPressure, number>> = {
  tallNonCombustible: { 50: 0.08, 75: 0.11 },
  other: { 50: 0.06, 75: 0.08 },
  prescriptive: { 50: 0.04, 75: 0.053 },
};

export const airChangesAt50 = (flowCfm: number, netVolumeFt3: number) => (60 * flowCfm) / netVolumeFt3;

/** Guidebook E-4.2.2.1. */
export const LOWEST_CORRELATION = 0.95;
export const WIDEST_INTERVAL_PERCENT = 10;

/** Guidebook 4.4.3. Each direction counts once, however many series it has. */
export function meanFlowCfm(series: readonly SeriesAnalysis[], pressurePa: number): number {
  const directions = [...Map.groupBy(series, (one) => one.direction).values()];
  return convert(mean(directions.map((own) => mean(own.map((one) => flowAtM3h(one, pressurePa))))), 'm3/h', 'cfm');
}

/** Guidebook G-2.3 and its footnote, in cfm at 50 Pa per ft² of a dwelling's shell. */
export const COMPARTMENT_LIMITS = { guidebook: 0.3, 'airplus-2': 0.23 };

/** Guidebook G-2.2.2 and G-2.2.3. */
export const LEAST_ATTIC_PA = 49;
export const MOST_BETWEEN_LINKED_PA = 5;
