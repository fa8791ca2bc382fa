import type { Message } from '../../base/messages.ts';
import type { Quantity, Relation } from '../../base/quantity.ts';

// These names are stored in projects and read by scripts: add to them, never rename one.
export const METHOD_IDS = ['iso-9972', 'astm-e779', 'resnet-380', 'hot2000'] as const;
export const FITS = ['unweighted', 'flow-squared'] as const;
export const DIRECTIONS = ['depressurisation', 'pressurisation'] as const;
export const FAN_IDS = ['minneapolis-3', 'retrotec-1000-3000', 'retrotec-5000'] as const;
export const PRESSURE_KINDS = ['raw', 'corrected'] as const;
export const FLOW_KINDS = ['nominal', 'corrected'] as const;

export type MethodId = (typeof METHOD_IDS)[number];
export type Fit = (typeof FITS)[number];
export type Direction = (typeof DIRECTIONS)[number];
export type FanId = (typeof FAN_IDS)[number];

/** A building pressure with either a flow, or a fan pressure and its ring. */
export interface PointInput {
  /** Indoors minus outdoors. A depressurisation may leave out the minus, on all of its points or on none. */
  buildingPa: number;
  flowM3h?: number;
  fanPa?: number;
  ring?: string;
  /** Kept in the output, left out of the fit. */
  excluded?: boolean;
}

export interface SeriesInput {
  direction: Direction;
  indoorC: number;
  outdoorC: number;
  /** Zero-flow pressures, indoors minus outdoors, always with their signs. */
  baselineBeforePa?: number;
  baselineAfterPa?: number;
  fan?: FanId;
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
  exponent: number;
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
  | 'elevation';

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
  /** In h⁻¹, given a volume. */
  n50?: number;
  /** In m³/(h·m²), given the envelope area and the floor area. */
  qE50?: number;
  qF50?: number;
  leakageAreaCm2: number;
  leakageAreaAtPa: number;
  /** Every check of severity `invalid` was made and met. */
  valid: boolean;
  checks: Check[];
  series: SeriesAnalysis[];
}
