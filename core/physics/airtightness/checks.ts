import { sayRequired, type Message, type Params } from '../../base/messages.ts';
import { apart, meets, quantity, type Quantity } from '../../base/quantity.ts';
import { leakageTexts as texts } from './texts.ts';
import {
  DIRECTIONS,
  type Check,
  type CheckId,
  type SeriesAnalysis,
  type SeriesInput,
  type TestConditions,
} from './types.ts';

export interface SeriesSubject {
  conditions: TestConditions;
  input: SeriesInput;
  analysis: SeriesAnalysis;
}

export interface TestSubject {
  conditions: TestConditions;
  series: readonly SeriesAnalysis[];
}

type Finding = Omit<Check, 'severity' | 'trust' | 'seriesIndex' | 'direction'>;

/** Gives nothing where the check does not arise. */
export type Judge<Subject> = (subject: Subject) => Finding | undefined;

export const LOWEST_R2 = 0.98;
const LOWEST_EXPONENT = 0.5;
const HIGHEST_EXPONENT = 1;
export const FEWEST_STATIONS = 5;

const titleOf = (id: CheckId): Message => texts.say(`check.${id}`);
export const pascals = (value: number) => quantity(value, 'Pa');

const RELATIONS = { minimum: '>=', maximum: '<=', under: '<' } as const;

export function compare(id: CheckId, figure: Quantity, bound: keyof typeof RELATIONS, limitValue: number): Finding {
  const relation = RELATIONS[bound];
  const state = meets(figure.value, relation, limitValue) ? 'met' : 'not-met';
  const title = titleOf(id);
  const pair = apart(figure, { ...figure, value: limitValue });
  return { id, state, title, relation, ...pair, reason: texts.say(`${bound}.${state}`, { title, ...pair }) };
}

/** For a check that has its own sentences. */
export function conclude(id: CheckId, isMet: boolean, params?: Params): Finding {
  const state = isMet ? 'met' : 'not-met';
  return { id, state, title: titleOf(id), reason: { ...sayRequired(texts, `check.${id}.${state}`), params } };
}

export function unchecked(id: CheckId): Finding {
  return { id, state: 'not-checked', title: titleOf(id), reason: sayRequired(texts, `check.${id}.absent`) };
}

/** The induced pressures in the fit, rising. A repeated one is one station. */
export function stationsPa({ points }: SeriesAnalysis): number[] {
  return [...new Set(points.filter((point) => !point.excluded).map((point) => point.inducedPa))].sort((a, b) => a - b);
}

function stepsPa(analysis: SeriesAnalysis): number[] {
  const stations = stationsPa(analysis);
  return stations.slice(1).map((pressure, below) => pressure - (stations[below] ?? pressure));
}

const highest = (analysis: SeriesAnalysis) => pascals(Math.max(...stationsPa(analysis)));

export const fitQuality: Judge<SeriesSubject> = ({ analysis }) =>
  compare('fit', quantity(analysis.r2, 'none', 4), 'minimum', LOWEST_R2);

export const exponentInRange: Judge<SeriesSubject> = ({ analysis: { exponent } }) =>
  exponent < (LOWEST_EXPONENT + HIGHEST_EXPONENT) / 2
    ? compare('exponent', quantity(exponent, 'none'), 'minimum', LOWEST_EXPONENT)
    : compare('exponent', quantity(exponent, 'none'), 'maximum', HIGHEST_EXPONENT);

/** JIS A 2201 states the same range for the reciprocal. An exponent of zero or less has none worth showing. */
export const reciprocalInRange: Judge<SeriesSubject> = (subject) => {
  const { jisN } = subject.analysis;
  if (jisN === undefined) return exponentInRange(subject);
  const [lowest, highest] = [1 / HIGHEST_EXPONENT, 1 / LOWEST_EXPONENT];
  const isLow = jisN < (lowest + highest) / 2;
  const figure = quantity(jisN, 'none');
  return compare('jis-exponent', figure, isLow ? 'minimum' : 'maximum', isLow ? lowest : highest);
};

export function enoughPoints(fewest = FEWEST_STATIONS): Judge<SeriesSubject> {
  return ({ analysis }) => compare('points', quantity(stationsPa(analysis).length, 'count'), 'minimum', fewest);
}

export function zeroFlowWithin(limitPa: number): Judge<SeriesSubject> {
  return ({ input }) => {
    const given = [input.baselineBeforePa, input.baselineAfterPa].filter((pressure) => pressure !== undefined);
    const finding = compare('zero-flow', pascals(Math.max(0, ...given.map(Math.abs))), 'maximum', limitPa);
    return given.length === 2 || finding.state === 'not-met' ? finding : unchecked('zero-flow');
  };
}

export function reaches(limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => compare('highest-pressure', highest(analysis), 'minimum', limitPa);
}

export function aimsFor(targetPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => {
    const finding = compare('target-pressure', highest(analysis), 'minimum', targetPa);
    const pair = apart(highest(analysis), pascals(targetPa));
    return { ...finding, ...conclude('target-pressure', finding.state === 'met', pair) };
  };
}

export function staysBelow(limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => compare('pressure-ceiling', highest(analysis), 'maximum', limitPa);
}

export function startsFrom(limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => compare('lowest-pressure', pascals(Math.min(...stationsPa(analysis))), 'minimum', limitPa);
}

export function startsClearOfBaseline(limitPa: number, timesBaseline: number): Judge<SeriesSubject> {
  return (subject) => {
    const { baselineBeforePa } = subject.input;
    if (baselineBeforePa === undefined) return unchecked('lowest-pressure');
    return startsFrom(Math.max(limitPa, timesBaseline * Math.abs(baselineBeforePa)))(subject);
  };
}

export function stepsAtMost(limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => compare('largest-step', pascals(Math.max(...stepsPa(analysis))), 'maximum', limitPa);
}

export function stepsAtLeast(limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) => compare('smallest-step', pascals(Math.min(...stepsPa(analysis))), 'minimum', limitPa);
}

export function stackWithin(limitMK: number): Judge<SeriesSubject> {
  return ({ conditions: { heightM }, input: { indoorC, outdoorC } }) =>
    heightM === undefined
      ? unchecked('stack')
      : compare('stack', quantity(heightM * Math.abs(indoorC - outdoorC), 'm·K'), 'maximum', limitMK);
}

/** A gauge that is piped the other way round shows the same positive pressures, but turns the baseline over too. */
export const signsAreCertain: Judge<SeriesSubject> = ({ input, analysis: { baselinePa } }) => {
  const isUnsigned = input.direction === 'depressurisation' && input.points.some((point) => point.buildingPa > 0);
  if (!isUnsigned || baselinePa === 0) return undefined;
  return conclude('unsigned-pressures', false, { baseline: { ...pascals(baselinePa), apartFrom: 0 } });
};

export const isDepressurisation: Judge<SeriesSubject> = ({ input }) =>
  conclude('confirmed-direction', input.direction === 'depressurisation');

export function windWithin(limitMs: number): Judge<TestSubject> {
  return ({ conditions: { windMs } }) =>
    windMs === undefined ? unchecked('wind') : compare('wind', quantity(windMs, 'm/s'), 'maximum', limitMs);
}

export const bothDirections: Judge<TestSubject> = ({ series }) =>
  conclude('both-directions', new Set(series.map((one) => one.direction)).size === DIRECTIONS.length);

export const elevationStated: Judge<TestSubject> = ({ conditions: { elevationM } }) =>
  elevationM === undefined
    ? conclude('elevation', false)
    : conclude('elevation', true, { value: quantity(elevationM, 'm', 0) });
