import { baseTexts } from '../../../base/texts.ts';
import type { Rule } from '../../../review/rule.ts';
import { compare, incomplete, needsDecision, notApplicable } from '../../../review/verdicts.ts';
import { eco2 } from './fields.ts';
import { measuredN50, perHour, standingTests } from './n50.ts';
import { ruleTexts as texts } from './rules.texts.ts';

export const n50Rule: Rule = {
  id: 'n50',
  code: 'Z5',
  title: texts.say('n50'),
  section: texts.say('section.results'),
  citation: texts.say('cite.course'),
  stage: 'final',
  judge(trace) {
    const tests = standingTests(trace.facts);
    if (tests.length === 0) {
      trace.optional(eco2.n50);
      return notApplicable(texts.say('n50.none'));
    }
    const measured = measuredN50(trace, tests);
    const modelled = trace.need(eco2.n50);
    const doubts = tests.flatMap(({ name, n50, doubt }) => {
      const problem = n50 === undefined ? texts.say('n50.unusable') : doubt;
      return problem ? baseTexts.say('at', { place: name, problem }) : [];
    });
    // As steps they lapse a decision that was taken before they arose.
    for (const doubt of doubts) trace.step(texts.say('n50.doubt'), doubt);
    if (modelled === undefined) return incomplete();
    const verdict = measured === undefined ? incomplete() : compare(perHour(measured), '<=', perHour(modelled));
    if (verdict.outcome === 'fail') return { ...verdict, summary: texts.say('n50.tighter') };
    return doubts[0] ? { ...verdict, ...needsDecision(doubts[0]) } : verdict;
  },
};
