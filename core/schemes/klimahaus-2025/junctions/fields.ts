import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { junction, junctions } from '../../../review/junctions/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { mayBeRenovation } from '../conditions.ts';
import { ventilation } from '../fields.ts';
import { junctionRuleTexts as texts } from './texts.ts';

export const PROOFS = ['calculation', 'catalogue', 'quality-seal', 'waiver', 'heating-tape', 'water-fed'] as const;
export type Proof = (typeof PROOFS)[number];

export const winter = defineFields(texts, REVIEW, {
  coldestMonth: field.number('celsius', { min: -40, max: 19, sourced: true }),
});

type When = (facts: Facts) => boolean;

const workIs = (facts: Facts, work: string): boolean => mayBeRenovation(facts) && facts.get(proof.work) === work;
const isJudged: When = (facts) => !workIs(facts, 'untouched');
const provedBy =
  (...kinds: Proof[]): When =>
  (facts) =>
    isJudged(facts) && kinds.some((kind) => kind === facts.get(proof.proof));
export const hasTape = provedBy('heating-tape');

export const proof = defineFields(texts, junctions.kind, {
  work: field.choice(['new', 'touched', 'untouched'], { when: mayBeRenovation }),
  opening: field.choice(['none', 'window', 'door-bottom', 'entrance-door'], {
    when: (facts) => isJudged(facts) && ['window', 'threshold', 'other'].includes(facts.get(junction.kind) ?? 'other'),
  }),
  proof: field.choice(PROOFS, { when: isJudged }),
  proofReference: field.text({ when: provedBy('catalogue', 'quality-seal', 'waiver', 'water-fed') }),
  airOpening: field.yesNo({ when: (facts) => workIs(facts, 'touched') && provedBy('calculation')(facts) }),
  ventilated: field.yesNo({
    when: (facts) => facts.shows(ventilation.allVentilated) && facts.get(ventilation.allVentilated) === false,
  }),
  tapePower: field.number('W/m', { above: 0, max: 1000, when: hasTape }),
  tapeSensor: field.yesNo({ when: hasTape }),
  psiInBalance: field.number('W/mK', { min: -10, max: 10 }),
});
