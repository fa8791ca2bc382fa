import {
  BORROWED_FIT_CHECK,
  CHAPTER_8_CHECKS,
  ELEVATION_CHECK,
  isoChecks,
  READING_CHECKS,
  RESNET_MULTIPOINT_CHECKS,
  SINGLE_POINT_CHECKS,
  SPACING_CHECKS,
  ZERO_FLOW_SAMPLING_CHECKS,
  type CheckRule,
} from './check-rules.ts';
import * as check from './checks.ts';
import type { SeriesSubject, TestSubject } from './checks.ts';
import {
  astmCorrection,
  chapter8Correction,
  hot2000Correction,
  isoCorrection,
  jisCorrection,
  type CorrectAir,
} from './corrections.ts';
import {
  ALPHA_A,
  ELA_10,
  ELA_4,
  EQLA,
  RESNET_ELA,
  SINGLE_POINT_ELA,
  type AreaOfLaw,
  type AreaOfSeries,
} from './leakage-area.ts';
import * as more from './method-checks.ts';
import { chapter8Factor, resnet380Factor, type RatingFactor } from './single-point.ts';
import type { Fit, MethodId, SeriesInput, TestConditions } from './types.ts';

export type BaselineName = 'baselineBeforePa' | 'baselineAfterPa';

/** All that sets one method apart from another. */
export interface MethodProfile {
  /** The one fit that it allows, if it leaves no choice. */
  fit?: Fit;
  /** Whether a series is one point. Without this, it never is. */
  singlePoint?: 'always' | 'allowed';
  ratingFactor?: RatingFactor;
  /** Their mean is subtracted from raw pressures. */
  baselines: readonly BaselineName[];
  /** The optional inputs that it reads, beside the building's volume and areas. One stands for its whole group. */
  uses: readonly (keyof TestConditions | keyof SeriesInput)[];
  correctAir: CorrectAir;
  leakageArea: AreaOfSeries;
  /** Where the whole test's area is that of the mean law, and not the mean of the areas. */
  areaOfMeanLaw?: AreaOfLaw;
  seriesChecks: readonly CheckRule<SeriesSubject>[];
  testChecks: readonly CheckRule<TestSubject>[];
}

const BOTH_BASELINES = ['baselineBeforePa', 'baselineAfterPa'] as const;

const ISO_9972: MethodProfile = {
  baselines: BOTH_BASELINES,
  uses: [
    'barometricPa',
    'humidityPercent',
    'heightM',
    'windMs',
    'largeBuilding',
    'positiveBeforePa',
    'baselineSeconds',
  ],
  correctAir: isoCorrection,
  leakageArea: ELA_10,
  seriesChecks: isoChecks(check.FEWEST_STATIONS, 'second-hand'),
  testChecks: [{ judge: check.windWithin(6), severity: 'warning', trust: 'second-hand' }],
};

const RESNET_380: MethodProfile = {
  baselines: ['baselineBeforePa'],
  uses: ['elevationM'],
  correctAir: astmCorrection,
  leakageArea: RESNET_ELA,
  seriesChecks: [...RESNET_MULTIPOINT_CHECKS, ...READING_CHECKS],
  testChecks: [ELEVATION_CHECK],
};

export const METHODS: Readonly<Record<MethodId, MethodProfile>> = {
  'iso-9972': ISO_9972,
  'astm-e779': {
    baselines: BOTH_BASELINES,
    uses: ['elevationM', 'heightM'],
    correctAir: astmCorrection,
    leakageArea: ELA_4,
    areaOfMeanLaw: ELA_4,
    seriesChecks: [
      { judge: check.exponentInRange, severity: 'invalid', trust: 'general-knowledge' },
      { judge: check.enoughPoints(), severity: 'invalid', trust: 'general-knowledge' },
      BORROWED_FIT_CHECK,
      { judge: check.startsFrom(10), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.staysBelow(60), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stepsAtLeast(5), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stepsAtMost(10), severity: 'warning', trust: 'general-knowledge' },
      { judge: check.stackWithin(200), severity: 'warning', trust: 'general-knowledge' },
      ...READING_CHECKS,
    ],
    testChecks: [{ judge: check.bothDirections, severity: 'invalid', trust: 'second-hand' }, ELEVATION_CHECK],
  },
  'resnet-380': RESNET_380,
  'resnet-380-single': {
    ...RESNET_380,
    fit: 'unweighted',
    singlePoint: 'always',
    ratingFactor: resnet380Factor,
    uses: ['elevationM', 'factorApplied'],
    leakageArea: SINGLE_POINT_ELA,
    seriesChecks: [...SINGLE_POINT_CHECKS, ...READING_CHECKS],
    testChecks: [ELEVATION_CHECK, { judge: more.factorIsOurs, severity: 'warning', trust: 'second-hand' }],
  },
  'resnet-chapter-8': {
    ...RESNET_380,
    fit: 'unweighted',
    singlePoint: 'allowed',
    ratingFactor: chapter8Factor,
    uses: ['elevationM', 'baselineReadingsPa'],
    correctAir: chapter8Correction,
    seriesChecks: [...CHAPTER_8_CHECKS, ...READING_CHECKS],
  },
  'jis-a-2201': {
    baselines: BOTH_BASELINES,
    uses: ['windMs', 'voidVolumeM3', 'baselineSeconds'],
    correctAir: jisCorrection,
    leakageArea: ALPHA_A,
    seriesChecks: [
      { judge: check.fitQuality, severity: 'invalid', trust: 'second-hand' },
      { judge: check.reciprocalInRange, severity: 'invalid', trust: 'second-hand' },
      { judge: check.enoughPoints(), severity: 'invalid', trust: 'second-hand' },
      { judge: check.zeroFlowWithin(3), severity: 'invalid', trust: 'second-hand' },
      { judge: more.zeroFlowDriftsUnder(1), severity: 'invalid', trust: 'second-hand' },
      { judge: check.isDepressurisation, severity: 'warning', trust: 'second-hand' },
      ...SPACING_CHECKS,
      ...ZERO_FLOW_SAMPLING_CHECKS,
      ...READING_CHECKS,
    ],
    testChecks: [
      { judge: more.threeRuns, severity: 'invalid', trust: 'second-hand' },
      { judge: check.windWithin(3), severity: 'warning', trust: 'second-hand' },
    ],
  },
  'attma-tsl1': {
    ...ISO_9972,
    seriesChecks: isoChecks(7, 'general-knowledge'),
    testChecks: [
      ...ISO_9972.testChecks,
      { judge: more.volumeWithin(4000), severity: 'warning', trust: 'second-hand' },
      { judge: more.oneFan, severity: 'warning', trust: 'second-hand' },
    ],
  },
  hot2000: {
    fit: 'flow-squared',
    baselines: BOTH_BASELINES,
    uses: [],
    correctAir: hot2000Correction,
    leakageArea: EQLA,
    seriesChecks: [
      BORROWED_FIT_CHECK,
      { judge: check.exponentInRange, severity: 'warning', trust: 'own-reading' },
      { judge: check.isDepressurisation, severity: 'warning', trust: 'own-reading' },
      ...READING_CHECKS,
    ],
    testChecks: [],
  },
};

export function fitOf({ method, fit = 'unweighted' }: TestConditions): Fit {
  return METHODS[method].fit ?? fit;
}
