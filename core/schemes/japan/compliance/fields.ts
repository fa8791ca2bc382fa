import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { complianceTexts as texts } from './texts.ts';
import { SUPPLIERS } from './top-runner-terms.ts';

export const SCHEME_ID = 'jp-compliance';

export const showsTopRunner = (facts: Facts): boolean => (facts.get(review.supplier) ?? 'none') !== 'none';

export const review = defineFields(texts, REVIEW, {
  standard: field.choice(['compliance', 'induction']),
  supplier: field.choice(['none', ...SUPPLIERS]),
  suppliedOn: field.date({ when: showsTopRunner }),
});
