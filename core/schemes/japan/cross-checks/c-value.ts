import { quantity } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { invalidates } from '../../../physics/airtightness/validity.ts';
import { assessTest } from '../../../review/airtightness/assess.ts';
import { airtightnessTests, test } from '../../../review/airtightness/fields.ts';
import { furtherFigures, testFigures } from '../../../review/airtightness/figures.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Scheme } from '../../../review/scheme.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { crossCheckTexts as texts } from './texts.ts';

const JIS = 'jis-a-2201';
const SHOWN = ['alphaA', 's', 'unroundedC', 'c'];

/** No Japanese standard limits C, so it neither passes nor fails. */
export const cValueRule: Rule = {
  id: 'jp-c-value',
  code: 'C',
  title: texts.say('c'),
  section: texts.say('c.section'),
  citation: texts.say('c.citation'),
  advice: true,
  per: airtightnessTests,
  judge(trace) {
    const { project, thing } = trace.facts;
    if (!thing) return incomplete();
    const isJis = trace.optional(test.method) === JIS;
    trace.optional(test.date);
    trace.optional(test.purpose);
    trace.need(test.floorArea);
    const { analysis, checks, series, problems } = assessTest(project, thing, isJis ? {} : { method: JIS });
    for (const { text, target } of problems) trace.lack(text, target);
    const c = analysis?.jis?.cCm2M2;
    if (!analysis || c === undefined) return incomplete();

    const figures = [...testFigures(analysis), ...furtherFigures(analysis)];
    for (const { label, value } of SHOWN.flatMap((id) => figures.filter((one) => one.id === id))) {
      trace.step(label, value);
    }
    trace.note('second-hand', texts.say('c.basis'));
    if (!isJis) trace.note('warning', texts.say('c.otherMethod'));
    const missed = checks.filter(({ state }) => state !== 'met');
    for (const { seriesIndex = -1, reason } of missed) {
      const place = series[seriesIndex]?.label;
      trace.note('warning', place ? baseTexts.say('at', { place, problem: reason }) : reason);
    }
    return notApplicable(texts.say(missed.some(invalidates) ? 'c.invalid' : 'c.valid', { c: quantity(c, 'none', 1) }));
  },
};

/** To be spread into a scheme that includes the cross-checks. */
export const JIS_TESTING: Pick<Scheme, 'airtightnessRuleIds' | 'testMethod'> = {
  airtightnessRuleIds: [cValueRule.id],
  testMethod: JIS,
};
