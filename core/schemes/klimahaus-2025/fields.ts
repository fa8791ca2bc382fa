import { dwellings } from '../../review/building.ts';
import type { Facts } from '../../review/facts.ts';
import { defineFields, field } from '../../review/fields.ts';
import { REVIEW } from '../../review/project.ts';
import { CLIMATE_ZONES, PROCEDURES, ROUTES, STAGES, USES } from './edition.ts';
import { fieldTexts as texts } from './fields.texts.ts';

const isNoRenewal = (facts: Facts): boolean => facts.get(setup.procedure) !== 'renewal';

export const setup = defineFields(texts, REVIEW, {
  stage: field.choice(STAGES),
  procedure: field.choice(PROCEDURES),
  route: field.choice(ROUTES, { when: isNoRenewal }),
  use: field.choice(USES),
});

export const mayBeResidential = (facts: Facts) => (facts.get(setup.use) ?? 'residential') === 'residential';
export const mayBeNonResidential = (facts: Facts) => facts.get(setup.use) !== 'residential';
export const mayBeVentilated = (facts: Facts): boolean => facts.get(ventilation.mechanical) !== false;

/** Dwellings that are listed outweigh a count of one. */
export const mayHaveSeveralDwellings = (facts: Facts): boolean =>
  mayBeResidential(facts) && (facts.get(size.dwellingCount) !== 1 || facts.list(dwellings).length > 1);

/** Clause 7.7.2: a renovated block need not have a unit in every dwelling. */
const mayBePartlyVentilated = (facts: Facts): boolean =>
  mayBeVentilated(facts) && facts.get(setup.route) !== 'N' && mayHaveSeveralDwellings(facts);

const positive = { above: 0, sourced: true };

/** The storeys are the shared `building.storeys`. */
export const size = defineFields(texts, REVIEW, {
  netFloorArea: field.number('m2', positive),
  netVolume: field.number('m3', positive),
  surfaceToVolume: field.number('1/m', { ...positive, max: 5 }),
  dwellingCount: field.number('count', { integer: true, min: 1, max: 9999, when: mayBeResidential }),
});

export const site = defineFields(texts, REVIEW, {
  siteHgt: field.number('K·d', { ...positive, max: 15000 }),
  capitalHgt: field.number('K·d', { ...positive, max: 15000 }),
  zone: field.choice(CLIMATE_ZONES, { when: isNoRenewal }),
});

export const ventilation = defineFields(texts, REVIEW, {
  mechanical: field.yesNo(),
  maxAirChange: field.number('1/h', { ...positive, max: 50, when: mayBeVentilated }),
  allVentilated: field.yesNo({ when: mayBePartlyVentilated }),
});
