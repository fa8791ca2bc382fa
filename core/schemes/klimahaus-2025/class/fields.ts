import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import { INDICATORS, LIMITED_CLASSES } from './method.ts';
import { classTexts as texts } from './texts.ts';

const OVERRIDE = 'klimahaus-override';
/** Clause 5.2. */
const CONSTRAINTS = ['none', 'building-code', 'landscape', 'heritage', 'hygiene', 'technical', 'owners'] as const;

const result = { min: 0, max: 10000, sourced: true };

export const indicators = defineFields(texts, REVIEW, {
  egh: field.number('kWh/m2/yr', result),
  gpe: field.number('kWh/m2/yr', result),
  ge: field.number('kg/m2/yr', result),
  co2Local: field.number('kg/m2/yr', result),
});

export const isConstrained = (facts: Facts): boolean => (facts.get(seal.constraint) ?? 'none') !== 'none';

export const seal = defineFields(texts, REVIEW, {
  constraint: field.choice(CONSTRAINTS),
  constraintEvidence: field.text({ when: isConstrained }),
  eghBefore: field.number('kWh/m2/yr', { above: 0, max: 10000, sourced: true, when: isConstrained }),
});

export const override = defineFields(texts, OVERRIDE, {
  indicator: field.choice(INDICATORS),
  class: field.choice(LIMITED_CLASSES),
  limit: field.number('none', { min: 0, max: 10000 }),
  reason: field.text(),
});

export const overrides = defineList(texts, { kind: OVERRIDE, parent: REVIEW, fields: override });
