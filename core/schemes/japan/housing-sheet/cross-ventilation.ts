import { meets } from '../../../base/quantity.ts';
import { baseTexts } from '../../../base/texts.ts';
import { readField } from '../../../review/fields.ts';
import { labelThing } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import { cooling, room, rooms, SCHEME_ID } from './fields.ts';
import { sheetTexts as texts } from './texts.ts';

export type RoomGroup = 'ldk' | 'other';

/** An opening that is left blank is not there. */
function needCrossed(trace: Trace): boolean | undefined {
  const needed = trace.needAll({ group: room.group, areaM2: room.area, firstM2: room.first });
  const [secondM2, adjoiningM2, betweenM2] = [room.second, room.adjoining, room.between].map((one) =>
    trace.optional(one),
  );
  if (!needed) return undefined;
  const { areaM2, firstM2 } = needed;
  const isOneIn = (parts: number, openingM2 = 0) => meets(openingM2 * parts, '>=', areaM2);
  return (
    (isOneIn(35, firstM2) && isOneIn(35, secondM2)) ||
    (isOneIn(20, firstM2) && isOneIn(20, adjoiningM2) && isOneIn(50, betweenM2))
  );
}

export function judgeRoom(trace: Trace): Verdict {
  const isCrossed = needCrossed(trace);
  if (isCrossed === undefined) return incomplete();
  return isCrossed ? pass(texts.say('room.crossed')) : fail(texts.say('room.notCrossed'));
}

/** A claim counts only if every room of the group bears it out. */
export function needCrossVentilation(trace: Trace, wanted: RoomGroup): boolean | undefined {
  const isClaimed = trace.need(wanted === 'ldk' ? cooling.claimsLdkCross : cooling.claimsOtherCross);
  if (!isClaimed) return isClaimed;
  const group = texts.say(`jp-sheet-room.group.${wanted}`);
  const members = trace.facts.list(rooms).filter((thing) => (readField(thing, room.group) ?? wanted) === wanted);
  if (members.length === 0) trace.lack(texts.say('rooms.lacking', { group }), { thingId: SCHEME_ID, list: rooms.kind });
  const findings = members.map((thing) => needCrossed(trace.at(rooms, thing)));
  if (members.length === 0 || findings.includes(undefined)) return undefined;
  const short = members.filter((_, at) => !findings[at]).map((thing) => labelThing(trace.facts.project, rooms, thing));
  if (short.length > 0) trace.note('warning', texts.say('rooms.tooSmall', { group, rooms: short }));
  trace.step(texts.say('rooms.step', { group }), baseTexts.say(short.length === 0 ? 'yes' : 'no'));
  return short.length === 0;
}
