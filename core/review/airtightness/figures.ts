import type { Message, Param } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import { LOWEST_R2 } from '../../physics/airtightness/checks.ts';
import { JIS_PRESSURE_PA } from '../../physics/airtightness/jis.ts';
import type { Check, SeriesAnalysis, TestAnalysis } from '../../physics/airtightness/types.ts';
import { within } from '../lists.ts';
import { reviewTexts } from '../texts.ts';
import { series } from './fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

type FigureId = keyof typeof texts.patterns.en extends infer Key
  ? Key extends `figure.${infer Id}`
    ? Id
    : never
  : never;

export interface Figure {
  /** For picking one out; it is not shown. */
  id: FigureId;
  label: Message;
  value: Param;
}

function row(id: Figure['id'], figure: Quantity, low?: number, high?: number): Figure {
  const label = texts.say(`figure.${id}`);
  if (low === undefined || high === undefined) return { id, label, value: figure };
  const bounds = { low: { ...figure, value: low }, high: { ...figure, value: high } };
  return { id, label, value: texts.say('figure.withInterval', { value: figure, ...bounds }) };
}

function rowIfKnown(id: Figure['id'], value: number | undefined, unit: Unit): Figure[] {
  return value === undefined ? [] : [row(id, quantity(value, unit))];
}

function leakageAreaRow({ leakageAreaCm2, leakageAreaAtPa }: SeriesAnalysis | TestAnalysis): Figure {
  if (leakageAreaAtPa === JIS_PRESSURE_PA) return row('alphaA', quantity(leakageAreaCm2, 'cm2'));
  const label = texts.say('figure.leakageArea', { pressure: quantity(leakageAreaAtPa, 'Pa', 0) });
  return { id: 'leakageArea', label, value: quantity(leakageAreaCm2, 'cm2') };
}

function cRow(id: Figure['id'], cCm2M2: number | undefined, digits: number): Figure[] {
  if (cCm2M2 === undefined) return [];
  const value = texts.say('figure.cValue', { value: quantity(cCm2M2, 'none', digits) });
  return [{ id, label: texts.say(`figure.${id}`), value }];
}

function ratedRows({ ratingFactor, ratedQ50M3h, ratedN50 }: TestAnalysis): Figure[] {
  if (ratingFactor === 1) return [];
  const label = texts.say('figure.ratedQ50', { factor: quantity(ratingFactor, 'none') });
  return [{ id: 'ratedQ50', label, value: quantity(ratedQ50M3h, 'm3/h') }, ...rowIfKnown('ratedN50', ratedN50, '1/h')];
}

/** The method's own result comes first. A figure whose volume or area is not entered is left out. */
export function testFigures(analysis: TestAnalysis): Figure[] {
  const { method, jis } = analysis;
  const perEnvelope = rowIfKnown('qE50', analysis.qE50, 'm3/h/m2');
  const isPermeability = method === 'attma-tsl1';
  return [
    ...(jis ? [...cRow('c', jis.cCm2M2, 1), leakageAreaRow(analysis)] : []),
    ...ratedRows(analysis),
    ...(isPermeability ? perEnvelope : []),
    row('q50', quantity(analysis.q50M3h, 'm3/h')),
    ...rowIfKnown('n50', analysis.n50, '1/h'),
    ...(isPermeability ? [] : perEnvelope),
    ...rowIfKnown('qF50', analysis.qF50, 'm3/h/m2'),
    ...(jis ? [] : [leakageAreaRow(analysis)]),
  ];
}

/** What other programmes quote. All are as measured, unless they say rated. */
export function furtherFigures(analysis: TestAnalysis): Figure[] {
  const { jis, ratingFactor, leakageAreaCm2 } = analysis;
  return [
    ...rowIfKnown('s', jis?.effectiveFloorAreaM2, 'm2'),
    ...cRow('unroundedC', jis?.unroundedCCm2M2, 4),
    ...rowIfKnown('ratedLeakageArea', ratingFactor === 1 ? undefined : ratingFactor * leakageAreaCm2, 'cm2'),
    row('q75', quantity(analysis.q75M3h, 'm3/h')),
    // Plain numbers, since these keep their unit in every system.
    ...rowIfKnown('cfm50PerFt2', analysis.cfm50PerFt2, 'none'),
    ...rowIfKnown('cfm75PerFt2', analysis.cfm75PerFt2, 'none'),
    row('ela4', quantity(analysis.ela4Cm2, 'cm2')),
    row('ela10', quantity(analysis.ela10Cm2, 'cm2')),
    row('eqla', quantity(analysis.eqlaCm2, 'cm2')),
  ];
}

/** In the same order for every series, so that they can stand side by side. */
export function seriesFigures(analysis: SeriesAnalysis): Figure[] {
  if (analysis.singlePoint) {
    const assumed = row('assumedExponent', quantity(analysis.exponent, 'none', 2));
    return [row('q50', quantity(analysis.q50M3h, 'm3/h')), assumed, leakageAreaRow(analysis)];
  }
  return [
    row('q50', quantity(analysis.q50M3h, 'm3/h'), analysis.q50LowM3h, analysis.q50HighM3h),
    row('exponent', quantity(analysis.exponent, 'none'), analysis.exponentLow, analysis.exponentHigh),
    ...rowIfKnown('jisN', analysis.jisN, 'none'),
    row('cEnv', quantity(analysis.cEnv, 'm3/h', 2), analysis.cEnvLow, analysis.cEnvHigh),
    row('cL', quantity(analysis.cL, 'm3/h', 2), analysis.cLLow, analysis.cLHigh),
    row('r', quantity(analysis.r, 'none', 4)),
    row('r2', { ...quantity(analysis.r2, 'none', 4), apartFrom: LOWEST_R2 }),
    leakageAreaRow(analysis),
  ];
}

/** The words for a check in a table. Its label names its series: "Depressurisation, Flow exponent n". */
export function describeCheck(
  check: Check,
  all: readonly { label: Message }[] = [],
): Record<'label' | 'state' | 'severity' | 'trust', Message> {
  return {
    label: within(
      all[check.seriesIndex ?? -1]?.label ?? (check.direction && series.direction.optionLabels[check.direction]),
      check.title,
    ),
    state: texts.say(`check.state.${check.state}`),
    severity: texts.say(`check.severity.${check.severity}`),
    trust: reviewTexts.say(`note.${check.trust}`),
  };
}
