import { dwelling, dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Topic } from '../../../../review/topic.ts';
import type { Trace } from '../../../../review/trace.ts';
import { hasParts, mayBeModelled, mayBeResidential } from '../../fields.ts';
import { inspector } from '../../process/inspector.fields.ts';
import { part, parts } from '../../scopes/part-fields.ts';
import { climate } from '../../site-facts.ts';
import { defineForm, defineSheet } from '../declare.ts';
import { fieldTestTexts } from '../texts.ts';
import { worstOf } from '../verdicts.ts';
import { judgePartModel, MODEL_RULES, prescriptiveFanRule } from './as-built-rules.ts';
import { DWELLING_COLUMNS, MEASURED_TOTALS, RECHECK_COLUMNS, ROOM_COLUMNS, VENTILATOR_COLUMNS } from './columns.ts';
import { COMMISSIONING_RULES, judgeVentilator } from './commissioning-rules.ts';
import { capacityRule, frostRule, INTAKE_RULES, judgeFrost, judgeIntake } from './equipment-rules.ts';
import { ventilationFieldTexts as texts } from './fields.texts.ts';
import * as fields from './fields.ts';
import { hasRoomsToAdd, proposeRooms, proposeVentilators } from './propose.ts';
import { dwellingRateRule, judgeDwellingRate, rateRule } from './rate-rules.ts';
import { hasRechecksToAdd, judgeRecheck, proposeRechecks, recheckRule } from './recheck.ts';
import * as roomRules from './room-rules.ts';
import { ventilationRuleTexts } from './rules.texts.ts';
import { hasUnservedHomes } from './ventilators.ts';

const { room, ventilator, ventilatorType: type, recheck, balancing, energyStarRate } = fields;
const group = fieldTestTexts.say('group.ventilation');

const DESIGN_RULES = [rateRule, ...INTAKE_RULES, capacityRule];
const ROOM_RULES = [
  roomRules.designExhaustRule,
  roomRules.measuredExhaustRule,
  roomRules.energyStarKitchenRule,
  roomRules.roomFlowsRule,
  roomRules.energyStarCommonRule,
];
const DWELLING_RULES = [dwellingRateRule, roomRules.energyStarDwellingRule];

const designSheet = defineSheet(texts, 'ventilators', group, {
  parts: [
    {
      list: fields.ventilatorTypes,
      fields: [type.name, type.filter, type.toContaminant, type.toOutlet, type.boostFlow],
      verdict: judgeIntake,
    },
    {
      list: fields.ventilators,
      fields: [
        ventilator.name,
        ventilator.dwelling,
        ventilator.serves,
        ventilator.part,
        ventilator.type,
        ventilator.designSupply,
        ventilator.designExhaust,
      ],
      carried: [ventilator.part, ventilator.type],
      propose: { label: texts.say('propose.ventilators'), when: hasUnservedHomes, add: proposeVentilators },
    },
    defineForm(texts, 'ventilation-layout', Object.values(fields.layout)),
  ],
  rules: DESIGN_RULES,
});

const frostSheet = defineSheet(texts, 'frost', group, {
  parts: [
    defineForm(texts, 'frost-climate', [climate.designTemperature996]),
    {
      list: fields.ventilatorTypes,
      fields: [
        type.name,
        type.frost,
        type.leastTemperature,
        type.requiredFlow,
        type.onTime,
        type.cycle,
        type.effectiveness,
      ],
      verdict: judgeFrost,
    },
  ],
  rules: [frostRule],
});

const roomSheet = defineSheet(texts, 'room-flows', group, {
  parts: [
    {
      list: fields.rooms,
      fields: [room.dwelling, room.name, room.kind, room.design, room.measured, room.volume],
      derived: ROOM_COLUMNS,
      verdict: roomRules.judgeRoom,
      carried: [room.dwelling],
      propose: { label: texts.say('propose.rooms'), when: hasRoomsToAdd, add: proposeRooms },
    },
  ],
  rules: ROOM_RULES,
});

const spaceSheet = defineSheet(texts, 'space-rooms', group, {
  when: fields.hasCommonSpaces,
  parts: [
    {
      list: fields.rooms,
      when: fields.hasCommonSpaces,
      title: texts.say('grid.spaces'),
      help: texts.say('grid.spaces.help'),
      fields: [room.dwelling, room.name, room.space],
    },
  ],
  rules: [{ id: 'energy-star-common-spaces' }],
});

function judgeDwelling(home: Trace): Verdict {
  const byPhius = judgeDwellingRate(home);
  if (!fields.mayHaveEnergyStarDwellings(home.facts)) return byPhius;
  const byEnergyStar = roomRules.judgeEnergyStarDwelling(home);
  return home.facts.shows(dwellingRateRule) ? worstOf(byPhius, byEnergyStar) : byEnergyStar;
}

const dwellingSheet = defineSheet(texts, 'dwelling-flows', group, {
  when: mayBeResidential,
  parts: [
    {
      list: dwellings,
      when: mayBeResidential,
      title: texts.say('grid.totals'),
      fields: [dwelling.name, energyStarRate.floorArea],
      derived: DWELLING_COLUMNS,
      verdict: judgeDwelling,
    },
    defineForm(texts, 'ventilation-code', [energyStarRate.codeCapsRate]),
  ],
  rules: DWELLING_RULES,
});

const commissioningSheet = defineSheet(texts, 'commissioning', group, {
  parts: [
    defineForm(texts, 'commissioning-record', Object.values({ ...fields.commissioning, ...balancing }), [
      { label: inspector.name.label, value: (facts) => facts.get(inspector.name) },
    ]),
    {
      list: fields.ventilators,
      fields: [
        ventilator.name,
        ventilator.dwelling,
        ventilator.supply,
        ventilator.exhaust,
        ventilator.power,
        ventilator.netPressure,
      ],
      title: texts.say('grid.measured'),
      derived: VENTILATOR_COLUMNS,
      verdict: judgeVentilator,
    },
  ],
  rules: [...COMMISSIONING_RULES, prescriptiveFanRule],
});

const hasBalancer = (facts: Facts) => mayBeResidential(facts) && facts.get(balancing.measuredBy) === 'balancer';

const recheckSheet = defineSheet(texts, 'rechecks', group, {
  when: hasBalancer,
  parts: [
    {
      list: fields.rechecks,
      when: hasBalancer,
      fields: Object.values(recheck),
      derived: RECHECK_COLUMNS,
      verdict: judgeRecheck,
      carried: [recheck.dwelling],
      propose: { label: texts.say('propose.rechecks'), when: hasRechecksToAdd, add: proposeRechecks },
    },
  ],
  rules: [recheckRule],
});

const modelSheet = defineSheet(texts, 'as-built-ventilation', group, {
  when: mayBeModelled,
  parts: [
    defineForm(texts, 'model-ventilation', Object.values(fields.asBuilt), MEASURED_TOTALS),
    {
      list: parts,
      when: hasParts,
      title: texts.say('grid.models'),
      fields: [part.name, ...Object.values(fields.asBuiltPart)],
      derived: MEASURED_TOTALS,
      verdict: judgePartModel,
    },
  ],
  rules: MODEL_RULES,
});

const RULES = [...DESIGN_RULES, frostRule, ...DWELLING_RULES, ...ROOM_RULES, ...COMMISSIONING_RULES, ...MODEL_RULES];

export const ventilationTopic: Topic = {
  texts: [texts, ventilationRuleTexts],
  rules: [...RULES.toSorted((a, b) => a.code.localeCompare(b.code)), recheckRule, prescriptiveFanRule],
  worksheets: [
    designSheet,
    frostSheet,
    roomSheet,
    spaceSheet,
    dwellingSheet,
    commissioningSheet,
    recheckSheet,
    modelSheet,
  ],
  reports: [
    {
      id: 'phius-ventilation-commissioning',
      title: texts.say('report'),
      worksheets: [commissioningSheet, roomSheet, dwellingSheet, recheckSheet, designSheet],
    },
  ],
};
