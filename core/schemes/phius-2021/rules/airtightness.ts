import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import { isTaped, zones } from '../../../review/dwelling-tests/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { isCampus, mayBeModelled } from '../fields.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { checkCoverage } from './coverage.ts';
import { largeBuildingTexts as largeTexts } from './large-buildings.texts.ts';
import { needRequirement } from './requirement.ts';
import { doubt, weighTest, type Requirement } from './test-leakage.ts';
import { pascals } from './test-quality.ts';
import { dateOf, judgeLatest, needLatestFinalTests, needTapingApproval, wholeBuildingTests } from './whole-building.ts';
import { judgeZoneSum, testedZones, weighZones, withLaterInterims } from './zone-sum.ts';
import { isJudgedByZones, judgeZoning } from './zones.ts';

/** Shows the tests that do not govern, so that neither a retest nor the word "interim" hides a result. */
function checkSetAside(trace: Trace, judged: readonly Thing[], required: Requirement, verdict: Verdict): Verdict {
  const [judgedOn] = judged.map(dateOf).toSorted();
  if (!judgedOn) return verdict;
  const others = wholeBuildingTests(trace.facts).filter((thing) => !judged.includes(thing));
  return others.reduce((soFar, thing) => {
    const weighed = weighTest(trace, thing, required);
    if (!weighed) return soFar;
    const named = { test: labelThing(trace.facts.project, airtightnessTests, thing) };
    trace.step(texts.say('setAside', { ...named, pressure: pascals(Number(required.pressure)) }), weighed.figure);
    const mayBeLater = dateOf(thing) === '' || dateOf(thing) > judgedOn;
    const reason = isInterim(thing) ? texts.say('setAside.later', named) : largeTexts.say('taping.untapedLater', named);
    return mayBeLater && weighed.isTooLeaky ? doubt(trace, soFar, reason) : soFar;
  }, verdict);
}

function checkZonesSetAside(trace: Trace, judged: readonly Thing[], required: Requirement, verdict: Verdict): Verdict {
  const tested = testedZones(trace.facts);
  const sum = weighZones(trace.facts, tested, required);
  if (!sum?.comparison) return verdict;
  trace.step(largeTexts.say('zones.setAside', { pressure: pascals(Number(required.pressure)) }), sum.comparison.value);
  const isLater = tested.some(({ governing }) => dateOf(governing) > dateOf(judged[0]));
  return isLater && sum.outcome === 'fail' ? doubt(trace, verdict, largeTexts.say('zones.later')) : verdict;
}

function checkZoneInterims(trace: Trace, required: Requirement, verdict: Verdict): Verdict {
  const latest = withLaterInterims(trace.facts);
  const sum = latest && weighZones(trace.facts, latest, required);
  if (!sum?.comparison) return verdict;
  trace.step(largeTexts.say('zones.setAside', { pressure: pascals(Number(required.pressure)) }), sum.comparison.value);
  return sum.outcome === 'fail' ? doubt(trace, verdict, largeTexts.say('zones.interimLater')) : verdict;
}

function admitTaped(trace: Trace, taped: readonly Thing[]): void {
  for (const thing of taped) needTapingApproval(trace, thing);
  if (taped.length > 0 && mayBeModelled(trace.facts)) trace.note('information', largeTexts.say('taping.decides'));
}

export function judgeWhole(trace: Trace, required: Requirement | undefined): Verdict {
  const { untaped, taped } = needLatestFinalTests(trace, required);
  admitTaped(trace, taped);
  const judged = taped.length > 0 ? taped : untaped;
  const verdict = checkCoverage(trace, judged, judgeLatest(trace, judged, required));
  if (!required) return verdict;
  return checkZonesSetAside(trace, judged, required, checkSetAside(trace, judged, required, verdict));
}

function judgeByZones(trace: Trace, required: Requirement | undefined): Verdict {
  const tested = testedZones(trace.facts);
  const judged = tested.flatMap(({ governing }) => governing ?? []);
  admitTaped(trace, judged.filter(isTaped));
  for (const { zone } of tested.filter(({ finals }) => finals.length > 0 && finals.every(isTaped))) {
    const label = largeTexts.say('taping.noUntapedOf', { zone: labelThing(trace.facts.project, zones, zone) });
    trace.lack(label, { thingId: zone.id });
  }
  const isAdmitted = judgeZoning(trace).outcome !== 'fail';
  const verdict = judgeZoneSum(trace, tested, required);
  if (!isAdmitted && verdict.outcome !== 'fail') return incomplete(largeTexts.say('zones.notMet'));
  if (!required) return verdict;
  return checkZoneInterims(trace, required, checkSetAside(trace, judged, required, verdict));
}

export const airtightnessRule: Rule = {
  id: 'airtightness',
  code: 'A1',
  title: texts.say('title'),
  section: texts.say('section'),
  citation: cite('3.1.3', '4.4.3', 'E-4.2.2.1'),
  headline: true,
  stage: 'final',
  when: (facts) => !isCampus(facts),
  judge(trace) {
    const required = needRequirement(trace);
    return isJudgedByZones(trace.facts) ? judgeByZones(trace, required) : judgeWhole(trace, required);
  },
};
