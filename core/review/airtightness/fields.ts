import { METHODS, type BaselineName, type MethodProfile } from '../../physics/airtightness/methods.ts';
import { RANGES } from '../../physics/airtightness/ranges.ts';
import { DIRECTIONS, FAN_IDS, FITS, FLOW_KINDS, METHOD_IDS, PRESSURE_KINDS } from '../../physics/airtightness/types.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField } from '../fields.ts';
import { instrument, instrumentRings, instruments } from '../instruments/fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING, listOf, type Project, type Thing } from '../project.ts';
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

const whenUsed = (name: MethodProfile['uses'][number]): When => whenMethod(({ uses }) => uses.includes(name));
const whenSubtracted = (name: BaselineName): When => whenMethod(({ baselines }) => baselines.includes(name));
const byFanPressure: When = (facts) => facts.get(test.readings) === 'fan-pressure';
const byFlow: When = (facts) => !byFanPressure(facts);
/** For what few methods read, which stays hidden until one of them is chosen. */
function onlyIfUsed(name: MethodProfile['uses'][number]): When {
  return (facts) => facts.get(test.method) !== undefined && whenUsed(name)(facts);
}
const takesFiveBaselines = onlyIfUsed('baselineReadingsPa');
const lacksFiveBaselines: When = (facts) =>
  !takesFiveBaselines(facts) || FIVE_BASELINES.every((one) => facts.get(one) === undefined);
const all =
  (...conditions: When[]): When =>
  (facts) =>
    conditions.every((holds) => holds(facts));

/** Whether a fan from the register says how its pressures become flows. */
export function bringsRings(project: Project, fan: Thing): boolean {
  return readField(fan, instrument.baseFan) !== undefined || listOf(project, instrumentRings.kind, fan.id).length > 0;
}

const needsFanModel: When = (facts) => {
  const fan = facts.project.things.get(facts.get(test.fan1) ?? '');
  return byFanPressure(facts) && !(fan && bringsRings(facts.project, fan));
};
const whenFilled =
  (name: string): When =>
  (facts) =>
    facts.holder(TEST)?.values[`${texts.namespace}.${name}`] !== undefined;
const roomPressure = field.choice([...DIRECTIONS, 'both'], { when: byFanPressure });
const anInstrument = field.reference(() => instruments);

export const test = defineFields(texts, TEST, {
  name: field.text(),
  date: field.date(),
  purpose: field.choice(['final', 'interim']),
  tester: field.text(),
  method: field.choice(METHOD_IDS),
  fit: field.choice(FITS, { when: whenMethod(({ fit }) => fit === undefined) }),
  readings: field.choice(['flow', 'fan-pressure']),
  fan: field.choice(FAN_IDS, { when: needsFanModel }),
  pressures: field.choice(PRESSURE_KINDS),
  flows: field.choice(FLOW_KINDS, { when: byFlow }),
  factorApplied: field.yesNo({ when: all(byFlow, onlyIfUsed('factorApplied')) }),
  preparation: field.choice(['in-use', 'sealed', 'specific']),
  volume: field.number('m3', { above: 0 }),
  volumeBasis: field.choice(['internal', 'net', 'other']),
  envelopeArea: field.number('m2', { above: 0 }),
  envelopeBasis: field.choice(['internal', 'external', 'other']),
  floorArea: field.number('m2', { above: 0 }),
  voidVolume: field.number('m3', { ...RANGES.voidVolumeM3, when: onlyIfUsed('voidVolumeM3') }),
  height: field.number('m', { ...RANGES.heightM, when: whenUsed('heightM') }),
  largeBuilding: field.yesNo({ when: whenUsed('largeBuilding') }),
  // Shown under every method, because a scheme may recompute the test under one that reads it.
  elevation: field.number('m', RANGES.elevationM),
  wind: field.number('m/s', { ...RANGES.windMs, when: whenUsed('windMs') }),
  barometricPressure: field.number('Pa', { ...RANGES.barometricPa, when: whenUsed('barometricPa') }),
  humidity: field.number('percent', { ...RANGES.humidityPercent, when: whenUsed('humidityPercent') }),
  fan1: anInstrument,
  fan2: anInstrument,
  fan3: anInstrument,
  fan4: anInstrument,
  gauge1: anInstrument,
  gauge2: anInstrument,
  gauge3: anInstrument,
  gauge4: anInstrument,
  roomPressure1: roomPressure,
  roomPressure2: roomPressure,
  roomPressure3: roomPressure,
  roomPressure4: roomPressure,
  // Instruments as free text, which a test may still hold.
  fanModel: field.text({ when: whenFilled('fanModel') }),
  fanSerial: field.text({ when: whenFilled('fanSerial') }),
  fanCalibrated: field.date({ when: whenFilled('fanCalibrated') }),
  gaugeModel: field.text({ when: whenFilled('gaugeModel') }),
  gaugeSerial: field.text({ when: whenFilled('gaugeSerial') }),
  gaugeCalibrated: field.date({ when: whenFilled('gaugeCalibrated') }),
  reportedQ50: field.number('m3/h', { above: 0 }),
  reportedN50: field.number('1/h', { above: 0 }),
  reportedQE50: field.number('m3/h/m2', { above: 0 }),
  reportedLeakageArea: field.number('cm2', { above: 0 }),
  reportedExponent: field.number('none', { above: 0 }),
  reportedC: field.number('none', { min: 0, when: onlyIfUsed('voidVolumeM3') }),
  targetN50: field.number('1/h', { above: 0 }),
  targetQE50: field.number('m3/h/m2', { above: 0 }),
  temporarySeals: field.text({ multiline: true }),
  remarks: field.text({ multiline: true }),
});

const oneOfFive = field.number('Pa', { ...RANGES.pressurePa, when: takesFiveBaselines });
const positiveMean = field.number('Pa', { ...RANGES.positivePa, when: whenUsed('positiveBeforePa') });
const negativeMean = field.number('Pa', { ...RANGES.negativePa, when: whenUsed('positiveBeforePa') });

export const series = defineFields(texts, SERIES, {
  direction: field.choice(DIRECTIONS),
  indoorC: field.number('celsius', RANGES.temperatureC),
  outdoorC: field.number('celsius', RANGES.temperatureC),
  baselineBeforePa: field.number('Pa', {
    ...RANGES.pressurePa,
    when: all(whenSubtracted('baselineBeforePa'), lacksFiveBaselines),
  }),
  baselineAfterPa: field.number('Pa', { ...RANGES.pressurePa, when: whenSubtracted('baselineAfterPa') }),
  baselineSpreadPa: field.number('Pa', { ...RANGES.positivePa, when: all(takesFiveBaselines, lacksFiveBaselines) }),
  baseline1Pa: oneOfFive,
  baseline2Pa: oneOfFive,
  baseline3Pa: oneOfFive,
  baseline4Pa: oneOfFive,
  baseline5Pa: oneOfFive,
  positiveBeforePa: positiveMean,
  negativeBeforePa: negativeMean,
  positiveAfterPa: positiveMean,
  negativeAfterPa: negativeMean,
  baselineSeconds: field.number('count', { ...RANGES.baselineSeconds, when: whenUsed('baselineSeconds') }),
  baselineValues: field.number('count', { min: 1, integer: true, when: whenUsed('baselineSeconds') }),
});

export const FIVE_BASELINES = [
  series.baseline1Pa,
  series.baseline2Pa,
  series.baseline3Pa,
  series.baseline4Pa,
  series.baseline5Pa,
];

/** What a series needs beside its readings, and what it may add about its zero-flow pressures. */
export const SERIES_CONDITIONS = [
  series.indoorC,
  series.outdoorC,
  series.baselineBeforePa,
  series.baselineAfterPa,
  series.baselineSpreadPa,
];
export const ZERO_FLOW_DETAILS = [
  ...FIVE_BASELINES,
  series.positiveBeforePa,
  series.negativeBeforePa,
  series.positiveAfterPa,
  series.negativeAfterPa,
  series.baselineSeconds,
  series.baselineValues,
];

const aFanPressure = field.number('Pa', { min: 0, max: RANGES.fanPa.max, when: byFanPressure });
const aRing = field.text({ when: byFanPressure });

export const point = defineFields(texts, POINT, {
  buildingPa: field.number('Pa', RANGES.pressurePa),
  flow: field.number('m3/h', { above: 0, when: byFlow }),
  fanPa: aFanPressure,
  ring: aRing,
  fanPa2: aFanPressure,
  ring2: aRing,
  fanPa3: aFanPressure,
  ring3: aRing,
  fanPa4: aFanPressure,
  ring4: aRing,
  exclusionReason: field.text(),
});

/** Each fan keeps its own cells, so that taking one away never hands its readings to another. */
export const FAN_SLOTS = [
  { fan: test.fan1, roomPressure: test.roomPressure1, fanPa: point.fanPa, ring: point.ring },
  { fan: test.fan2, roomPressure: test.roomPressure2, fanPa: point.fanPa2, ring: point.ring2 },
  { fan: test.fan3, roomPressure: test.roomPressure3, fanPa: point.fanPa3, ring: point.ring3 },
  { fan: test.fan4, roomPressure: test.roomPressure4, fanPa: point.fanPa4, ring: point.ring4 },
] as const;
export const GAUGE_FIELDS = [test.gauge1, test.gauge2, test.gauge3, test.gauge4];
export const INSTRUMENT_FIELDS = [...FAN_SLOTS.map(({ fan }) => fan), ...GAUGE_FIELDS];

export const airtightnessTests = defineList(texts, { kind: TEST, parent: BUILDING, fields: test, name: test.name });
export const testSeries = defineList(texts, { kind: SERIES, parent: TEST, fields: series });
export const testPoints = defineList(texts, { kind: POINT, parent: SERIES, fields: point });

/** Every field of a test, for the screen and the report. */
export const TEST_FORMS: readonly Form[] = [
  { id: 'test', title: texts.say('form.test'), fields: [test.name, test.date, test.purpose, test.tester] },
  {
    id: 'method',
    title: texts.say('form.method'),
    fields: [test.method, test.fit, test.readings, test.fan, test.pressures, test.flows, test.factorApplied],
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
      test.voidVolume,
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
      ...FAN_SLOTS.flatMap(({ fan, roomPressure }) => [fan, roomPressure]),
      ...GAUGE_FIELDS,
      test.fanModel,
      test.fanSerial,
      test.fanCalibrated,
      test.gaugeModel,
      test.gaugeSerial,
      test.gaugeCalibrated,
    ],
  },
  {
    id: 'reported',
    title: texts.say('form.reported'),
    help: texts.say('form.reported.help'),
    fields: [
      test.reportedQ50,
      test.reportedN50,
      test.reportedQE50,
      test.reportedLeakageArea,
      test.reportedExponent,
      test.reportedC,
    ],
  },
  {
    id: 'target',
    title: texts.say('form.target'),
    help: texts.say('form.target.help'),
    fields: [test.targetN50, test.targetQE50],
  },
  { id: 'notes', title: texts.say('form.notes'), fields: [test.temporarySeals, test.remarks] },
];
