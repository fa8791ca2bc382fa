import { quantity } from '../../../base/quantity.ts';
import { RESULT_PA } from '../../../physics/airtightness/curve.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { isInterim } from '../../../review/dwelling-tests/parts.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { isPrescriptive, size } from '../fields.ts';
import { meanFlowCfm } from '../method/airtightness.ts';
import { mayBeHousing } from '../site-facts.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { ANY_TEST, dateOf, mayBeFinal, wholeBuildingTests } from './whole-building.ts';

const mayBeDetached = mayBeHousing('detached');

export const midConstructionRule: Rule = {
  id: 'mid-construction-test',
  code: 'A4',
  title: texts.say('mid'),
  section: texts.say('section'),
  citation: cite('E-4.1'),
  stage: 'final',
  when: (facts) => isPrescriptive(facts) && mayBeDetached(facts),
  judge(trace) {
    const { project } = trace.facts;
    const tests = wholeBuildingTests(trace.facts);
    const measured = tests.filter(isInterim).flatMap((thing) => {
      const { analysis } = assessTest(project, thing);
      return analysis?.valid ? { thing, analysis } : [];
    });
    const [first] = measured.toSorted((a, b) => (dateOf(a.thing) || 'z').localeCompare(dateOf(b.thing) || 'z'));
    if (!first) {
      trace.lack(texts.say('mid.none'), ANY_TEST);
      return incomplete();
    }
    trace.use(texts.say('mid'), labelThing(project, airtightnessTests, first.thing), { thingId: first.thing.id });
    trace.note('own-reading', texts.say('mid.reading'));
    const date = trace.at(airtightnessTests, first.thing).need(test.date);
    const envelopeFt2 = trace.need(size.envelopeArea);
    if (date === undefined || envelopeFt2 === undefined) return incomplete();
    const figure = quantity(meanFlowCfm(first.analysis.series, RESULT_PA) / envelopeFt2, 'cfm/ft2');
    const finalOn = tests.filter(mayBeFinal).map(dateOf).toSorted().at(-1);
    return { ...(finalOn && finalOn <= date ? fail(texts.say('mid.late')) : pass()), figure };
  },
};
