import { verbatim } from '../../../base/texts.ts';
import { readField } from '../../../review/fields.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, notApplicable, pass } from '../../../review/verdicts.ts';
import { visit, visits } from '../../../review/visits/fields.ts';
import { cite } from '../cite.ts';
import { needClass } from '../class/follow.ts';
import { isBelowB } from '../class/method.ts';
import { isRenewal, mayBeCertification } from '../conditions.ts';
import { audits, dates, mayHaveWorks, renewal } from './fields.ts';
import { lastDayOfApplication, lastDayOfCertificate } from './terms.ts';
import { processTexts as texts } from './texts.ts';

const common = { code: 'K16', section: texts.say('section'), when: mayBeCertification };

const earlyRule: Rule = {
  ...common,
  id: 'application-first',
  title: texts.say('early'),
  citation: cite('1.6', '1.6.1'),
  stage: 'construction',
  judge(trace) {
    if (!mayHaveWorks(trace.facts)) return notApplicable(texts.say('early.noWorks'));
    const given = trace.needAll({ received: dates.receivedOn, began: dates.worksBeganOn });
    if (!given) return incomplete();
    if (given.received < given.began) return pass();
    if (given.received === given.began) return needsDecision(texts.say('early.sameDay'));
    const late = texts.say('early.late', { began: { day: given.began }, received: { day: given.received } });
    return trace.optional(dates.lateRuling) === undefined ? fail(late) : needsDecision(late);
  },
};

const lapseRule: Rule = {
  ...common,
  id: 'application-lapse',
  title: texts.say('lapse'),
  citation: cite('1.6'),
  stage: 'final',
  judge(trace) {
    const given = trace.needAll({ received: dates.receivedOn, checked: dates.finalCheckOn });
    if (!given) return incomplete();
    const last = { day: lastDayOfApplication(given.received) };
    trace.step(texts.say('lapsesAfter'), last);
    trace.note('own-reading', texts.say('years.reading'));
    if (given.checked < given.received) return incomplete(texts.say('lapse.order'));
    const began = mayHaveWorks(trace.facts) ? trace.optional(dates.worksBeganOn) : undefined;
    if (began !== undefined && given.checked < began) return incomplete(texts.say('lapse.beforeWorks'));
    return given.checked <= last.day ? pass() : fail(texts.say('lapse.lapsed', { day: last }));
  },
};

const validityRule: Rule = {
  ...common,
  id: 'validity',
  title: texts.say('validity'),
  citation: cite('1.6.3'),
  stage: 'final',
  judge(trace) {
    const checked = trace.need(dates.finalCheckOn);
    if (checked === undefined) return incomplete();
    trace.note('own-reading', texts.say('validity.reading'));
    return pass(texts.say('validity.until', { day: { day: lastDayOfCertificate(checked) } }));
  },
};

function auditDays(trace: Trace): string[] {
  const typed = trace.optional(audits.auditedOn);
  if (typed !== undefined) return [typed];
  const dated = trace.facts.list(visits).filter((thing) => readField(thing, visit.date) !== undefined);
  return dated.flatMap((thing) => trace.at(visits, thing).optional(visit.date) ?? []);
}

const auditRule: Rule = {
  ...common,
  id: 'audit',
  title: texts.say('audit'),
  citation: cite('1.6.2'),
  stage: 'final',
  judge(trace) {
    const days = auditDays(trace);
    const [received, checked] = [trace.optional(dates.receivedOn), trace.optional(dates.finalCheckOn)];
    const held = days.find((day) => day >= (received ?? day) && day <= (checked ?? day));
    if (held) return pass(texts.say('audit.held', { day: { day: held } }));
    if (trace.optional(audits.simplified)) return notApplicable(texts.say('audit.spot'));
    const name = needClass(trace, isBelowB);
    if (name && isBelowB(name)) return notApplicable(texts.say('audit.spot'));
    if (days[0]) return incomplete(texts.say('audit.order', { day: { day: days[0] } }));
    trace.need(audits.auditedOn);
    return incomplete();
  },
};

/** Its id counts it among what the certificate notes. */
const deviationsRule: Rule = {
  ...common,
  id: 'deviations-noted',
  title: texts.say('deviations'),
  citation: cite('1.6'),
  advice: true,
  when: (facts) => mayBeCertification(facts) && facts.get(audits.deviations) !== undefined,
  judge: (trace) => fail(verbatim(trace.optional(audits.deviations) ?? '')),
};

const ofRenewal = { ...common, citation: cite('1.6.3'), when: isRenewal, headline: true };

const unchangedRule: Rule = {
  ...ofRenewal,
  id: 'renewal-unchanged',
  title: texts.say('unchanged'),
  judge(trace) {
    trace.needAll({ number: renewal.earlierNumber, name: renewal.earlierClass });
    const changes = [trace.need(renewal.envelopeChanged), trace.need(renewal.servicesChanged)];
    return changes.includes(true) ? fail(texts.say('unchanged.changed')) : pass();
  },
};

const inTimeRule: Rule = {
  ...ofRenewal,
  id: 'renewal-in-time',
  title: texts.say('inTime'),
  judge(trace) {
    const given = trace.needAll({ issued: renewal.earlierIssuedOn, asked: renewal.renewalAskedOn });
    if (!given) return incomplete();
    const last = { day: lastDayOfCertificate(given.issued) };
    trace.step(texts.say('expiresAfter'), last);
    trace.note('own-reading', texts.say('years.reading'));
    trace.note('information', texts.say('inTime.term'));
    if (given.asked < given.issued) return incomplete(texts.say('inTime.order'));
    return given.asked <= last.day ? pass() : needsDecision(texts.say('inTime.late', { day: last }));
  },
};

export const PROCESS_RULES = [earlyRule, lapseRule, auditRule, validityRule, deviationsRule, unchangedRule, inTimeRule];
