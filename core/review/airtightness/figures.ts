import type { Message, Param } from '../../base/messages.ts';
import { quantity, type Quantity } from '../../base/quantity.ts';
import type { Unit } from '../../base/units.ts';
import { LOWEST_R2 } from '../../physics/airtightness/checks.ts';
import type { Check, SeriesAnalysis, TestAnalysis } from '../../physics/airtightness/types.ts';
import { within } from '../lists.ts';
import { reviewTexts } from '../texts.ts';
import { series } from './fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

export interface Figure {
  /** For picking one out; it is not shown. */
  id: 'q50' | 'n50' | 'qE50' | 'qF50' | 'leakageArea' | 'exponent' | 'cEnv' | 'cL' | 'r' | 'r2';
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
  const label = texts.say('figure.leakageArea', { pressure: quantity(leakageAreaAtPa, 'Pa', 0) });
  return { id: 'leakageArea', label, value: quantity(leakageAreaCm2, 'cm2') };
}

/** A figure whose volume or area is not entered is left out. */
export function testFigures(analysis: TestAnalysis): Figure[] {
  return [
    row('q50', quantity(analysis.q50M3h, 'm3/h')),
    ...rowIfKnown('n50', analysis.n50, '1/h'),
    ...rowIfKnown('qE50', analysis.qE50, 'm3/h/m2'),
    ...rowIfKnown('qF50', analysis.qF50, 'm3/h/m2'),
    leakageAreaRow(analysis),
  ];
}

/** The same rows in the same order for every series, so that they can stand side by side. */
export function seriesFigures(analysis: SeriesAnalysis): Figure[] {
  return [
    row('q50', quantity(analysis.q50M3h, 'm3/h'), analysis.q50LowM3h, analysis.q50HighM3h),
    row('exponent', quantity(analysis.exponent, 'none'), analysis.exponentLow, analysis.exponentHigh),
    row('cEnv', quantity(analysis.cEnv, 'm3/h', 2), analysis.cEnvLow, analysis.cEnvHigh),
    row('cL', quantity(analysis.cL, 'm3/h', 2), analysis.cLLow, analysis.cLHigh),
    row('r', quantity(analysis.r, 'none', 4)),
    row('r2', { ...quantity(analysis.r2, 'none', 4), apartFrom: LOWEST_R2 }),
    leakageAreaRow(analysis),
  ];
}

/** The words for a check in a table. Its label names its series: "Depressurisation, Flow exponent n". */
export function describeCheck(check: Check): Record<'label' | 'state' | 'severity' | 'trust', Message> {
  return {
    label: within(check.direction && series.direction.optionLabels[check.direction], check.title),
    state: texts.say(`check.state.${check.state}`),
    severity: texts.say(`check.severity.${check.severity}`),
    trust: reviewTexts.say(`note.${check.trust}`),
  };
}
