import { convert } from '../../base/units.ts';
import { REFERENCE_DENSITY_KG_M3 } from './air.ts';
import * as check from './checks.ts';
import type { Judge, SeriesSubject, TestSubject } from './checks.ts';
import { astmCorrection, hot2000Correction, isoCorrection, type CorrectAir } from './corrections.ts';
import type { Check, Fit, MethodId, TestConditions } from './types.ts';

export interface CheckRule<Subject> extends Pick<Check, 'severity' | 'trust'> {
  judge: Judge<Subject>;
  when?: (conditions: TestConditions) => boolean;
}

export type BaselineName = 'baselineBeforePa' | 'baselineAfterPa';

/** All that sets one method apart from another. */
export interface MethodProfile {
  /** The one fit that it allows, if it leaves no choice. */
  fit?: Fit;
  /** Their mean is subtracted from raw pressures. */
  baselines: readonly BaselineName[];
  /** The optional conditions that it reads, beside the building's volume and areas. */
  uses: readonly (keyof TestConditions)[];
  correctAir: CorrectAir;
  /** Area in cm² = factor × C_L × pressure^(n − 0.5). That of the whole test is the mean area, or that of the mean law. */
  leakageArea: { atPa: number; factor: number; mean: 'of-areas' | 'of-laws' };
  seriesChecks: readonly CheckRule<SeriesSubject>[];
  testChecks: readonly CheckRule<TestSubject>[];
}

const BOTH_BASELINES = ['baselineBeforePa', 'baselineAfterPa'] as const;
const ORIFICE_FACTOR = convert(Math.sqrt(REFERENCE_DENSITY_KG_M3 / 2) / 3600, 'm2', 'cm2');
/** "About 10 Pa" is read as whatever rounds to it. */
const ABOUT_TEN_PA = 10.5;

/** Where we know of no limit on r², a stray point is still worth a word. */
const BORROWED_FIT_CHECK = { judge: check.fitQuality, severity: 'warning', trust: 'own-reading' } as const;
const SIGNS_CHECK = { judge: check.signsAreCertain, severity: 'warning', trust: 'own-reading' } as const;
const ELEVATION_CHECK = { judge: check.elevationStated, severity: 'warning', trust: 'own-reading' } as const;

const isLarge = ({ largeBuilding = false }: TestConditions) => largeBuilding;

export const METHODS: Readonly<Record<MethodId, MethodProfile>> = {
  'iso-9972': {
    baselines: BOTH_BASELINES,
    uses: ['barometricPa', 'humidityPercent', 'heightM', 'windMs', 'largeBuilding'],
    correctAir: isoCorrection,
    leakageArea: { atPa: 10, factor: ORIFICE_FACTOR, mean: 'of-areas' },
    seriesChecks: [
      { judge: check.fitQuality, severity: 'invalid', trust: 'second-hand' },
      { judge: check.exponentInRange, severity: 'invalid', trust: 'second-hand' },
      { judge: check.enoughPoints, severity: 'invalid', trust: 'second-hand' },
      { judge: check.zeroFlowWithin(5), severity: 'invalid', trust: 'second-hand' },
      { judge: check.reaches(50), severity: 'invalid', trust: 'second-hand', when: (test) => !isLarge(test) },
      { judge: check.reaches(25), severity: 'invalid', trust: 'general-knowledge', when: isLarge },
      { judge: check.aimsFor(50), severity: 'warning', trust: 'general-knowledge', when: isLarge },
      // 10 Pa, less the 3 Pa that it may be off by.
      { judge: check.startsClearOfBaseline(7, 5), severity: 'warning', trust: 'second-hand' },
      { judge: check.stepsAtMost(ABOUT_TEN_PA), severity: 'warning', trust: 'second-hand' },
      { judge: check.stackWithin(250), severity: 'warning', trust: 'general-knowledge' },
      SIGNS_CHECK,
    ],
    testChecks: [{ judge: check.windWithin(6), severity: 'warning', trust: 'second-hand' }],
  },
  'astm-e779': {
    baselines: BOTH_BASELINES,
    uses: ['elevationM', 'heightM'],
    correctAir: astmCorrection,
    leakageArea: { atPa: 4, factor: ORIFICE_FACTOR, mean: 'of-laws' },
    seriesChecks: [
      { judge: check.exponentInRange, severity: 'invalid', trust: 'general-knowledge' },
      { judge: check.enoughPoints, severity: 'invalid', trust: 'general-knowledge' },
      BORROWED_FIT_CHECK,
      { judge: check.startsFrom(10), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.staysBelow(60), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stepsAtLeast(5), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stepsAtMost(10), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stackWithin(200), severity: 'warning', trust: 'general-knowledge' },
      SIGNS_CHECK,
    ],
    testChecks: [{ judge: check.bothDirections, severity: 'invalid', trust: 'second-hand' }, ELEVATION_CHECK],
  },
  'resnet-380': {
    baselines: ['baselineBeforePa'],
    uses: ['elevationM'],
    correctAir: astmCorrection,
    leakageArea: { atPa: 4, factor: convert(0.567, 'in2', 'cm2') / convert(1, 'cfm', 'm3/h'), mean: 'of-areas' },
    seriesChecks: [
      { judge: check.exponentInRange, severity: 'invalid', trust: 'general-knowledge' },
      { judge: check.enoughPoints, severity: 'invalid', trust: 'general-knowledge' },
      { judge: check.reaches(25), severity: 'invalid', trust: 'general-knowledge' },
      BORROWED_FIT_CHECK,
      { judge: check.aimsFor(60), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.startsFrom(10), severity: 'warning', trust: 'general-knowledge' },
      SIGNS_CHECK,
    ],
    testChecks: [ELEVATION_CHECK],
  },
  hot2000: {
    fit: 'flow-squared',
    baselines: BOTH_BASELINES,
    uses: [],
    correctAir: hot2000Correction,
    leakageArea: { atPa: 10, factor: (11.57 * Math.sqrt(1.204097)) / convert(1, 'L/s', 'm3/h'), mean: 'of-areas' },
    seriesChecks: [
      BORROWED_FIT_CHECK,
      { judge: check.exponentInRange, severity: 'warning', trust: 'own-reading' },
      { judge: check.isDepressurisation, severity: 'warning', trust: 'own-reading' },
      SIGNS_CHECK,
    ],
    testChecks: [],
  },
};

export function fitOf({ method, fit = 'unweighted' }: TestConditions): Fit {
  return METHODS[method].fit ?? fit;
}

export function leakageAreaCm2(method: MethodId, law: { cL: number; exponent: number }): number {
  const { atPa, factor } = METHODS[method].leakageArea;
  return factor * law.cL * atPa ** (law.exponent - 0.5);
}
