import type { Facts } from '../../../review/facts.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { calculationOf, workingOf } from '../common/chapter.ts';
import { proposeMonths } from '../common/month-rows.ts';
import { NO_MONTHS } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import { zone, zones } from '../common/zones.ts';
import { needClimate } from '../data/read.ts';
import { coolingFieldTexts } from './fields.texts.ts';
import {
  hasCoils,
  hasTower,
  hasWater,
  isTyped,
  losses,
  month,
  months,
  plant,
  pump,
  pumps,
  served,
  system,
  systems,
  tower,
  typed,
  zonesOf,
} from './fields.ts';
import { allOf, needCoolingSystem, needTypedZone } from './read.ts';
import { needServedZones } from './served.ts';
import { chillerChapter, coolingChapter, workCooling, type CoolingSteps } from './supply.ts';
import { coolingTexts as texts } from './texts.ts';

function work(trace: Trace, record: CoolingSteps): void {
  const { facts } = trace;
  const read = needCoolingSystem(trace, { withAuxiliaries: record.system !== undefined });
  const kind = facts.get(system.kind);
  // Only a condenser in the open air feels the weather.
  const climate = kind === 'room-unit' || kind === 'air-cooled' ? needClimate(trace) : { outdoorC: NO_MONTHS };
  const cooled = isTyped(facts)
    ? allOf([needTypedZone(trace)])
    : needServedZones(trace, zonesOf(facts), served.system, false);
  if (read && climate && cooled) workCooling(read, cooled, climate, record);
}

const hasLosses = (facts: Facts) => hasWater(facts) || hasCoils(facts);

export const coolingSheet: Worksheet = {
  id: 'kr-cooling',
  screen: 'calculations',
  group: krTexts.say('group.systems'),
  title: texts.say('sheet'),
  help: texts.say('sheet.help'),
  per: systems,
  ruleIds: [],
  parts: [
    { list: systems, fields: Object.values(system) },
    { list: zones, title: texts.say('form.zones'), fields: [zone.name, served.system, served.cooledBy] },
    { id: 'kr-cooling-plant', title: texts.say('form.plant'), fields: Object.values(plant) },
    { id: 'kr-cooling-tower', title: texts.say('form.tower'), when: hasTower, fields: Object.values(tower) },
    { id: 'kr-cooling-losses', title: texts.say('form.losses'), when: hasLosses, fields: Object.values(losses) },
    { list: pumps, when: hasWater, fields: Object.values(pump) },
    { id: 'kr-cooling-typed', title: texts.say('form.typed'), when: isTyped, fields: Object.values(typed) },
    { list: months, when: isTyped, fields: Object.values(month), propose: proposeMonths(months) },
  ],
  workings: (facts) =>
    facts.holder(systems.kind)
      ? [
          workingOf(coolingChapter, facts, (trace, steps) => work(trace, { system: steps })),
          workingOf(chillerChapter, facts, (trace, steps) => work(trace, { generator: steps })),
        ]
      : [],
};

export const coolingTopic: Topic = {
  texts: [texts, coolingFieldTexts],
  worksheets: [coolingSheet],
  calculations: [calculationOf(coolingChapter), calculationOf(chillerChapter)],
};
