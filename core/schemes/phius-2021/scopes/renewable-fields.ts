import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { mayBeZero } from '../fields.ts';
import { renewable, renewables } from '../lists.ts';
import { isSeparate, parts } from './part-fields.ts';
import { supplyTexts as texts } from './supply.texts.ts';

const term = {
  min: 0,
  sourced: true,
  when: (facts: Facts) => mayBeZero(facts) && facts.get(renewable.kind) !== 'on-site',
};

/** Further columns of the list of renewable sources. */
export const renewableTerms = defineFields(texts, renewables.kind, {
  contractYears: field.number('years', term),
  recYears: field.number('years', term),
  part: field.reference(() => parts, { when: isSeparate }),
});
