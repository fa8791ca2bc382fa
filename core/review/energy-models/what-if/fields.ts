import { airtightnessTests } from '../../airtightness/fields.ts';
import type { Facts } from '../../facts.ts';
import type { Feature } from '../../feature.ts';
import { defineFields, field } from '../../fields.ts';
import { BUILDING } from '../../project.ts';
import { whatIfTexts as texts } from './texts.ts';

/** Unset, each is as modelled. */
export const origins = defineFields(texts, BUILDING, {
  leakageFrom: field.choice(['model', 'test', 'n50', 'q50']),
  flowFrom: field.choice(['model', 'readings', 'typed']),
});

const leakageIs = (origin: string) => (facts: Facts) => facts.get(origins.leakageFrom) === origin;
const isFlowTyped = (facts: Facts) => facts.get(origins.flowFrom) === 'typed';

export const tried = defineFields(texts, BUILDING, {
  test: field.reference(() => airtightnessTests, { when: leakageIs('test') }),
  n50: field.number('1/h', { min: 0, max: 100, when: leakageIs('n50') }),
  q50: field.number('m3/h/m2', { min: 0, max: 100, when: leakageIs('q50') }),
  flow: field.number('m3/h', { min: 0, max: 1e7, when: isFlowTyped }),
  fanPower: field.number('Wh/m3', { min: 0, max: 20, when: isFlowTyped }),
});

export const WHAT_IF_FIELDS = [
  origins.leakageFrom,
  tried.test,
  tried.n50,
  tried.q50,
  origins.flowFrom,
  tried.flow,
  tried.fanPower,
];

export const whatIfFeature: Feature = { lists: [], fields: WHAT_IF_FIELDS, texts: [texts] };
