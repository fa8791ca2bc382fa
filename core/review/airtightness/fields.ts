import { METHODS, type BaselineName, type MethodProfile } from '../../physics/airtightness/methods.ts';
import { RANGES } from '../../physics/airtightness/ranges.ts';
import {
  DIRECTIONS,
  FAN_IDS,
  FITS,
  FLOW_KINDS,
  METHOD_IDS,
  PRESSURE_KINDS,
  type TestConditions,
} from '../../physics/airtightness/types.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import type { Form } from '../scheme.ts';
import { airtightnessTexts as texts } from './texts.ts';

const TEST = 'airtightness-test';
const SERIES = 'airtightness-series';
const POINT = 'airtightness-point';

type When = (facts: Facts) => boolean;

/** Until a method is chosen, everything shows. */
function whenMethod(holds: (profile: MethodProfile) => boolean): When {
  return (facts) => {
    const method = facts.get(test.method);
    return method === undefined || holds(METHODS[method]);
  };
}

const whenUsed = (name: keyof TestConditions): When => whenMethod(({ uses }) => uses.includes(name));
const whenSubtracted = (name: BaselineName): When => whenMethod(({ baselines }) => baselines.includes(name));
const byFanPressure: When = (facts) => facts.get(test.readings) === 'fan-pressure';
const byFlow: When = (facts) => !byFanPressure(facts);

export const test = defineFields(texts, TEST, {
  name: field.text(),
  date: field.date(),
  purpose: field.choice(['final', 'interim']),
  tester: field.text(),
  method: field.choice(METHOD_IDS),
  fit: field.choice(FITS, { when: whenMethod(({ fit }) => fit === undefined) }),
  readings: field.choice(['flow', 'fan-pressure']),
  fan: field.choice(FAN_IDS, { when: byFanPressure }),
  pressures: field.choice(PRESSURE_KINDS),
  flows: field.choice(FLOW_KINDS, { when: byFlow }),
  preparation: field.choice(['in-use', 'sealed', 'specific']),
  volume: field.number('m3', { above: 0 }),
  volumeBasis: field.choice(['internal', 'net', 'other']),
  envelopeArea: field.number('m2', { above: 0 }),
  envelopeBasis: field.choice(['internal', 'external', 'other']),
  floorArea: field.number('m2', { above: 0 }),
  height: field.number('m', { ...RANGES.heightM, when: whenUsed('heightM') }),
  largeBuilding: field.yesNo({ when: whenUsed('largeBuilding') }),
  // Shown under every method, because a scheme may recompute the test under one that reads it.
  elevation: field.number('m', RANGES.elevationM),
  wind: field.number('m/s', { ...RANGES.windMs, when: whenUsed('windMs') }),
  barometricPressure: field.number('Pa', { ...RANGES.barometricPa, when: whenUsed('barometricPa') }),
  humidity: field.number('percent', { ...RANGES.humidityPercent, when: whenUsed('humidityPercent') }),
  fanModel: field.text(),
  fanSerial: field.text(),
  fanCalibrated: field.date(),
  gaugeModel: field.text(),
  gaugeSerial: field.text(),
  gaugeCalibrated: field.date(),
  temporarySeals: field.text({ multiline: true }),
  remarks: field.text({ multiline: true }),
});

export const series = defineFields(texts, SERIES, {
  direction: field.choice(DIRECTIONS),
  indoorC: field.number('celsius', RANGES.temperatureC),
  outdoorC: field.number('celsius', RANGES.temperatureC),
  baselineBeforePa: field.number('Pa', { ...RANGES.pressurePa, when: whenSubtracted('baselineBeforePa') }),
  baselineAfterPa: field.number('Pa', { ...RANGES.pressurePa, when: whenSubtracted('baselineAfterPa') }),
});

export const point = defineFields(texts, POINT, {
  buildingPa: field.number('Pa', RANGES.pressurePa),
  flow: field.number('m3/h', { above: 0, when: byFlow }),
  fanPa: field.number('Pa', { ...RANGES.fanPa, when: byFanPressure }),
  ring: field.text({ when: byFanPressure }),
  exclusionReason: field.text(),
});

export const airtightnessTests = defineList(texts, { kind: TEST, parent: BUILDING, fields: test, name: test.name });
export const testSeries = defineList(texts, { kind: SERIES, parent: TEST, fields: series });
export const testPoints = defineList(texts, { kind: POINT, parent: SERIES, fields: point });

/** Every field of a test, for the screen and the report. */
export const TEST_FORMS: readonly Form[] = [
  { id: 'test', title: texts.say('form.test'), fields: [test.name, test.date, test.purpose, test.tester] },
  {
    id: 'method',
    title: texts.say('form.method'),
    fields: [test.method, test.fit, test.readings, test.fan, test.pressures, test.flows],
  },
  {
    id: 'building',
    title: texts.say('form.building'),
    fields: [
      test.volume,
      test.volumeBasis,
      test.envelopeArea,
      test.envelopeBasis,
      test.floorArea,
      test.height,
      test.preparation,
      test.largeBuilding,
    ],
  },
  {
    id: 'weather',
    title: texts.say('form.weather'),
    fields: [test.elevation, test.wind, test.barometricPressure, test.humidity],
  },
  {
    id: 'instruments',
    title: texts.say('form.instruments'),
    fields: [
      test.fanModel,
      test.fanSerial,
      test.fanCalibrated,
      test.gaugeModel,
      test.gaugeSerial,
      test.gaugeCalibrated,
    ],
  },
  { id: 'notes', title: texts.say('form.notes'), fields: [test.temporarySeals, test.remarks] },
];
