import type { Param } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { convert } from '../../base/units.ts';
import { analyseTest } from './analyse.ts';
import { attempt } from './attempt.ts';
import { METHODS } from './methods.ts';
import { nearestPointOnly, SINGLE_POINT_FACTOR } from './single-point.ts';
import { mean } from './statistics.ts';
import { FITS, type Fit, type MethodId, type SeriesInput, type TestAnalysis, type TestInput } from './types.ts';

export const REPORTED_IDS = ['q50', 'n50', 'qE50', 'leakageArea', 'exponent', 'c'] as const;
export type ReportedId = (typeof REPORTED_IDS)[number];
export type Figures = Partial<Record<ReportedId, number>>;

/** A volume or area that the tester might have divided by. */
export interface OtherSize {
  kind: 'volumeM3' | 'envelopeAreaM2';
  value: number;
  label: Param;
}

type PlainCause =
  | 'baseline-left-out'
  | 'baseline-twice'
  | 'density-left-out'
  | 'density-twice'
  | 'factor-left-out'
  | 'factor-twice'
  | 'factor-misapplied'
  | 'all-points'
  | 'cfm-as-m3h'
  | 'm3h-as-cfm'
  | 'ls-as-m3h'
  | 'floor-area'
  | 'voids-left-out'
  | 'q50-for-n50'
  | 'n50-for-q50'
  | 'per-area-for-flow';

export type Cause =
  | { id: PlainCause }
  | { id: 'fit'; fit: Fit }
  | { id: 'method'; method: MethodId }
  | { id: 'one-series'; seriesIndex: number }
  | { id: 'other-size'; size: OtherSize }
  | { id: 'implied-volume' | 'implied-area'; value: number };

/** What the report would say, were this the cause. */
export interface Candidate {
  cause: Cause;
  figures: Figures;
}

/** ATTMA calculates as ISO 9972 does, and so would only repeat it. */
const DISTINCT_METHODS: readonly MethodId[] = [
  'iso-9972',
  'astm-e779',
  'resnet-380',
  'resnet-380-single',
  'resnet-chapter-8',
  'jis-a-2201',
  'hot2000',
];
const REFERENCE_C = 20;

function scaled(figures: Figures, factor: number): Figures {
  const entries = REPORTED_IDS.map((id) => {
    const value = figures[id];
    return [id, value === undefined || id === 'exponent' ? value : value * factor] as const;
  });
  return Object.fromEntries(entries);
}

/** The figures as a report would print them: rated, and with JIS's own n. */
export function figuresOf(analysis: TestAnalysis): Figures {
  const { q50M3h, n50, qE50, leakageAreaCm2, jis, series, ratingFactor } = analysis;
  const exponent = mean(series.map((one) => one.jisN ?? one.exponent));
  return scaled(
    { q50: q50M3h, n50, qE50, leakageArea: leakageAreaCm2, exponent, c: jis?.unroundedCCm2M2 },
    ratingFactor,
  );
}

function recalculated(cause: Cause, input: TestInput): Candidate[] {
  const analysis = attempt(() => analyseTest(input));
  return analysis instanceof Refusal ? [] : [{ cause, figures: figuresOf(analysis) }];
}

function withSeries(input: TestInput, change: (series: SeriesInput, index: number) => Partial<SeriesInput>): TestInput {
  return { ...input, series: input.series.map((one, index) => ({ ...one, ...change(one, index) })) };
}

/** The same test with these flows in place of its readings, taken as nominal. */
function withFlows(input: TestInput, analysis: TestAnalysis, flow: 'nominalFlowM3h' | 'correctedFlowM3h'): TestInput {
  return withSeries({ ...input, flows: 'nominal' }, (_series, index) => ({
    points: (analysis.series[index]?.points ?? []).map((point) => ({
      buildingPa: point.buildingPa,
      flowM3h: point[flow],
      excluded: point.excluded,
    })),
  }));
}

function otherCalculations(input: TestInput, analysis: TestAnalysis): Candidate[] {
  const fits = METHODS[input.method].fit ? [] : FITS.filter((fit) => fit !== analysis.fit);
  const single = withSeries(input, nearestPointOnly);
  const whole = withSeries(input, ({ points }) => ({ points: points.map((one) => ({ ...one, excluded: false })) }));
  // A multipoint test under chapter 8 is calculated as under RESNET 380.
  const isRepeat = (method: MethodId) =>
    method === 'resnet-chapter-8' && !analysis.series.some((one) => one.singlePoint);
  return [
    ...fits.flatMap((fit) => recalculated({ id: 'fit', fit }, { ...input, fit })),
    ...DISTINCT_METHODS.filter((method) => method !== input.method && !isRepeat(method)).flatMap((method) =>
      recalculated(
        { id: 'method', method },
        { ...(METHODS[method].singlePoint === 'always' ? single : input), method },
      ),
    ),
    ...input.series.flatMap((one, seriesIndex) =>
      recalculated({ id: 'one-series', seriesIndex }, { ...input, series: [one] }),
    ),
    ...recalculated({ id: 'all-points' }, whole),
  ];
}

function baselineSlips(input: TestInput): Candidate[] {
  const times = (factor: number) =>
    withSeries({ ...input, pressures: 'raw' }, ({ baselineBeforePa, baselineAfterPa }) => ({
      baselineReadingsPa: undefined,
      baselineBeforePa: baselineBeforePa && factor * baselineBeforePa,
      baselineAfterPa: baselineAfterPa && factor * baselineAfterPa,
    }));
  const alreadyOff = input.pressures === 'corrected' ? 1 : 0;
  return [
    ...recalculated({ id: 'baseline-left-out' }, times(0 - alreadyOff)),
    ...recalculated({ id: 'baseline-twice' }, times(2 - alreadyOff)),
  ];
}

function densitySlips(input: TestInput, analysis: TestAnalysis): Candidate[] {
  const atReference = { elevationM: 0, barometricPa: undefined, humidityPercent: undefined };
  const without = recalculated(
    { id: 'density-left-out' },
    withSeries({ ...withFlows(input, analysis, 'nominalFlowM3h'), ...atReference }, () => ({
      indoorC: REFERENCE_C,
      outdoorC: REFERENCE_C,
    })),
  );
  const ours = figuresOf(analysis);
  const wholeCorrection = analysis.ratedQ50M3h / (without[0]?.figures.q50 ?? analysis.ratedQ50M3h);
  return [
    ...without,
    // Either corrected flows were entered as nominal ones, or the finished result was corrected again.
    ...recalculated({ id: 'density-twice' }, withFlows(input, analysis, 'correctedFlowM3h')),
    { cause: { id: 'density-twice' }, figures: scaled(ours, wholeCorrection) },
  ];
}

function factorAndUnitSlips({ method, ratingFactor }: TestAnalysis, ours: Figures): Candidate[] {
  const takesFactor = method === 'resnet-380-single';
  const factors: [PlainCause, number][] = [
    ['factor-left-out', 1 / (takesFactor ? SINGLE_POINT_FACTOR : ratingFactor)],
    [takesFactor ? 'factor-twice' : 'factor-misapplied', SINGLE_POINT_FACTOR],
    ['cfm-as-m3h', convert(1, 'm3/h', 'cfm')],
    ['m3h-as-cfm', convert(1, 'cfm', 'm3/h')],
    ['ls-as-m3h', convert(1, 'm3/h', 'L/s')],
  ];
  // A wrong unit may be in every figure, or only in the flow as it was copied.
  return factors.flatMap(([id, factor]) => [
    { cause: { id }, figures: scaled(ours, factor) },
    { cause: { id }, figures: { ...ours, q50: scaled(ours, factor).q50 } },
  ]);
}

function sizeSlips(input: TestInput, ours: Figures, sizes: readonly OtherSize[]): Candidate[] {
  return [
    ...sizes.flatMap((size) => recalculated({ id: 'other-size', size }, { ...input, [size.kind]: size.value })),
    ...recalculated({ id: 'floor-area' }, { ...input, envelopeAreaM2: input.floorAreaM2 }),
    ...recalculated({ id: 'voids-left-out' }, { ...input, voidVolumeM3: 0 }),
    { cause: { id: 'q50-for-n50' }, figures: { ...ours, n50: ours.qE50 } },
    { cause: { id: 'q50-for-n50' }, figures: { ...ours, n50: ours.q50 } },
    { cause: { id: 'n50-for-q50' }, figures: { ...ours, qE50: ours.n50 } },
    { cause: { id: 'n50-for-q50' }, figures: { ...ours, q50: ours.n50 } },
    { cause: { id: 'per-area-for-flow' }, figures: { ...ours, q50: ours.qE50 } },
  ];
}

/** The usual reasons why a report differs, one at a time. */
export function candidateCauses(input: TestInput, analysis: TestAnalysis, sizes: readonly OtherSize[]): Candidate[] {
  const ours = figuresOf(analysis);
  return [
    ...baselineSlips(input),
    ...densitySlips(input, analysis),
    ...factorAndUnitSlips(analysis, ours),
    ...sizeSlips(input, ours, sizes),
    ...otherCalculations(input, analysis),
  ];
}
