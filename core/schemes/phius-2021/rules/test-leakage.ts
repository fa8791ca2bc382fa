import { apart, meets, quantity } from '../../../base/quantity.ts';
import { RESULT_PA } from '../../../physics/airtightness/curve.ts';
import { DIRECTIONS, type SeriesAnalysis, type TestAnalysis } from '../../../physics/airtightness/types.ts';
import type { Message } from '../../../base/messages.ts';
import { assessTest, type TestAssessment } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test, testSeries } from '../../../review/airtightness/fields.ts';
import type { Override } from '../../../review/airtightness/read-test.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, fail, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { isCampus, size } from '../fields.ts';
import { airChangesAt50, meanFlowCfm, type TestPressure } from '../method/airtightness.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { findFaults, lapsedCalibration, pascals } from './test-quality.ts';

/** What a test is held against. Limits are in cfm per ft² of envelope. */
export interface Requirement {
  pressure: TestPressure;
  envelopeFt2: number;
  limits: Record<TestPressure, number>;
  /** The prescriptive path has no model. */
  modelAt50: number | undefined;
}

export const PHIUS_METHOD = { method: 'resnet-380', fit: 'unweighted' } as const;
const NEAR_75_PA = 0.9 * 75;
/** Higher than any town in the countries that the guidebook names. */
export const HIGHEST_SITE_M = 4000;

const perArea = (value: number) => quantity(value, 'cfm/ft2');

function leakageAt(analysis: TestAnalysis, { envelopeFt2 }: Requirement, pressurePa: number) {
  return perArea(meanFlowCfm(analysis.series, pressurePa) / envelopeFt2);
}

/** Judges the whole building's flow, however it was found. */
export function judgeFlow(cfmAt: (pressurePa: number) => number, required: Requirement): Verdict {
  const { pressure, limits, modelAt50, envelopeFt2 } = required;
  const byTable = compare(perArea(cfmAt(Number(pressure)) / envelopeFt2), '<=', perArea(limits[pressure]));
  if (byTable.outcome === 'fail' || modelAt50 === undefined) return byTable;
  const at50 = perArea(cfmAt(RESULT_PA) / envelopeFt2);
  const byModel = compare(at50, '<=', perArea(modelAt50));
  const figures = apart(at50, perArea(modelAt50));
  if (byModel.outcome === 'fail') return { ...byModel, summary: texts.say('missesModel', figures) };
  if (!meets(modelAt50, '<', limits[50])) return byTable;
  return { ...byTable, summary: texts.say('meetsModel', { limit: figures.limit }) };
}

function judgeLeakage({ series }: TestAnalysis, required: Requirement): Verdict {
  return judgeFlow((pressurePa) => meanFlowCfm(series, pressurePa), required);
}

/** The leakage of any readings that can be calculated, valid or not, and whether it is too much. */
export function weighTest(trace: Trace, thing: Thing, required: Requirement, override: Override = {}) {
  const { analysis } = assessTest(trace.facts.project, thing, { ...PHIUS_METHOD, ...override });
  if (!analysis) return undefined;
  const figure = leakageAt(analysis, required, Number(required.pressure));
  return { figure, isTooLeaky: judgeLeakage(analysis, required).outcome === 'fail' };
}

/** Turns a pass into a question. Where there is one already, this doubt is added to it. */
export function doubt(trace: Trace, verdict: Verdict, reason: Message): Verdict {
  if (verdict.outcome === 'pass') return { ...verdict, ...needsDecision(reason) };
  if (verdict.outcome === 'needs-decision') trace.note('warning', reason);
  return verdict;
}

function traceLeakage(trace: Trace, analysis: TestAnalysis, required: Requirement): void {
  for (const pressurePa of new Set([Number(required.pressure), RESULT_PA])) {
    const pressure = pascals(pressurePa);
    trace.step(texts.say('meanFlow', { pressure }), quantity(meanFlowCfm(analysis.series, pressurePa), 'cfm'));
    trace.step(texts.say('perArea', { pressure }), leakageAt(analysis, required, pressurePa));
  }
  const volumeFt3 = isCampus(trace.facts) ? undefined : trace.optional(size.netVolume);
  if (volumeFt3 === undefined) return;
  trace.step(
    texts.say('airChanges'),
    quantity(airChangesAt50(meanFlowCfm(analysis.series, RESULT_PA), volumeFt3), '1/h', 2),
  );
}

export function needAnalysis(
  trace: Trace,
  thing: Thing,
  { analysis, problems }: TestAssessment,
): TestAnalysis | undefined {
  const label = labelThing(trace.facts.project, airtightnessTests, thing);
  for (const { text, target } of problems) trace.lack(within(label, text), target);
  if (!analysis || DIRECTIONS.every((way) => analysis.series.some(({ direction }) => direction === way))) {
    return analysis;
  }
  trace.lack(texts.say('bothDirections', { test: label }), { thingId: thing.id, list: testSeries.kind });
  return undefined;
}

/** The tester's report follows the test's own method, so a verdict that it contradicts is the reviewer's to settle. */
function checkOwnMethod(trace: Trace, thing: Thing, required: Requirement, verdict: Verdict): Verdict {
  const here = trace.at(airtightnessTests, thing);
  const [method, fit] = [here.optional(test.method), here.optional(test.fit)];
  if (method === PHIUS_METHOD.method && fit === PHIUS_METHOD.fit) return verdict;
  const own = needAnalysis(trace, thing, assessTest(trace.facts.project, thing));
  if (!own) return verdict;
  const pressurePa = Number(required.pressure);
  trace.step(texts.say('ownMethod', { pressure: pascals(pressurePa) }), leakageAt(own, required, pressurePa));
  if (!own.valid) trace.note('warning', texts.say('ownMethod.invalid'));
  const { outcome } = judgeLeakage(own, required);
  if (outcome === verdict.outcome) return verdict;
  return { ...verdict, ...needsDecision(texts.say(outcome === 'pass' ? 'ownMethod.passes' : 'ownMethod.fails')) };
}

export function checkReach(trace: Trace, series: readonly SeriesAnalysis[], verdict: Verdict): Verdict {
  const tops = series.map(({ points }) => Math.max(...points.map((one) => (one.excluded ? 0 : one.inducedPa))));
  const highestPa = Math.min(...tops);
  if (verdict.outcome === 'fail' || meets(highestPa, '>=', NEAR_75_PA)) return verdict;
  const reason = texts.say('extrapolated', { highest: quantity(highestPa, 'Pa') });
  trace.note('own-reading', texts.say('extrapolated.reading'));
  return doubt(trace, verdict, reason);
}

function checkExclusions(trace: Trace, thing: Thing, required: Requirement, verdict: Verdict): Verdict {
  const whole = weighTest(trace, thing, required, { allPoints: true });
  if (whole) trace.step(texts.say('allPoints', { pressure: pascals(Number(required.pressure)) }), whole.figure);
  return whole?.isTooLeaky === false ? verdict : doubt(trace, verdict, texts.say('allPoints.fails'));
}

/** Sea level, which stands in for a missing elevation, flatters nominal flows that were read in thin air. */
function needElevationIfDecisive(trace: Trace, thing: Thing, required: Requirement): void {
  const here = trace.at(airtightnessTests, thing);
  if (here.optional(test.elevation) !== undefined) return;
  if (weighTest(trace, thing, required, { elevationM: HIGHEST_SITE_M })?.isTooLeaky) here.need(test.elevation);
}

/** Without a requirement, this still names all that the test itself lacks. */
export function judgeTest(trace: Trace, thing: Thing, required: Requirement | undefined): Verdict {
  const assessment = assessTest(trace.facts.project, thing, PHIUS_METHOD);
  const analysis = needAnalysis(trace, thing, assessment);
  if (!analysis || !required) return incomplete();
  trace.note('own-reading', texts.say('reading'));
  trace.note('general-knowledge', texts.say('standard'));
  const [reason, ...furtherFaults] = findFaults(trace, assessment, Number(required.pressure));
  traceLeakage(trace, analysis, required);
  for (const fault of furtherFaults) trace.note('warning', fault);
  if (reason) return fail(texts.say('invalid', { reason }));

  let verdict = checkOwnMethod(trace, thing, required, judgeLeakage(analysis, required));
  if (verdict.outcome !== 'fail') needElevationIfDecisive(trace, thing, required);
  if (analysis.series.some(({ points }) => points.some(({ excluded }) => excluded))) {
    verdict = checkExclusions(trace, thing, required, verdict);
  }
  const lapsed = lapsedCalibration(trace.facts.project, [thing]);
  if (lapsed) verdict = doubt(trace, verdict, lapsed);
  return required.pressure === '50' ? verdict : checkReach(trace, analysis.series, verdict);
}
