import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { REVIEW } from '../../../review/project.ts';
import { cecTexts as texts } from './texts.ts';

export const SCHEME_ID = 'jp-cec-2009';

export const CONDITIONED_USES = ['hotel', 'hospital', 'shop', 'office', 'school', 'restaurant', 'assembly'] as const;
export type ConditionedUse = (typeof CONDITIONED_USES)[number];

export const setup = defineFields(texts, REVIEW, { use: field.choice([...CONDITIONED_USES, 'factory', 'housing']) });

export type Condition = (facts: Facts) => boolean;

export function mayBeFor(...uses: (typeof setup.use.options)[number][]): Condition {
  return (facts) => {
    const use = facts.get(setup.use);
    return use === undefined || uses.includes(use);
  };
}

export const mayBeConditioned = mayBeFor(...CONDITIONED_USES);
export const mayBeNonResidential = mayBeFor(...CONDITIONED_USES, 'factory');
export const mayBeHousing = mayBeFor('housing');
