import type { Message } from '../../base/messages.ts';
import type { Quantity, Relation } from '../../base/quantity.ts';
import type { JisResult } from './jis.ts';

// These names are stored in projects and read by scripts: add to them, never rename one.
export const METHOD_IDS = [
  'iso-9972',
  'astm-e779',
  'resnet-380',
  'resnet-380-single',
  'resnet-chapter-8',
  'jis-a-2201',
  'attma-tsl1',
  'hot2000',
] as const;
export const FITS = ['unweighted', 'flow-squared'] as const;
export const DIRECTIONS = ['depressurisation', 'pressurisation'] as const;
export const FAN_IDS = ['minneapolis-3', 'retrotec-1000-3000', 'retrotec-5000'] as const;
export const PRESSURE_KINDS = ['raw', 'corrected'] as const;
export const FLOW_KINDS = ['nominal', 'corrected'] as const;

export type MethodId = (typeof METHOD_IDS)[number];
export type Fit = (typeof FITS)[number];
export type Direction = (typeof DIRECTIONS)[number];
export type FanId = (typeof FAN_IDS)[number];

/** Nominal flow in cfm = (fan Pa − k1 × building Pa)^exponent × (k + k3 × fan Pa). */
export interface Ring {
  name: string;
  k: number;
  exponent: number;
  k1?: number;
  k3?: number;
  /** Below this fan pressure the calibration does not hold. */
  minFanPa?: number;
}

export interface FanSetup {
  fan?: FanId;
  /** From the fan's calibration certificate. They take precedence over those of its model. */
  rings?: readonly Ring[];
  /** A Retrotec fan that blows towards the operator and is not self-referencing. */
  subtractRoomPressure?: boolean;
}

export interface FanReading {
  fanPa?: number;
  ring?: string;
}

export interface FanFlow {
  ring: string;
  /** Less the room pressure, where that is subtracted. */
  fanPa: number;
  flowM3h: number;
  minFanPa?: number;
}

/** A building pressure with either the flow of all fans, or each fan's pressure and ring. */
export interface PointInput extends FanReading {
  /** Indoors minus outdoors. A depressurisation may leave out the minus, on all of its points or on none. */
  buildingPa: number;
  flowM3h?: number;
  /** In the order of the series' `moreFans`. A fan without a pressure is off. */
  moreFans?: readonly FanReading[];
  /** Kept in the output, left out of the fit. */
  excluded?: boolean;
}

export interface SeriesInput extends FanSetup {
  direction: Direction;
  indoorC: number;
  outdoorC: number;
  /** Zero-flow pressures, indoors minus outdoors, always with their signs. */
  baselineBeforePa?: number;
  baselineAfterPa?: number;
  /** RESNET chapter 8: five baselines, or else the highest less the lowest of them. */
  baselineReadingsPa?: readonly number[];
  baselineSpreadPa?: number;
  /** The means of the positive and of the negative zero-flow values. */
  positiveBeforePa?: number;
  negativeBeforePa?: number;
  positiveAfterPa?: number;
  negativeAfterPa?: number;
  /** Of the shorter zero-flow measurement. */
  baselineSeconds?: number;
  baselineValues?: number;
  moreFans?: readonly FanSetup[];
  points: readonly PointInput[];
}

/** What all the series of a test share. A method ignores what it has no use for. */
export interface TestConditions {
  method: MethodId;
  fit?: Fit;
  /** `corrected`: the baseline has already been subtracted. */
  pressures?: (typeof PRESSURE_KINDS)[number];
  /** `corrected`: already the flow through the envelope, at the air's real density. */
  flows?: (typeof FLOW_KINDS)[number];
  volumeM3?: number;
  envelopeAreaM2?: number;
  floorAreaM2?: number;
  heightM?: number;
  elevationM?: number;
  windMs?: number;
  barometricPa?: number;
  humidityPercent?: number;
  /** The report says that the building is too large for the fans to reach 50 Pa. */
  largeBuilding?: boolean;
  /** The flow comes from an app that has already multiplied it by RESNET 380's 1.10. */
  factorApplied?: boolean;
  /** JIS A 2201: voids, and attic or underfloor space inside the envelope. */
  voidVolumeM3?: number;
}

export interface TestInput extends TestConditions {
  series: readonly SeriesInput[];
}

export interface CorrectedPoint {
  /** With its sign, raw or corrected as it was given. */
  buildingPa: number;
  /** The pressure difference that the fan made: always above zero. */
  inducedPa: number;
  /** In the fan's own spelling, where the flow comes from a fan pressure. */
  ring?: string;
  /** Each running fan's share of the nominal flow. */
  fans?: FanFlow[];
  nominalFlowM3h: number;
  /** Through the envelope. */
  correctedFlowM3h: number;
  excluded: boolean;
}

export interface PointAnalysis extends CorrectedPoint {
  fittedFlowM3h: number;
  /** How far the corrected flow lies above the fitted one. */
  deviationPercent: number;
}

/** What the 95 % interval at any pressure follows from. Half-widths are in natural logarithms. */
export interface Scatter {
  exponentHalfWidth: number;
  /** The geometric mean of the pressures, where the interval is narrowest. */
  centrePa: number;
  centreHalfWidth: number;
}

/** Coefficients are in m³/(h·Paⁿ). Intervals are at 95 %, and come with the unweighted fit alone. */
export interface SeriesAnalysis {
  direction: Direction;
  /** What was subtracted from each pressure: nothing if they came corrected. */
  baselinePa: number;
  /** The exponent is then assumed, and r says nothing. */
  singlePoint: boolean;
  /** What q50 is multiplied by for ratings and compliance. */
  ratingFactor: number;
  exponent: number;
  /** JIS A 2201's n: the reciprocal of the exponent. */
  jisN?: number;
  exponentLow?: number;
  exponentHigh?: number;
  /** At the conditions of the test. */
  cEnv: number;
  cEnvLow?: number;
  cEnvHigh?: number;
  /** At reference conditions. */
  cL: number;
  cLLow?: number;
  cLHigh?: number;
  /** Of the logarithms, unweighted whatever the fit, so that no choice of fit hides a stray point. */
  r: number;
  r2: number;
  q50M3h: number;
  q50LowM3h?: number;
  q50HighM3h?: number;
  scatter?: Scatter;
  leakageAreaCm2: number;
  leakageAreaAtPa: number;
  points: PointAnalysis[];
}

export type CheckId =
  | 'fit'
  | 'exponent'
  | 'jis-exponent'
  | 'points'
  | 'zero-flow'
  | 'highest-pressure'
  | 'target-pressure'
  | 'pressure-ceiling'
  | 'lowest-pressure'
  | 'largest-step'
  | 'smallest-step'
  | 'stack'
  | 'unsigned-pressures'
  | 'confirmed-direction'
  | 'wind'
  | 'both-directions'
  | 'elevation'
  | 'pressure-span'
  | 'separate-points'
  | 'zero-flow-detail'
  | 'zero-flow-duration'
  | 'zero-flow-values'
  | 'zero-flow-drift'
  | 'off-target'
  | 'extrapolation'
  | 'baseline-spread'
  | 'standard-accuracy'
  | 'interval'
  | 'fan-pressure'
  | 'runs'
  | 'rating-factor'
  | 'volume'
  | 'fans'
  | 'calibration';

export interface Check {
  id: CheckId;
  /** Both are absent from a check of the whole test. */
  seriesIndex?: number;
  direction?: Direction;
  /** `not-checked`: an input is absent. */
  state: 'met' | 'not-met' | 'not-checked';
  severity: 'invalid' | 'warning';
  /** Where the limit comes from. No standard's own text was at hand. */
  trust: 'second-hand' | 'general-knowledge' | 'own-reading';
  title: Message;
  value?: Quantity;
  relation?: Relation;
  limit?: Quantity;
  /** A sentence that stands without the title. */
  reason: Message;
}

export interface TestAnalysis {
  method: MethodId;
  /** The fit that was used, which a method may dictate. */
  fit: Fit;
  /** The mean of the series. */
  q50M3h: number;
  /** The figure for ratings and compliance: q50 with any factor that the method adds. */
  ratedQ50M3h: number;
  /** Rated over measured. Every other figure here is as measured, unless its name says rated. */
  ratingFactor: number;
  ratedN50?: number;
  /** In h⁻¹, given a volume. */
  n50?: number;
  /** In m³/(h·m²), given the envelope area and the floor area. */
  qE50?: number;
  qF50?: number;
  leakageAreaCm2: number;
  leakageAreaAtPa: number;
  q75M3h: number;
  /** Given the envelope area. */
  cfm50PerFt2?: number;
  cfm75PerFt2?: number;
  /** Effective leakage areas, with a discharge coefficient of 1. */
  ela4Cm2: number;
  ela10Cm2: number;
  /** The equivalent leakage area: a sharp-edged hole at 10 Pa. */
  eqlaCm2: number;
  /** Under JIS A 2201 alone. */
  jis?: JisResult;
  /** Every check of severity `invalid` was made and met. */
  valid: boolean;
  checks: Check[];
  series: SeriesAnalysis[];
}
