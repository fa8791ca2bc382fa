import { isSame, quantity } from '../../../../../base/quantity.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../../review/fields.ts';
import type { Verdict } from '../../../../../review/result.ts';
import type { Trace } from '../../../../../review/trace.ts';
import { compare, incomplete } from '../../../../../review/verdicts.ts';
import { labelRow, nameSome, perProject, placed } from '../../../field-tests/by-dwelling.ts';
import { room, rooms } from '../../../field-tests/ventilation/fields.ts';
import { energyStarToleranceCfm } from '../../../field-tests/ventilation/method.ts';
import { roomOf, type Room, type Stage } from '../../../field-tests/ventilation/rooms.ts';
import { spaceAir } from '../../hvac/design/ventilation.ts';
import { commonSpaces } from '../../lists.ts';
import { within, worstOf, type Figures } from '../limits.ts';
import { fieldChecklistTexts as texts } from './texts.ts';

// Flows are measured by room, under Site tests. Items 7.3 and 8.3 add up the rooms of each common space.

const cfm = (value: number) => quantity(value, 'cfm');

export const space = defineFields(texts, commonSpaces.kind, {
  outdoorShare: field.number('percent', { above: 0, max: 100 }),
  byExhaust: field.yesNo(),
  requiredExhaust: field.number('cfm', { min: 0 }),
});

const commonRooms = perProject((facts) => {
  const spaceIds = new Set(facts.list(commonSpaces).map(({ id }) => id));
  const all = placed(facts, rooms).common.map(roomOf);
  const spaceIdOf = ({ row }: Room) => readField(row, room.space) ?? '';
  return { bySpace: Map.groupBy(all, spaceIdOf), loose: all.filter((one) => !spaceIds.has(spaceIdOf(one))) };
});

const nameRooms = (facts: Facts, some: readonly Room[]) => nameSome(some, ({ row }) => labelRow(facts, rooms, row));

/** A room in no space would be missing from a total. */
export function needRoomsInSpaces(trace: Trace): Verdict | undefined {
  const { loose } = commonRooms(trace.facts);
  if (!loose[0]) return undefined;
  const text = texts.say('space.loose', { names: nameRooms(trace.facts, loose) });
  trace.lack(text, { thingId: loose[0].row.id, key: room.space.key });
  return incomplete(text);
}

function roomsHere({ facts }: Trace, stream: Room['stream']): Room[] {
  const own = commonRooms(facts).bySpace.get(facts.thing?.id ?? '') ?? [];
  return own.filter((one) => one.stream === stream);
}

const totalCfm = (some: readonly Room[], stage: Stage) => some.reduce((sum, one) => sum + (one[stage] ?? 0), 0);

/** Why these rooms give no total yet. A space that needs no air needs no room. */
function findGap(trace: Trace, counted: readonly Room[], neededCfm: number): Verdict | undefined {
  const unknown = [...roomsHere(trace, undefined), ...counted.filter(({ measured }) => measured === undefined)];
  if (unknown.length > 0) return incomplete(texts.say('space.unmeasured', { names: nameRooms(trace.facts, unknown) }));
  const isEmpty = counted.length === 0 && neededCfm > 0;
  return needRoomsInSpaces(trace) ?? (isEmpty ? incomplete(texts.say('space.noRooms')) : undefined);
}

export const outdoorAir: Figures = {
  fields: [spaceAir.spaceDesignFlow, spaceAir.spaceRequiredFlow],
  optionalFields: [space.outdoorShare, space.byExhaust],
  judge(trace) {
    const rates = trace.needAll({ design: spaceAir.spaceDesignFlow, required: spaceAir.spaceRequiredFlow });
    if (!rates) return incomplete();
    const { design, required } = rates;
    const counted = roomsHere(trace, trace.optional(space.byExhaust) ? 'exhaust' : 'supply');
    const gap = findGap(trace, counted, Math.max(design, required));
    if (gap) return gap;

    const share = (trace.optional(space.outdoorShare) ?? 100) / 100;
    const measured = cfm(share * totalCfm(counted, 'measured'));
    const tolerance = energyStarToleranceCfm(design);
    const verdict = worstOf(
      within(measured, Math.max(0, design - tolerance), design + tolerance),
      compare(measured, '>=', cfm(required)),
    );
    const ofRooms = share * totalCfm(counted, 'design');
    if (isSame(ofRooms, design) || counted.some((one) => one.design === undefined)) return verdict;
    return { ...verdict, summary: texts.say('space.designDiffers', { rooms: cfm(ofRooms), report: cfm(design) }) };
  },
};

export const exhaustAir: Figures = {
  fields: [space.requiredExhaust],
  judge(trace) {
    const required = trace.need(space.requiredExhaust);
    if (required === undefined) return incomplete();
    // ASHRAE 62.1 has one rate for continuous exhaust and another for intermittent, so the two are not added.
    const streams = [roomsHere(trace, 'exhaust'), roomsHere(trace, 'intermittent')];
    const measured = Math.max(...streams.map((some) => totalCfm(some, 'measured')));
    return findGap(trace, streams.flat(), required) ?? compare(cfm(measured), '>=', cfm(required));
  },
};
