import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import { Trace } from '../../../review/trace.ts';
import { fail, incomplete, notApplicable, pass } from '../../../review/verdicts.ts';
import { mayBeMultifamily } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { cite } from '../rules/cite.ts';
import { contractTexts as texts } from './contract.texts.ts';
import { labelsForm, labelsRule } from './labels.ts';

/** Version 2.3 of the multifamily protocol binds from either day. */
const PROTOCOL_FROM = { permit: '2021-07-01', contract: '2022-02-01' };

export const contract = defineFields(texts, REVIEW, {
  contractDate: field.date(),
  edition: field.choice(['2021', 'earlier', 'later']),
  projectNumber: field.text(),
  invoicePaid: field.date(),
  permitDate: field.date({ when: mayBeMultifamily }),
  designCertified: field.date(),
});

function findRegistration(trace: Trace): string | undefined {
  const days = trace.needAll({ signed: contract.contractDate, paid: contract.invoicePaid });
  return days && (days.signed > days.paid ? days.signed : days.paid);
}

export const registeredOn = (facts: Facts) => findRegistration(Trace.quiet(facts));

const section = texts.say('section');

const editionRule: Rule = {
  id: 'edition',
  code: '§1.6',
  title: texts.say('edition'),
  section,
  citation: cite('1.6'),
  judge(trace) {
    const [day, edition] = [trace.need(contract.contractDate), trace.need(contract.edition)];
    if (edition === 'later') return fail(texts.say('edition.later'));
    if (day === undefined || edition === undefined) return incomplete();
    return pass(texts.say(edition === '2021' ? 'edition.named' : 'edition.chosen', { date: { day } }));
  },
};

const registrationRule: Rule = {
  id: 'registration',
  code: '§4.0.3',
  title: texts.say('registration'),
  section,
  citation: cite('4.0.3'),
  judge(trace) {
    const day = findRegistration(trace);
    trace.optional(contract.projectNumber);
    return day === undefined ? incomplete() : pass(texts.say('registration.done', { date: { day } }));
  },
};

const designRule: Rule = {
  id: 'design-certification',
  code: '§4.0.5',
  title: texts.say('design'),
  section,
  citation: cite('4.0.5'),
  stage: 'final',
  judge(trace) {
    const [day, registered] = [trace.need(contract.designCertified), registeredOn(trace.facts)];
    if (day === undefined) return incomplete();
    if (registered !== undefined && day < registered) {
      const target = { thingId: SCHEME_ID, key: contract.designCertified.key };
      trace.lack(texts.say('design.early', { date: { day: registered } }), target);
    }
    return pass(texts.say('design.done', { date: { day } }));
  },
};

const protocolRule: Rule = {
  id: 'multifamily-protocol',
  code: '§G-1.2',
  title: texts.say('protocol'),
  section,
  citation: cite('G-1.2'),
  advice: true,
  when: mayBeMultifamily,
  judge(trace) {
    const { permit, contract: signed } = PROTOCOL_FROM;
    const [permitDay = '', contractDay = ''] = [contract.permitDate, contract.contractDate].map((day) =>
      trace.optional(day),
    );
    if (permitDay >= permit || contractDay >= signed) return pass(texts.say('protocol.binds'));
    trace.needAll({ contract: contract.contractDate, permit: contract.permitDate });
    return notApplicable(texts.say('protocol.optional', { permit: { day: permit }, contract: { day: signed } }));
  },
};

export const CONTRACT_RULES = [editionRule, registrationRule, protocolRule, designRule, labelsRule];

export const contractWorksheet: Worksheet = {
  id: 'phius-contract',
  screen: 'process',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    {
      id: 'phius-edition',
      title: texts.say('edition'),
      help: texts.say('edition.help'),
      fields: [contract.contractDate, contract.edition],
    },
    {
      id: 'phius-milestones',
      title: texts.say('milestones'),
      fields: [contract.invoicePaid, contract.projectNumber, contract.permitDate, contract.designCertified],
      derived: [
        {
          label: texts.say('registration.day'),
          value(facts) {
            const day = registeredOn(facts);
            return day === undefined ? undefined : { day };
          },
        },
      ],
    },
    labelsForm,
  ],
  ruleIds: CONTRACT_RULES.map(({ id }) => id),
};
