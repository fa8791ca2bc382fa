import type { Message } from '../../../base/messages.ts';
import { apart, meets, quantity } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { flowAtM3h, halfWidthAt, RESULT_PA } from '../../../physics/airtightness/curve.ts';
import type { SeriesAnalysis } from '../../../physics/airtightness/types.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import type { TestAssessment } from '../../../review/airtightness/assess.ts';
import { calibrationChecks } from '../../../review/airtightness/read-fans.ts';
import type { Project, Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { LOWEST_CORRELATION, WIDEST_INTERVAL_PERCENT } from '../method/airtightness.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';

export const pascals = (value: number) => quantity(value, 'Pa', 0);

const at = (place: Message | undefined, problem: Message) =>
  place ? baseTexts.say('at', { place, problem }) : problem;

function traceSeries(trace: Trace, series: Message, analysis: SeriesAnalysis, pressurePa: number): Message[] {
  const correlation = apart(quantity(analysis.r, 'none', 4), quantity(LOWEST_CORRELATION, 'none', 4));
  const percent = 100 * Math.expm1(halfWidthAt(analysis, RESULT_PA) ?? Infinity);
  const interval = apart(quantity(percent, 'percent'), quantity(WIDEST_INTERVAL_PERCENT, 'percent'));
  const flow = quantity(flowAtM3h(analysis, pressurePa), 'm3/h');
  trace.step(texts.say('series.coefficient', { series }), quantity(analysis.cL, 'm3/h', 2));
  trace.step(texts.say('series.exponent', { series }), quantity(analysis.exponent, 'none'));
  trace.step(texts.say('series.correlation', { series }), correlation.value);
  trace.step(texts.say('series.interval', { series }), interval.value);
  trace.step(texts.say('series.flow', { series, pressure: pascals(pressurePa) }), flow);
  const count = analysis.points.filter((point) => point.excluded).length;
  if (count > 0) trace.note('information', texts.say('series.excluded', { series, count }));

  const faults: Message[] = [];
  if (!meets(analysis.r, '>=', LOWEST_CORRELATION)) faults.push(texts.say('invalid.correlation', correlation));
  if (!meets(percent, '<=', WIDEST_INTERVAL_PERCENT)) faults.push(texts.say('invalid.interval', interval));
  return faults.map((fault) => at(series, fault));
}

/** Records each series, and gives every reason why the test does not count: Phius's own, then the standard's. */
export function findFaults(trace: Trace, { series, checks }: TestAssessment, pressurePa: number): Message[] {
  const faults = series.flatMap(({ label, analysis }) =>
    analysis ? traceSeries(trace, label, analysis, pressurePa) : [],
  );
  for (const check of checks.filter(({ state }) => state !== 'met')) {
    const reason = at(check.seriesIndex === undefined ? undefined : series[check.seriesIndex]?.label, check.reason);
    if (invalidates(check)) faults.push(reason);
    else trace.note('warning', reason);
  }
  return faults;
}

/** Why a pass is in doubt, if an instrument's calibration did not cover the day of its test. */
export function lapsedCalibration(project: Project, tests: readonly Thing[]): Message | undefined {
  const lapsed = tests.flatMap((thing) => calibrationChecks(project, thing)).find(({ state }) => state === 'not-met');
  return lapsed && texts.say('calibration.lapsed', { reason: lapsed.reason });
}
