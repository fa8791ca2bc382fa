import type { Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { eco2, isFinal } from './fields.ts';
import { ruleTexts as texts } from './rules.texts.ts';

/** The figures of the preliminary stage stay in their fields, and must not become a final certificate unasked. */
export const asBuiltRule: Rule = {
  id: 'as-built',
  code: 'Z5',
  title: texts.say('asBuilt'),
  section: texts.say('section.results'),
  citation: texts.say('asBuilt.citation'),
  when: isFinal,
  judge(trace) {
    const isAsBuilt = trace.need(eco2.areAsBuilt);
    if (isAsBuilt === undefined) return incomplete();
    return isAsBuilt ? pass() : fail(texts.say('asBuilt.no'));
  },
};
