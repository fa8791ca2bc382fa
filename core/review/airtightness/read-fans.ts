import { baseTexts } from '../../base/texts.ts';
import { leakageTexts } from '../../physics/airtightness/texts.ts';
import type {
  Check,
  Direction,
  FanReading,
  FanSetup,
  PointInput,
  SeriesInput,
} from '../../physics/airtightness/types.ts';
import type { Facts } from '../facts.ts';
import { readField, type Field } from '../fields.ts';
import { calibrationCheck } from '../instruments/calibration.ts';
import { labelInstrument } from '../instruments/fields.ts';
import { ringProblems, ringsOf } from '../instruments/rings.ts';
import { within } from '../lists.ts';
import { isPresent, type Project, type Thing } from '../project.ts';
import { bringsRings, FAN_SLOTS, INSTRUMENT_FIELDS, test, testPoints } from './fields.ts';
import type { Problems } from './problems.ts';
import { airtightnessTexts as texts } from './texts.ts';

interface NamedFan extends FanSetup {
  roomPressureIn: Direction | 'both' | undefined;
}

/** In the order of `FAN_SLOTS`, up to the last fan that the test names. A slot in between may be empty. */
export type Fans = readonly (NamedFan | undefined)[];

export function instrumentIn(project: Project, testThing: Thing, field: Field): Thing | undefined {
  const thing = project.things.get(String(readField(testThing, field)));
  return isPresent(project, thing) ? thing : undefined;
}

/** The fans, then the gauges, that a test names. */
export function instrumentsUsed(project: Project, testThing: Thing): { field: Field; instrument: Thing }[] {
  return INSTRUMENT_FIELDS.flatMap((field) => {
    const instrument = field.key in testThing.values && instrumentIn(project, testThing, field);
    return instrument ? { field, instrument } : [];
  });
}

/** The fans that a series has columns for: the first, those that the test names, and any that has readings. */
export function slotsInUse(here: Facts): (typeof FAN_SLOTS)[number][] {
  const points = here.list(testPoints);
  return FAN_SLOTS.filter(
    ({ fan, fanPa }, at) => at === 0 || here.get(fan) !== undefined || points.some(({ values }) => fanPa.key in values),
  );
}

/** Nothing while a fan's readings cannot be turned into flows. */
export function readFans(project: Project, testThing: Thing, problems: Problems): Fans | undefined {
  const problemsBefore = problems.all.length;
  const count = Math.max(1, FAN_SLOTS.findLastIndex(({ fan }) => fan.key in testThing.values) + 1);
  const fans = FAN_SLOTS.slice(0, count).map(({ fan, roomPressure }, at): NamedFan | undefined => {
    const instrument = instrumentIn(project, testThing, fan);
    const roomPressureIn = readField(testThing, roomPressure);
    const isNamed = fan.key in testThing.values;
    if (isNamed && !instrument) problems.add(testThing, fan, texts.say('problem.instrumentRemoved'));
    else if (instrument && bringsRings(project, instrument)) {
      const rings = ringsOf(project, instrument);
      if (rings.length > 0) return { rings, roomPressureIn };
      problems.add(testThing, fan, ringProblems(project, instrument)[0]?.text ?? texts.say('problem.noRings'));
    } else if (at === 0) return { fan: problems.need(testThing, test.fan), roomPressureIn };
    else if (isNamed) problems.add(testThing, fan, texts.say('problem.noRings'));
    return undefined;
  });
  return problems.all.length === problemsBefore ? fans : undefined;
}

export function fansOfSeries(fans: Fans, direction: Direction): Pick<SeriesInput, keyof FanSetup | 'moreFans'> {
  const [first, ...moreFans] = fans.map((one) => ({
    fan: one?.fan,
    rings: one?.rings,
    subtractRoomPressure: one?.roomPressureIn === direction || one?.roomPressureIn === 'both',
  }));
  return { ...first, moreFans };
}

/** A point's fan pressures and rings. An empty cell is a gap; among several fans, one that is off reads 0. */
export function readFanReadings(
  thing: Thing,
  fans: Fans,
  problems: Problems,
): Pick<PointInput, 'fanPa' | 'ring' | 'moreFans'> | undefined {
  const isAnyRunning = FAN_SLOTS.some(({ fanPa }) => (readField(thing, fanPa) ?? 0) > 0);
  const readings = FAN_SLOTS.map((slot, at): FanReading | undefined => {
    if (!fans[at]) {
      // Ignoring it would understate the leakage.
      if (!readField(thing, slot.fanPa)) return {};
      problems.add(thing, slot.fanPa, texts.say('problem.fanNotNamed'));
      return undefined;
    }
    const fanPa = problems.need(thing, slot.fanPa);
    if (fanPa === 0 && isAnyRunning) return {};
    const ring = problems.need(thing, slot.ring);
    return fanPa === undefined || ring === undefined ? undefined : { fanPa, ring };
  });
  if (!readings.every((reading) => reading !== undefined)) return undefined;
  return { ...readings[0], moreFans: readings.slice(1, fans.length) };
}

/** One check for each instrument that the test names. */
export function calibrationChecks(project: Project, testThing: Thing): Check[] {
  return instrumentsUsed(project, testThing).map(({ field, instrument }) => {
    const { state, text } = calibrationCheck(instrument, readField(testThing, test.date));
    return {
      id: 'calibration',
      state: state === 'in-date' ? 'met' : state === 'unknown' ? 'not-checked' : 'not-met',
      severity: 'warning',
      trust: 'own-reading',
      title: within(field.label, leakageTexts.say('check.calibration')),
      reason: baseTexts.say('at', { place: labelInstrument(instrument), problem: text }),
    };
  });
}
