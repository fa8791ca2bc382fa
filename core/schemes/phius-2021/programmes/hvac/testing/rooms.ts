import { quantity } from '../../../../../base/quantity.ts';
import { verbatim } from '../../../../../base/texts.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { field, readField } from '../../../../../review/fields.ts';
import { BUILDING, type Thing } from '../../../../../review/project.ts';
import { judgeRows } from '../../../../../review/rows.ts';
import type { ListUse } from '../../../../../review/scheme.ts';
import { Trace } from '../../../../../review/trace.ts';
import { incomplete, notApplicable } from '../../../../../review/verdicts.ts';
import { someOf } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { designRoom, designRooms, roomsOfPlan } from '../design/ducts.ts';
import { between, type Judge, type Reading } from '../judges.ts';
import { linked, rowsNaming } from '../links.ts';
import { hvacTexts as texts } from '../texts.ts';
import { mayBeDucted, system, testedSystems } from './systems.ts';

const ROOM_TOLERANCE = { share: 0.2, cfm: 25 };

export const measuredRooms = namedList('phius-hvac-room-flow');
const { testedSystem } = blanks(measuredRooms.kind, { testedSystem: field.reference(() => testedSystems) });
const readingsOf = rowsNaming(measuredRooms, testedSystem);

const nameOf = (room: Thing | undefined) => readField(room, designRoom.name)?.trim().toLowerCase();
const plannedRooms = (ofSystem: Facts) => roomsOfPlan(ofSystem, linked(ofSystem, system.plan));

/** The room of the same name in the unit plan of the row's system. */
function plannedRoom(row: Facts): Thing | undefined {
  const [tested, name] = [linked(row, testedSystem), nameOf(row.thing)];
  return tested && name ? plannedRooms(row.at(tested)).find((room) => nameOf(room) === name) : undefined;
}

function unmeasuredRooms(ofSystem: Facts): string[] {
  const measured = new Set(readingsOf(ofSystem, ofSystem.thing).map(nameOf));
  return plannedRooms(ofSystem).flatMap((room) =>
    measured.has(nameOf(room)) ? [] : (readField(room, designRoom.name) ?? []),
  );
}

export const measuredRoom = {
  testedSystem,
  ...measuredRooms.fields,
  ...blanks(measuredRooms.kind, {
    roomMeasuredFlow: field.number('cfm', { min: 0 }),
    unplannedFlow: field.number('cfm', { min: 0, when: (facts) => !plannedRoom(facts) }),
  }),
};

const designFlow: Reading = (row) => {
  const planned = plannedRoom(row.facts);
  return planned ? row.at(designRooms, planned).need(designRoom.roomDesignFlow) : row.need(measuredRoom.unplannedFlow);
};

const judgeRoom: Judge = (row) => {
  const [measured, design] = [row.need(measuredRoom.roomMeasuredFlow), designFlow(row)];
  if (measured === undefined || design === undefined) return incomplete();
  const tolerance = Math.max(ROOM_TOLERANCE.share * design, ROOM_TOLERANCE.cfm);
  return between(measured, design - tolerance, design + tolerance, 'cfm');
};

/** Of one system. Every room of its unit plan has to be measured. */
export const judgeRooms: Judge = (trace) => {
  const things = readingsOf(trace.facts, trace.facts.thing);
  const verdict = things.length > 0 ? judgeRows(trace, measuredRooms, judgeRoom, { things }) : undefined;
  const rooms = unmeasuredRooms(trace.facts).map(verbatim);
  if (verdict && (verdict.outcome === 'fail' || rooms.length === 0)) return verdict;
  trace.lack(measuredRooms.title, { thingId: BUILDING, list: measuredRooms.kind });
  return incomplete(verdict ? texts.say('says.roomsLeft', { rooms }) : texts.say('says.noRoomReadings'));
};

/** Where balancing is only recommended, its report may be taken as read. */
export const judgeRoomsIfEntered: Judge = (trace) =>
  readingsOf(trace.facts, trace.facts.thing).length > 0
    ? judgeRooms(trace)
    : notApplicable(texts.say('says.noRoomReadings'));

export const measuredRoomsGrid: ListUse = {
  list: measuredRooms,
  when: someOf(testedSystems, mayBeDucted),
  fields: Object.values(measuredRoom),
  derived: [
    {
      label: designRoom.roomDesignFlow.label,
      unit: 'cfm',
      value(facts) {
        const cfm = designFlow(Trace.quiet(facts));
        return cfm === undefined ? undefined : quantity(cfm, 'cfm');
      },
    },
  ],
  verdict: judgeRoom,
  carried: [testedSystem],
  propose: {
    label: texts.say('sheet.addRooms'),
    when: (facts) => facts.list(testedSystems).some((tested) => unmeasuredRooms(facts.at(tested)).length > 0),
    add(draft, facts) {
      for (const tested of facts.list(testedSystems)) {
        for (const name of unmeasuredRooms(facts.at(tested))) {
          draft.set(draft.add(measuredRooms), measuredRoom, { name, testedSystem: tested.id });
        }
      }
    },
  },
};
