// A set prints under a shipped name only while its figures are the shipped ones, whatever it calls itself.

import { z } from 'zod';
import { fingerprint } from '../../../base/fingerprint.ts';
import { sayIfDefined, sayRequired, type Message } from '../../../base/messages.ts';
import { isSame } from '../../../base/quantity.ts';
import { verbatim } from '../../../base/texts.ts';
import type { Note, Step } from '../../../review/result.ts';
import type { Steps } from '../../../review/working.ts';
import { at, type Monthly } from '../common/months.ts';
import { CARRIERS } from '../common/types.ts';
import { climate as climateInput, ORIENTATIONS, SEOUL_DEMONSTRATION, type Climate } from './climate.ts';
import { SHIPPED_FACTORS, type FactorSet } from './factors.ts';
import { nameTexts } from './names.texts.ts';
import type { Profile } from './profile.ts';
import { PROFILES_BY_PATH } from './shipped-profiles.ts';
import { dataTexts as texts } from './texts.ts';

/** What every result says of a set that it rests on. */
export interface DataSetName {
  label: Message;
  name: Message;
  note?: Note | undefined;
}

export const ownName = (name: string | Message): Message => texts.say('ownName', { name });

export function describeFactors({ name, factors }: FactorSet): DataSetName {
  const label = texts.say('factors');
  const shipped = Object.values(SHIPPED_FACTORS).find((set) => set.name === name);
  if (!shipped || CARRIERS.some((carrier) => shipped.factors[carrier] !== factors[carrier]))
    return { label, name: ownName(name) };
  const note: Note =
    name === 'operating-rules'
      ? { kind: 'second-hand', text: texts.say('factorsSecondHand') }
      : { kind: 'warning', text: texts.say('factorsNotInForce') };
  return { label, name: sayRequired(texts, `building.factorSet.${name}`), note };
}

export function describeShippedProfiles(setName: string): DataSetName {
  const note: Note =
    setName === 'operating-rules'
      ? { kind: 'second-hand', text: texts.say('profilesSecondHand') }
      : { kind: 'information', text: texts.say('profilesRevision') };
  return { label: texts.say('profiles'), name: sayRequired(texts, `building.profileSet.${setName}`), note };
}

export function describeProfileSet(profile: Profile): DataSetName {
  const shipped = PROFILES_BY_PATH[`${profile.setName}/${profile.name}`];
  const isShipped = shipped !== undefined && (shipped === profile || fingerprint(shipped) === fingerprint(profile));
  return isShipped
    ? describeShippedProfiles(profile.setName)
    : { label: texts.say('profiles'), name: ownName(profile.setName) };
}

/** The figures of a project's own set are not the standard's. */
export const originOf = ({ name }: DataSetName): Step['origin'] => (name.id === ownName('').id ? 'computed' : 'table');
export const profileOrigin = (profile: Profile) => originOf(describeProfileSet(profile));

export const profileName = (name: string): Message => sayIfDefined(nameTexts, `profile.${name}`) ?? verbatim(name);

/** Real data may share a month or two with the demonstration's, but not half a year. */
const MONTHS_THAT_MARK_A_COPY = 6;

const seriesOf = ({ outdoorC, irradianceWm2, humidityKgKg = [] }: Climate): Monthly[] => [
  outdoorC,
  humidityKgKg,
  ...ORIENTATIONS.map((one) => irradianceWm2[one]),
];

export function describeClimate(climate: Climate): DataSetName {
  const label = texts.say('climate');
  const shipped = seriesOf(SEOUL_DEMONSTRATION);
  const same = seriesOf(climate).map(
    (series, index) => series.filter((figure, month) => isSame(figure, at(shipped[index] ?? [], month))).length,
  );
  if (same.every((count) => count < MONTHS_THAT_MARK_A_COPY)) return { label, name: ownName(climate.name) };
  const isShipped = climate.name === SEOUL_DEMONSTRATION.name && same.every((count) => count === 12);
  const name = isShipped
    ? texts.say('building.climate.seoul-demonstration')
    : texts.say('ownDemonstration', { name: climate.name });
  return { label, name, note: { kind: 'warning', text: texts.say('demonstration') } };
}

/** Names a set among a method's steps, once. */
export function noteDataSet(steps: Steps, { label, name, note }: DataSetName): void {
  if (!steps.figures.some((step) => step.label.id === label.id)) steps.add(label, name);
  if (note) steps.note(note.kind, note.text);
}

/** Whichever chapter is calculated, its result names the climate in its input. */
export function noteClimateOf(input: unknown, steps: Steps): void {
  const { data } = z.object({ climate: climateInput }).safeParse(input);
  if (data) noteDataSet(steps, describeClimate(data.climate));
}
