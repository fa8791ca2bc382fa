import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { setup } from '../fields.ts';
import { housingOf } from '../site-facts.ts';
import { inspectorTexts as texts } from './inspector.texts.ts';

export const inspector = defineFields(texts, REVIEW, {
  name: field.text(),
  credential: field.choice(['rater', 'verifier', 'multifamily']),
  otherRole: field.choice(['no', 'colleague', 'self']),
  onSite: field.choice(['self', 'local', 'staff']),
});

export const term = defineFields(texts, REVIEW, {
  certifiedOn: field.date(),
  renewals: field.number('count', { integer: true, min: 0, max: 20 }),
  firstInspection: field.date(),
  lastInspection: field.date(),
});

export function needsVerifier(facts: Facts): boolean {
  const housing = housingOf(facts);
  return (
    (facts.get(setup.use) ?? 'residential') !== 'residential' || housing === 'apartments' || housing === 'dormitory'
  );
}

const forRater = { when: (facts: Facts) => facts.get(inspector.credential) === 'rater' && needsVerifier(facts) };
const forLocal = { when: (facts: Facts) => facts.get(inspector.onSite) === 'local' };
const forAnyStandIn = { when: (facts: Facts) => (facts.get(inspector.onSite) ?? 'self') !== 'self' };

export const raterStandIn = defineFields(texts, REVIEW, {
  nearestVerifier: field.number('mi', { min: 0, ...forRater }),
  raterDistance: field.number('mi', { min: 0, ...forRater }),
  raterApproved: field.yesNo(forRater),
});

export const colleague = defineFields(texts, REVIEW, {
  colleagueApproved: field.yesNo({ when: (facts) => facts.get(inspector.otherRole) === 'colleague' }),
});

export const standIn = defineFields(texts, REVIEW, {
  standInName: field.text(forAnyStandIn),
  nearestCertified: field.number('mi', { min: 0, ...forLocal }),
  standInApproved: field.yesNo(forLocal),
  standInEligible: field.yesNo(forAnyStandIn),
  attested: field.yesNo(forAnyStandIn),
});
