import { dwellings } from '../../../../review/building.ts';
import type { Draft } from '../../../../review/draft.ts';
import type { Facts } from '../../../../review/facts.ts';
import { readField } from '../../../../review/fields.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../../review/verdicts.ts';
import { mayBeResidential } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import {
  homeOfRow,
  homesOf,
  judgeByDwelling,
  labelRow,
  nameHomes,
  nameKey,
  needNoStrays,
  rowsOf,
} from '../by-dwelling.ts';
import { defineRule } from '../declare.ts';
import { recheckSize } from '../sampling/method.ts';
import { pickHomes } from '../sampling/survey.ts';
import { balancing, recheck, rechecks, room, rooms } from './fields.ts';
import { withinBand } from './room-rules.ts';
import { isContinuous, needWholeSchedule, roomsOf, type Room } from './rooms.ts';
import { ventilationRuleTexts as texts } from './rules.texts.ts';

const continuousRooms = (facts: Facts, home: Thing | undefined) => roomsOf(facts, home).filter(isContinuous);

/** The room that a re-measurement names. */
export function recheckedRoom(facts: Facts): Room | undefined {
  const name = facts.thing && nameKey(rechecks, facts.thing);
  return continuousRooms(facts, homeOfRow(facts, rechecks)).find((one) => one.name === name);
}

function failedAtFirst(facts: Facts): boolean {
  const [measured, design] = [facts.get(recheck.measured), recheckedRoom(facts)?.design];
  return measured !== undefined && design !== undefined && withinBand(measured, design).outcome === 'fail';
}

export function judgeRecheck(row: Trace): Verdict {
  const { facts } = row;
  const [found, measured] = [recheckedRoom(facts), row.need(recheck.measured)];
  if (!found && facts.thing) {
    const label = texts.say('recheckUnknown', { name: labelRow(facts, rechecks, facts.thing) });
    row.lack(label, { thingId: facts.thing.id, key: recheck.name.key });
  }
  const design = found && row.at(rooms, found.row).need(room.design);
  if (measured === undefined || design === undefined) return incomplete();
  return withinBand(row.optional(recheck.corrected) ?? measured, design);
}

function survey(facts: Facts) {
  const homes = homesOf(facts);
  const begun = homes.filter((home) => rowsOf(facts, rechecks, home).length > 0);
  // A corrected reading shows a failure even where the first one was typed over.
  const hasFailed = (row: Thing) => failedAtFirst(facts.at(row)) || readField(row, recheck.corrected) !== undefined;
  const failures = begun.filter((home) => rowsOf(facts, rechecks, home).some(hasFailed)).length;
  return { begun, failures, size: recheckSize(homes.length, failures) };
}

function roomsLeft(facts: Facts, home: Thing): Room[] {
  const names = new Set(rowsOf(facts, rechecks, home).map((row) => nameKey(rechecks, row)));
  return continuousRooms(facts, home).filter(({ name }) => !names.has(name));
}

function homesToRecheck(facts: Facts): Thing[] {
  const { begun, size } = survey(facts);
  const listed = homesOf(facts).filter((home) => begun.includes(home) || roomsOf(facts, home).length > 0);
  const more = pickHomes(listed, { tested: new Set(begun), waiting: [], count: size - begun.length, hasGarage: false });
  return [...begun, ...more];
}

export const hasRechecksToAdd = (facts: Facts) =>
  homesToRecheck(facts).some((home) => roomsLeft(facts, home).length > 0);

export function proposeRechecks(draft: Draft, facts: Facts): void {
  for (const home of homesToRecheck(facts)) {
    for (const { row } of roomsLeft(facts, home)) {
      draft.add(rechecks, { dwelling: home.id, name: readField(row, room.name) });
    }
  }
}

export const recheckRule = defineRule(texts, {
  id: 'balancer-recheck',
  code: 'N1',
  citation: cite('G-2.1', 'E-4.2.2.3'),
  stage: 'final',
  when: mayBeResidential,
  judge(trace) {
    const { facts } = trace;
    if (trace.need(balancing.measuredBy) !== 'balancer') return notApplicable(texts.say('noBalancer'));
    trace.needList(dwellings);
    needNoStrays(trace, rechecks);
    needWholeSchedule(trace);
    const { begun, failures, size } = survey(facts);
    trace.step(texts.say('recheckFailed'), failures);
    trace.step(texts.say('recheckSize'), size);
    trace.step(texts.say('rechecked'), begun.length);
    trace.note('own-reading', texts.say('reading.recheck'));
    if (begun.length < size) {
      trace.lack(texts.say('recheckMore', { count: size - begun.length }), { thingId: BUILDING, list: rechecks.kind });
    }
    const partial = begun.filter((home) => roomsLeft(facts, home).length > 0);
    const [row] = rowsOf(facts, rechecks, partial[0]);
    if (row) trace.lack(texts.say('recheckRooms', { names: nameHomes(facts, partial) }), { thingId: row.id });
    return judgeByDwelling(trace, rechecks, facts.list(rechecks), judgeRecheck);
  },
});
