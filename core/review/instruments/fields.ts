import type { Message } from '../../base/messages.ts';
import { verbatim } from '../../base/texts.ts';
import { RANGES } from '../../physics/airtightness/ranges.ts';
import { FAN_IDS } from '../../physics/airtightness/types.ts';
import type { Facts } from '../facts.ts';
import { defineFields, field, readField } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING, listOf, type Project, type Thing } from '../project.ts';
import { instrumentTexts as texts } from './texts.ts';

const INSTRUMENT = 'instrument';
const RING = 'instrument-ring';

export const INSTRUMENT_KINDS = ['fan', 'gauge'] as const;
export type InstrumentKind = (typeof INSTRUMENT_KINDS)[number];

const isFan = (facts: Facts): boolean => facts.get(instrument.kind) === 'fan';

export const instrument = defineFields(texts, INSTRUMENT, {
  kind: field.choice(INSTRUMENT_KINDS),
  name: field.text(),
  serial: field.text(),
  calibratedOn: field.date(),
  validUntil: field.date(),
  retired: field.yesNo(),
  baseFan: field.choice(FAN_IDS, { when: isFan }),
  flowUnit: field.choice(['m3/h', 'L/s', 'cfm'], { when: isFan }),
});

export const ring = defineFields(texts, RING, {
  name: field.text(),
  k: field.number('none', { above: 0 }),
  exponent: field.number('none', { above: 0, max: 1 }),
  k1: field.number('none'),
  k3: field.number('none'),
  minFanPa: field.number('Pa', RANGES.fanPa),
});

export const instruments = defineList(texts, {
  kind: INSTRUMENT,
  parent: BUILDING,
  fields: instrument,
  name: instrument.name,
});
export const instrumentRings = defineList(texts, { kind: RING, parent: INSTRUMENT, fields: ring, name: ring.name });

export function instrumentsOf(project: Project, kind: InstrumentKind): Thing[] {
  return listOf(project, INSTRUMENT).filter((thing) => readField(thing, instrument.kind) === kind);
}

/** "DG-1000, no. 4711". Without a name it goes by its built-in fan, or else its kind. */
export function labelInstrument(thing: Thing): Message {
  const typed = readField(thing, instrument.name);
  const serial = readField(thing, instrument.serial);
  const standIn =
    instrument.baseFan.optionLabels[readField(thing, instrument.baseFan) ?? ''] ??
    instrument.kind.optionLabels[readField(thing, instrument.kind) ?? ''];
  const name = typed === undefined ? (standIn ?? instruments.one) : verbatim(typed);
  return serial === undefined ? name : texts.say('withSerial', { name, serial });
}
