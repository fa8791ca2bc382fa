import type { Message } from '../../../base/messages.ts';
import type { Derived } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { isRenewal, mayBeCertification } from '../conditions.ts';
import { audits, dates, renewal } from './fields.ts';
import { PROCESS_RULES } from './rules.ts';
import { lastDayOfApplication, lastDayOfCertificate } from './terms.ts';
import { processTexts as texts } from './texts.ts';

function endOf(label: Message, start: typeof dates.receivedOn, lastDay: (first: string) => string): Derived {
  return {
    label,
    value(facts) {
      const first = facts.get(start);
      return first === undefined ? undefined : { day: lastDay(first) };
    },
  };
}

export const processTopic: Topic = {
  texts: [texts],
  rules: PROCESS_RULES,
  worksheets: [
    {
      id: 'klimahaus-dates',
      screen: 'process',
      title: texts.say('worksheet'),
      parts: [
        {
          id: 'klimahaus-dates',
          title: texts.say('form.dates'),
          when: mayBeCertification,
          fields: Object.values(dates),
          derived: [endOf(texts.say('lapsesAfter'), dates.receivedOn, lastDayOfApplication)],
        },
        {
          id: 'klimahaus-audits',
          title: texts.say('form.audits'),
          when: mayBeCertification,
          fields: Object.values(audits),
        },
        {
          id: 'klimahaus-renewal',
          title: texts.say('form.renewal'),
          when: isRenewal,
          fields: Object.values(renewal),
          derived: [endOf(texts.say('expiresAfter'), renewal.earlierIssuedOn, lastDayOfCertificate)],
        },
      ],
      ruleIds: PROCESS_RULES.map(({ id }) => id),
    },
  ],
};
