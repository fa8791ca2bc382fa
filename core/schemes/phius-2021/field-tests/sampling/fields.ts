import { sampling } from '../../../../review/dwelling-tests/fields.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { BUILDING } from '../../../../review/project.ts';
import { systems } from '../../site-facts.ts';
import { samplingTexts as texts } from './texts.ts';

const hasPlan = (facts: Facts) => (facts.get(sampling.samplingPlan) ?? 'none') !== 'none';
const isSampled = (facts: Facts): boolean => hasPlan(facts) && facts.get(siteSampling.coversSiteTests) === true;

export const siteSampling = defineFields(texts, BUILDING, {
  coversSiteTests: field.yesNo({ when: hasPlan }),
  rate: field.number('percent', { above: 0, max: 100, sourced: true, when: isSampled }),
});

const tally = { integer: true, min: 0, when: isSampled };

export const corrected = defineFields(texts, BUILDING, {
  correctedFlows: field.number('count', tally),
  correctedPressures: field.number('count', tally),
  correctedDucts: field.number('count', {
    ...tally,
    when: (facts) => isSampled(facts) && facts.get(systems.ductedConditioning) !== false,
  }),
  correctedHotWater: field.number('count', tally),
});
