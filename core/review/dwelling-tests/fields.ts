import { RANGES } from '../../physics/airtightness/ranges.ts';
import { airtightnessTests } from '../airtightness/fields.ts';
import { dwellings } from '../building.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField } from '../fields.ts';
import { instruments } from '../instruments/fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING, type Thing } from '../project.ts';
import type { Form } from '../scheme.ts';
import { dwellingTestTexts as texts } from './texts.ts';

const ZONE = 'zone';
const COVERAGES = ['building', 'dwelling', 'zone'] as const;
export type Coverage = (typeof COVERAGES)[number];

type When = (facts: Facts) => boolean;

function whenTested(method: string): When {
  return (facts) => facts.get(zone.method) === method;
}

function whenTest(holds: (test: Thing) => boolean): When {
  return (facts) => {
    const test = facts.holder(airtightnessTests.kind);
    return test !== undefined && holds(test);
  };
}

const whenUnderSharedAttic: When = (facts) => facts.shows(zone.sharedAttic) && facts.get(zone.sharedAttic) === true;
const whenSampled: When = (facts) => (facts.get(sampling.samplingPlan) ?? 'none') !== 'none';
const whenGarage: When = (facts) => whenSampled(facts) && facts.get(sampling.hasGarage) === true;

export const zone = defineFields(texts, ZONE, {
  name: field.text(),
  method: field.choice(['unguarded', 'guarded', 'linked']),
  coefficient: field.number('none', { above: 0, max: 1, when: whenTested('unguarded') }),
  sharedAttic: field.yesNo({ when: whenTested('guarded') }),
  atticPa: field.number('Pa', { min: 0, max: 100, when: whenUnderSharedAttic }),
  linkedPa: field.number('Pa', { min: 0, max: 100, when: whenTested('linked') }),
  approval: field.text({ when: whenTested('linked') }),
});

export const zones = defineList(texts, { kind: ZONE, parent: BUILDING, fields: zone, name: zone.name });

export const zoning = defineFields(texts, BUILDING, { zonesComplete: field.yesNo() });

export const testScope = defineFields(texts, airtightnessTests.kind, {
  covers: field.choice(COVERAGES),
  dwelling: field.reference(() => dwellings, { when: whenTest((test) => coverageOf(test) === 'dwelling') }),
  zone: field.reference(() => zones, { when: whenTest((test) => coverageOf(test) === 'zone') }),
  taping: field.choice(['untaped', 'taped']),
  tapedElements: field.text({ multiline: true, when: whenTest(isTaped) }),
  tapingApproval: field.text({ when: whenTest(isTaped) }),
});

export const shell = defineFields(texts, dwellings.kind, {
  shellArea: field.number('m2', { above: 0 }),
  byGarage: field.yesNo({ when: whenGarage }),
});

export const sampling = defineFields(texts, BUILDING, {
  samplingPlan: field.choice(['none', 'resnet-2025', 'one-in-seven']),
  samplingApproval: field.text({ when: whenSampled }),
  hasGarage: field.yesNo({ when: whenSampled }),
});

/** Copied into each new test of a dwelling. No verdict reads them. */
export const day = defineFields(texts, BUILDING, {
  dayDate: field.date(),
  dayMethod: field.choice(['resnet-380-single', 'resnet-chapter-8']),
  dayIndoorC: field.number('celsius', RANGES.temperatureC),
  dayOutdoorC: field.number('celsius', RANGES.temperatureC),
  dayElevation: field.number('m', RANGES.elevationM),
  dayTester: field.text(),
});

export const dayInstruments = defineFields(texts, BUILDING, {
  dayFan: field.reference(() => instruments),
  dayGauge: field.reference(() => instruments),
});

/** What a test covers and how the building was taped, to follow the test's own forms on the screen and in its report. */
export const SCOPE_FORMS: readonly Form[] = [
  { id: 'scope', title: texts.say('form.scope'), fields: Object.values(testScope) },
];

export const SAMPLING_FORM: Form = {
  id: 'sampling',
  title: texts.say('form.sampling'),
  fields: Object.values(sampling),
};

export const ZONING_FORM: Form = {
  id: 'zoning',
  title: texts.say('form.zones'),
  help: texts.say('form.zones.help'),
  fields: Object.values(zoning),
};

/** A test that still names a dwelling or a zone becomes the whole building's only by saying so. */
export function coverageOf(test: Thing): Coverage {
  const stated = readField(test, testScope.covers);
  if (stated) return stated;
  if (readField(test, testScope.dwelling) !== undefined) return 'dwelling';
  return readField(test, testScope.zone) === undefined ? 'building' : 'zone';
}

export function isTaped(test: Thing): boolean {
  return readField(test, testScope.taping) === 'taped';
}

/** False for the test of one dwelling or zone, which is listed with the others of its kind. */
export function standsAlone(test: Thing): boolean {
  return coverageOf(test) === 'building';
}
