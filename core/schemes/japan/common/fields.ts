import { building } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../review/project.ts';
import type { Topic } from '../../../review/topic.ts';
import { japanTexts as texts } from './texts.ts';

export const REGIONS = ['1', '2', '3', '4', '5', '6', '7', '8'] as const;
export type Region = (typeof REGIONS)[number];

/** Facts of the building, so that its compliance, BELS and low-carbon reviews share them. */
export const site = defineFields(texts, BUILDING, {
  kind: field.choice(['house', 'block', 'non-residential', 'mixed']),
  region: field.choice(REGIONS),
  works: field.choice(['new', 'extension', 'existing']),
  structure: field.choice(['post-and-beam', 'two-by-four', 'concrete', 'steel', 'other']),
  floorArea: field.number('m2', { above: 0, sourced: true }),
});

export const application = defineFields(texts, REVIEW, {
  stage: field.choice(['received', 'review']),
  appliedOn: field.date(),
});

export const mayHaveDwellings = (facts: Facts): boolean => facts.get(site.kind) !== 'non-residential';
export const mayHaveCommonParts = (facts: Facts): boolean =>
  mayHaveDwellings(facts) && facts.get(site.kind) !== 'house';
export const mayHaveNonResidential = (facts: Facts): boolean =>
  !['house', 'block'].includes(facts.get(site.kind) ?? '');

export const siteTopic: Topic = {
  texts: [texts],
  forms: [
    { id: 'jp-site', title: texts.say('site'), fields: [...Object.values(site), building.storeys] },
    { id: 'jp-application', title: texts.say('application'), fields: [application.appliedOn] },
  ],
};
