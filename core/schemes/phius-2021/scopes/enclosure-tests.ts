import { airtightnessTests } from '../../../review/airtightness/fields.ts';
import { isTaped, standsAlone } from '../../../review/dwelling-tests/fields.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { isCampus, isInDesign } from '../fields.ts';
import { airtightnessRule, judgeWhole } from '../rules/airtightness.ts';
import { cite } from '../rules/cite.ts';
import { judgeModelLeakage, modelLeakageRule } from '../rules/model-leakage.ts';
import { needRequirement } from '../rules/requirement.ts';
import { tapingRule } from '../rules/taping.ts';
import { doubt, weighTest, type Requirement } from '../rules/test-leakage.ts';
import { dateOf, mayBeFinal, testIdsOf, wholeBuildingTests } from '../rules/whole-building.ts';
import { nameWithin } from './inputs.ts';
import { judgeEachPart } from './part-energy.ts';
import { part, partAt, parts } from './part-fields.ts';
import { partTexts as texts } from './parts.texts.ts';

/** So that what is missing carries the enclosure's name. */
function named(judge: (trace: Trace, enclosure: Thing) => Verdict) {
  return (trace: Trace) => {
    const enclosure = partAt(trace.facts);
    return enclosure ? judge(trace.at(parts, enclosure), enclosure) : incomplete();
  };
}

/** A retest that nobody has assigned must not hide behind the test that the enclosure names. */
function checkUnnamed(trace: Trace, governing: Thing, required: Requirement, verdict: Verdict): Verdict {
  const { facts } = trace;
  const namedIds = new Set(facts.list(parts).flatMap(testIdsOf));
  const mayBeLater = (thing: Thing) => dateOf(thing) === '' || dateOf(thing) >= dateOf(governing);
  return facts
    .list(airtightnessTests)
    .filter((thing) => standsAlone(thing) && !namedIds.has(thing.id) && mayBeLater(thing))
    .filter((thing) => weighTest(trace, thing, required)?.isTooLeaky)
    .reduce((soFar, thing) => {
      const test = labelThing(facts.project, airtightnessTests, thing);
      return doubt(trace, soFar, texts.say('airtightness.unnamed', { test }));
    }, verdict);
}

function judgeEnclosure(trace: Trace, enclosure: Thing): Verdict {
  const { facts } = trace;
  const required = needRequirement(trace);
  const id = trace.need(part.test);
  if (id === undefined) return incomplete();
  const governing = wholeBuildingTests(facts).find((thing) => thing.id === id && mayBeFinal(thing));
  const ownIds = testIdsOf(enclosure);
  const isShared = facts
    .list(parts)
    .some((other) => other !== enclosure && testIdsOf(other).some((one) => ownIds.includes(one)));
  if (!governing || isShared) {
    const problem = texts.say(isShared ? 'airtightness.shared' : 'airtightness.notWhole');
    trace.lack(nameWithin(trace, problem), { thingId: enclosure.id, key: part.test.key });
    return incomplete();
  }
  if (isTaped(governing)) trace.need(part.untapedTest);
  const verdict = judgeWhole(trace, required);
  return required ? checkUnnamed(trace, governing, required, verdict) : verdict;
}

const isTapedEnclosure = (facts: Facts) => isCampus(facts) && wholeBuildingTests(facts).some(isTaped);

export const enclosureAirtightnessRule: Rule = {
  ...airtightnessRule,
  id: 'enclosure-airtightness',
  citation: cite('1.5.3', '3.1.3'),
  per: parts,
  when: isCampus,
  judge: named(judgeEnclosure),
};

export const enclosureTapingRule: Rule = {
  ...tapingRule,
  id: 'enclosure-untaped-leakage',
  per: parts,
  when: isTapedEnclosure,
  judge: named((trace) => tapingRule.judge(trace)),
};

const modelRule: Rule = {
  ...modelLeakageRule,
  id: 'enclosure-model-leakage',
  when: (facts) => isCampus(facts) && isInDesign(facts),
  judge: (trace) => judgeEachPart(trace, judgeModelLeakage),
};

export const ENCLOSURE_RULES = [modelRule, enclosureAirtightnessRule, enclosureTapingRule];
