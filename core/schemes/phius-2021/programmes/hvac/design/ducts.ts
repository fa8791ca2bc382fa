import { isSame, quantity } from '../../../../../base/quantity.ts';
import { field } from '../../../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../../../review/project.ts';
import type { Worksheet } from '../../../../../review/scheme.ts';
import { computed, fail, incomplete, pass } from '../../../../../review/verdicts.ts';
import { housingOf } from '../../../site-facts.ts';
import { schemeTexts } from '../../../texts.ts';
import { mayBeOnTrack, mayFollowMultifamily } from '../../programme.ts';
import { all, is, not } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { larger, read, type Judge } from '../judges.ts';
import { blank, box, data, derived, from, orNa, under } from '../lines.ts';
import { rowsNaming } from '../links.ts';
import { hvacTexts as texts } from '../texts.ts';
import { mayHaveDuctedDwellings, unitPlans } from './scope.ts';

const methods = blanks(REVIEW, { ductMethod: field.choice(['manual-d', 'other']), roomsOnSheet: field.yesNo() });
const areRoomsOnSheet = is(methods.roomsOnSheet, true);

export const ductMethod = {
  ...methods,
  ...blanks(REVIEW, { otherDuctMethod: field.text({ when: is(methods.ductMethod, 'other') }) }),
};

const judgeMethod: Judge = (trace) =>
  trace.need(methods.ductMethod) === 'other' && housingOf(trace.facts) === 'townhome'
    ? fail(texts.say('says.needsManualD'))
    : pass();

export const DUCT_METHOD_LINES = [
  ...from('5.1', box('ductDesign', { fields: [methods.ductMethod, ductMethod.otherDuctMethod], judge: judgeMethod })),
  ...under('5.2', blank(methods.roomsOnSheet), box('roomSheet', { document: true, when: areRoomsOnSheet })),
];

const flows = blanks(unitPlans.kind, {
  coolingFanFlow: field.number('cfm', { min: 0 }),
  heatingFanFlow: field.number('cfm', { min: 0 }),
});

export const planFan = {
  ...flows,
  ...blanks(unitPlans.kind, {
    coolingFanSpeed: field.text({ when: not(is(flows.coolingFanFlow, 0)) }),
    heatingFanSpeed: field.text({ when: not(is(flows.heatingFanFlow, 0)) }),
    designPressure: field.number('inH2O', { min: 0 }),
  }),
};

export const higherFanFlow = larger(read(planFan.coolingFanFlow), read(planFan.heatingFanFlow));

export const designRooms = namedList('phius-hvac-room');
export const designRoom = {
  ...blanks(designRooms.kind, { plan: field.reference(() => unitPlans) }),
  ...designRooms.fields,
  ...blanks(designRooms.kind, { roomDesignFlow: field.number('cfm', { min: 0 }) }),
};
export const roomsOfPlan = rowsNaming(designRooms, designRoom.plan);

/** The form says that the rooms "should" add up to the fan's flow, so a difference is only pointed out. */
const judgeRoomTotal: Judge = (trace) => {
  const rooms = roomsOfPlan(trace.facts, trace.facts.thing);
  if (rooms.length === 0) {
    trace.lack(designRooms.title, { thingId: BUILDING, list: designRooms.kind });
    return incomplete(texts.say('says.noDesignRooms'));
  }
  const total = rooms.reduce(
    (cfm, room) => cfm + (trace.at(designRooms, room).need(designRoom.roomDesignFlow) ?? 0),
    0,
  );
  const fan = higherFanFlow(trace);
  if (fan === undefined || trace.record.missing.size > 0) return incomplete();
  const summary = isSame(total, fan) ? undefined : texts.say('says.roomsDiffer', { fan: quantity(fan, 'cfm') });
  return { ...computed(quantity(total, 'cfm')), summary };
};

// One list of plans serves ventilation and ducts, and a plan may have no ducts.
export const PLAN_DUCT_LINES = [
  ...from('5.2', data('fanFlows', Object.values(flows))),
  ...under(
    '5.2',
    data('fanSpeeds', [planFan.coolingFanSpeed, planFan.heatingFanSpeed]),
    blank(planFan.designPressure),
    derived('roomTotal', judgeRoomTotal, { when: not(areRoomsOnSheet) }),
  ),
].map(orNa);

const mayListRooms = all(mayFollowMultifamily, mayBeOnTrack('b'), mayHaveDuctedDwellings, not(areRoomsOnSheet));

export const designRoomsWorksheet: Worksheet = {
  id: 'phius-hvac-rooms',
  screen: 'calculations',
  group: schemeTexts.say('group.design'),
  title: texts.say('sheet.rooms'),
  help: texts.say('sheet.rooms.help'),
  when: mayListRooms,
  parts: [{ list: designRooms, when: mayListRooms, fields: Object.values(designRoom), carried: [designRoom.plan] }],
  ruleIds: [],
};
