import type { Message } from '../../../base/messages.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Rule } from '../../../review/rule.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { FINAL_VALID_YEARS as years, IN_FORCE_FROM } from '../edition.ts';
import { application, isFinal } from './fields.ts';
import { ruleTexts as texts } from './rules.texts.ts';

/** The day of issue counts, so the term ends on the day before its anniversary. */
function lastDayOf(issuedOn: string): string {
  const [year = 0, month = 1, day = 1] = issuedOn.split('-').map(Number);
  return new Date(Date.UTC(year + years, month - 1, day - 1)).toISOString().slice(0, 10);
}

export function describeValidity(facts: Facts, issuedOn?: string): Message {
  if (!isFinal(facts)) return texts.say('validity.preliminary');
  if (issuedOn === undefined) return texts.say('validity.final', { years });
  return texts.say('validity.until', { years, day: { day: lastDayOf(issuedOn) } });
}

const section = texts.say('section.application');

export const editionRule: Rule = {
  id: 'edition',
  code: 'Z1',
  title: texts.say('edition'),
  section,
  citation: texts.say('cite.notice'),
  judge(trace) {
    const filedOn = trace.need(application.filedOn);
    if (filedOn === undefined) return incomplete();
    if (filedOn >= IN_FORCE_FROM) return pass();
    const edition = trace.need(application.edition);
    if (edition === undefined) return incomplete();
    return edition === 'current' ? pass(texts.say('edition.chosen')) : fail(texts.say('edition.earlier'));
  },
};

export const validityRule: Rule = {
  id: 'validity',
  code: 'Z2',
  title: texts.say('validity'),
  section,
  citation: texts.say('cite.rules'),
  when: (facts) => !isFinal(facts) && facts.get(application.approvedOn) !== undefined,
  judge: (trace) => fail(texts.say('validity.lapsed', { day: { day: trace.need(application.approvedOn) ?? '' } })),
};
