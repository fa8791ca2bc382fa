import { isTaped } from '../../../review/dwelling-tests/fields.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import { Trace } from '../../../review/trace.ts';
import { notApplicable } from '../../../review/verdicts.ts';
import { isCampus, mayBeModelled } from '../fields.ts';
import { inputsOf } from '../scopes/inputs.ts';
import { airtightnessRuleTexts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { largeBuildingTexts as texts } from './large-buildings.texts.ts';
import { needRequirement, needTestedAreaFt2 } from './requirement.ts';
import type { Requirement } from './test-leakage.ts';
import { ANY_TEST, judgeLatest, needLatestFinalTests, wholeBuildingTests } from './whole-building.ts';
import { judgeZoneSum, testedZones } from './zone-sum.ts';
import { isJudgedByZones } from './zones.ts';

/** The model's value is the only limit on the untaped result. */
function needModelRequirement(trace: Trace): Requirement | undefined {
  const [envelopeFt2, modelAt50] = [needTestedAreaFt2(trace), trace.need(inputsOf(trace.facts).modelLeakage)];
  if (envelopeFt2 === undefined || modelAt50 === undefined) return undefined;
  return { envelopeFt2, modelAt50, pressure: '50', limits: { 50: modelAt50, 75: Infinity } };
}

/** Nothing unless a taped test decides rule A1. */
function judgeUntaped(trace: Trace): Verdict | undefined {
  const { facts } = trace;
  if (isJudgedByZones(facts)) {
    if (!testedZones(facts).some(({ governing }) => governing && isTaped(governing))) return undefined;
    return judgeZoneSum(trace, testedZones(facts, 'untaped'), needModelRequirement(trace));
  }
  if (!wholeBuildingTests(facts).some(isTaped)) return undefined;
  const asInA1 = new Trace(facts);
  const { untaped, taped } = needLatestFinalTests(asInA1, needRequirement(asInA1));
  if (taped.length === 0) return undefined;
  if (untaped.length === 0) trace.lack(texts.say('taping.noUntaped'), ANY_TEST);
  return judgeLatest(trace, untaped, needModelRequirement(trace));
}

export const tapingRule: Rule = {
  id: 'untaped-leakage',
  code: 'A2',
  title: texts.say('taping.title'),
  section: airtightnessRuleTexts.say('section'),
  citation: cite('3.1.3', 'F-2'),
  stage: 'final',
  when: (facts) => mayBeModelled(facts) && !isCampus(facts),
  judge(trace) {
    const verdict = judgeUntaped(trace) ?? notApplicable(texts.say('taping.none'));
    if (verdict.outcome !== 'fail' || !verdict.comparison) return verdict;
    const { value, limit } = verdict.comparison;
    return { ...verdict, summary: texts.say('taping.missesModel', { value, limit }) };
  },
};
