import { dwelling, dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import type { Trace } from '../../../../review/trace.ts';
import { mayBeResidential, setup } from '../../fields.ts';
import { housingOf } from '../../site-facts.ts';
import {
  homesOf,
  nameHomes,
  nameKey,
  needNoRepeats,
  perProject,
  placed,
  repeatedRows,
  rowsOf,
} from '../by-dwelling.ts';
import { room, rooms, ventilator, ventilators } from './fields.ts';
import { leastExhaustCfm, traitsOf } from './method.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';

function readRoom(row: Thing) {
  const kind = readField(row, room.kind);
  const name = nameKey(rooms, row);
  const [design, measured] = [readField(row, room.design), readField(row, room.measured)];
  const leastCfm = leastExhaustCfm(kind, readField(row, room.volume));
  const { stream, serves } = traitsOf(kind);
  // A hood or a fan may share its room's name. A continuous flow may not, since re-measurements go by name.
  const key = stream === 'intermittent' ? `${name}\n${kind ?? ''}` : name;
  return { row, name, key, kind, stream, serves, design, measured, leastCfm };
}

export type Room = ReturnType<typeof readRoom>;
export type Stage = 'design' | 'measured';

/** An edit leaves the other rows as they were, so each is read only once. */
const known = new WeakMap<Thing, Room>();

export function roomOf(row: Thing): Room {
  let found = known.get(row);
  if (!found) known.set(row, (found = readRoom(row)));
  return found;
}

export const roomsOf = (facts: Facts, home: Thing | undefined) => rowsOf(facts, rooms, home).map(roomOf);

export const isContinuous = ({ stream }: Room) => stream !== 'intermittent';

/** Nothing while a room lacks its kind or its flow. */
export function totalsOf(own: readonly Room[], stage: Stage) {
  const totals = { supply: 0, exhaust: 0 };
  for (const { stream, [stage]: flow } of own) {
    if (stream === 'intermittent') continue;
    if (stream === undefined || flow === undefined) return undefined;
    totals[stream] += flow;
  }
  return own.length > 0 ? { ...totals, larger: Math.max(totals.supply, totals.exhaust) } : undefined;
}

/** As `totalsOf`, naming what is missing. */
export function needTotals(trace: Trace, own: readonly Room[], stage: Stage) {
  const totals = totalsOf(own, stage);
  for (const { row } of totals ? [] : own.filter(isContinuous)) {
    trace.at(rooms, row).needAll({ kind: room.kind, flow: room[stage] });
  }
  return totals;
}

/** The other exhausts of the same kitchen or bathroom, such as its hood. */
export function othersInRoom(own: readonly Room[], one: Room): Room[] {
  return own.filter((other) => other !== one && other.serves === one.serves && other.name === one.name);
}

/** A room with a hood or a fan asks nothing of the continuous flow. */
export function exhaustMinimaCfm(own: readonly Room[]): number {
  const counts = (one: Room) => one.stream === 'exhaust' && othersInRoom(own, one).every(isContinuous);
  return own.reduce((sum, one) => (counts(one) ? sum + one.leastCfm : sum), 0);
}

/** What a dwelling's rows still lack. A studio needs some supply, and a dormitory's unit no kitchen or bathroom. */
export function gapsOf(facts: Facts, home: Thing) {
  const own = roomsOf(facts, home);
  const lacks = (space: Room['serves']) =>
    housingOf(facts) !== 'dormitory' && !own.some(({ serves }) => serves === space);
  const bedrooms = readField(home, dwelling.bedrooms);
  return {
    kitchen: lacks('kitchen'),
    bathroom: lacks('bathroom'),
    bedrooms: Math.max(0, (bedrooms ?? 0) - own.filter(({ kind }) => kind === 'bedroom').length),
    studioSupply: bedrooms === 0 && !own.some(({ stream }) => stream === 'supply'),
  };
}

const scheduleGaps = perProject((facts) => {
  const listed = homesOf(facts).filter((home) => rowsOf(facts, rooms, home).length > 0);
  const gaps = listed.map((home) => ({ home, ...gapsOf(facts, home) }));
  const homesWith = (has: (gap: (typeof gaps)[number]) => boolean) => gaps.filter(has).map(({ home }) => home);
  return {
    lacking: [
      ['noKitchen', homesWith(({ kitchen }) => kitchen)],
      ['noBathroom', homesWith(({ bathroom }) => bathroom)],
      ['noBedroom', homesWith(({ bedrooms, studioSupply }) => bedrooms > 0 || studioSupply)],
    ] as const,
    repeated: repeatedRows(facts, rooms, (row) => roomOf(row).key),
    kindless: facts.list(rooms).find((row) => roomOf(row).kind === undefined),
    hasAllBedrooms: homesOf(facts).every((home) => readField(home, dwelling.bedrooms) !== undefined),
  };
});

/** Every dwelling that has rows must have them all, once. */
export function needWholeSchedule(trace: Trace): void {
  const { facts } = trace;
  const { lacking, repeated, kindless, hasAllBedrooms } = scheduleGaps(facts);
  if (!hasAllBedrooms) trace.needEach(dwellings, dwelling.bedrooms);
  if (kindless) trace.at(rooms, kindless).need(room.kind);
  needNoRepeats(trace, rooms, repeated);
  for (const [text, homes] of lacking) {
    const [row] = rowsOf(facts, rooms, homes[0]);
    if (row) trace.lack(texts.say(text, { names: nameHomes(facts, homes) }), { thingId: row.id, key: room.kind.key });
  }
}

export function needCommonRooms(trace: Trace): void {
  const { facts } = trace;
  const hasCommon =
    !mayBeResidential(facts) ||
    facts.get(setup.use) === 'mixed-use' ||
    placed(facts, ventilators).common.some((row) => readField(row, ventilator.serves) === 'common');
  if (hasCommon && placed(facts, rooms).common.length === 0) {
    trace.lack(texts.say('noCommon'), { thingId: BUILDING, list: rooms.kind });
  }
}
