import { quantity, type Quantity } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { mean } from '../../../physics/airtightness/statistics.ts';
import type { MethodId, TestAnalysis } from '../../../physics/airtightness/types.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { test, testSeries } from '../../../review/airtightness/fields.ts';
import { isTaped, shell } from '../../../review/dwelling-tests/fields.ts';
import type { DwellingVerdict } from '../../../review/dwelling-tests/testing.ts';
import type { Facts } from '../../../review/facts.ts';
import { readField, type Field } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { MissingInput } from '../../../review/result.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { compartments } from '../lists.ts';
import { COMPARTMENT_LIMITS } from '../method/airtightness.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import { PHIUS_METHOD } from './test-leakage.ts';
import { lapsedCalibration } from './test-quality.ts';

const ONE_POINT_METHODS: readonly (MethodId | undefined)[] = ['resnet-380-single', 'resnet-chapter-8'];

export function compartmentLimit(facts: Facts): Quantity {
  return quantity(COMPARTMENT_LIMITS[facts.get(compartments.compartmentLimit) ?? 'guidebook'], 'cfm/ft2');
}

function lacking(thing: Thing, ...wanted: Field[]): MissingInput[] {
  return wanted
    .filter(({ key }) => thing.values[key] === undefined)
    .map(({ key, label }) => ({ label, target: { thingId: thing.id, key } }));
}

/** Under depressurisation, with the method's allowance for its accuracy. */
function ratedFlowCfm({ series }: TestAnalysis): number | undefined {
  const flowsM3h = series.flatMap((one) => (one.direction === 'depressurisation' ? one.q50M3h * one.ratingFactor : []));
  return flowsM3h.length > 0 ? convert(mean(flowsM3h), 'm3/h', 'cfm') : undefined;
}

/** Guidebook G-2.3. A test that does not count is no result either way, so it is incomplete. */
export function judgeDwellingTest(facts: Facts, dwelling: Thing, thing: Thing): DwellingVerdict {
  const override = ONE_POINT_METHODS.includes(readField(thing, test.method)) ? {} : PHIUS_METHOD;
  const { analysis, problems } = assessTest(facts.project, thing, override);
  const cfm = analysis && ratedFlowCfm(analysis);
  const shellM2 = readField(dwelling, shell.shellArea);
  const missing = [
    ...lacking(dwelling, shell.shellArea),
    ...problems.map(({ text, target }) => ({ label: text, target })),
    ...lacking(thing, test.purpose, test.date, test.elevation),
  ];
  if (analysis && cfm === undefined) {
    const target = { thingId: thing.id, list: testSeries.kind };
    missing.push({ label: texts.say('dwelling.depressurisation'), target });
  }
  const flow = cfm === undefined ? undefined : quantity(cfm, 'cfm');
  if (!analysis || !flow || shellM2 === undefined) return { ...incomplete(), flow, missing };

  const judge = (flowCfm: number) =>
    compare(quantity(flowCfm / convert(shellM2, 'm2', 'ft2'), 'cfm/ft2'), '<=', compartmentLimit(facts));
  const judged = judge(flow.value);
  const fault = analysis.checks.find(invalidates);
  const verdict = { ...judged, flow, missing, isMiss: !fault && judged.outcome === 'fail' };
  if (fault) return { ...verdict, ...incomplete(airtightnessRuleTexts.say('invalid', { reason: fault.reason })) };
  if (isTaped(thing)) return { ...verdict, ...incomplete(texts.say('dwelling.taped')) };
  if (missing.length > 0) return { ...verdict, outcome: 'incomplete' };
  const lapsed = verdict.outcome === 'pass' && lapsedCalibration(facts.project, [thing]);
  if (lapsed) return { ...verdict, outcome: 'needs-decision', summary: lapsed };
  const hasExclusions = analysis.series.some(({ points }) => points.some(({ excluded }) => excluded));
  if (verdict.outcome === 'fail' || !hasExclusions) return verdict;

  const whole = assessTest(facts.project, thing, { ...override, allPoints: true }).analysis;
  if (judge((whole && ratedFlowCfm(whole)) ?? Infinity).outcome === 'pass') return verdict;
  return { ...verdict, outcome: 'needs-decision', summary: airtightnessRuleTexts.say('allPoints.fails') };
}
