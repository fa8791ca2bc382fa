import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { CLASSES } from '../class/method.ts';
import { isRenewal, isRouteS } from '../conditions.ts';
import { processTexts as texts } from './texts.ts';

export const mayHaveWorks = (facts: Facts): boolean => !isRouteS(facts) || facts.get(dates.withoutWorks) !== true;

function isLate(facts: Facts): boolean {
  const [received, began] = [facts.get(dates.receivedOn), facts.get(dates.worksBeganOn)];
  return mayHaveWorks(facts) && received !== undefined && began !== undefined && received > began;
}

export const dates = defineFields(texts, REVIEW, {
  receivedOn: field.date(),
  withoutWorks: field.yesNo({ when: isRouteS }),
  worksBeganOn: field.date({ when: mayHaveWorks }),
  lateRuling: field.text({ when: isLate }),
  finalCheckOn: field.date(),
});

export const audits = defineFields(texts, REVIEW, {
  auditedOn: field.date(),
  simplified: field.yesNo(),
  deviations: field.text({ multiline: true }),
});

export const renewal = defineFields(texts, REVIEW, {
  earlierNumber: field.text({ when: isRenewal }),
  earlierIssuedOn: field.date(),
  earlierClass: field.choice(CLASSES),
  renewalAskedOn: field.date(),
  envelopeChanged: field.yesNo(),
  servicesChanged: field.yesNo(),
});
