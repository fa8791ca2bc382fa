import type { Facts } from '../../../review/facts.ts';
import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import type { Trace } from '../../../review/trace.ts';
import { calculationOf, workingOf } from '../common/chapter.ts';
import { proposeMonths } from '../common/month-rows.ts';
import { krTexts } from '../common/texts.ts';
import { zone, zones } from '../common/zones.ts';
import { allOf } from '../cooling/read.ts';
import { needServedZones } from '../cooling/served.ts';
import { needClimate } from '../data/read.ts';
import { airChapter, fansChapter, moistAirChapter } from './chapters.ts';
import { airFieldTexts } from './fields.texts.ts';
import {
  control,
  dries,
  ducts,
  fans,
  flows,
  handler,
  handlers,
  hasFrostHeater,
  humidifier,
  isTyped,
  month,
  months,
  preheating,
  served,
  typed,
  zonesOf,
} from './fields.ts';
import type { AiredZone, Weather } from './input.ts';
import { needAirUnit, needTypedZone } from './read-unit.ts';
import { needAirHandler } from './read.ts';
import { treatAir, workAir } from './supply.ts';
import { airTexts as texts } from './texts.ts';

function work<Unit>(
  trace: Trace,
  unit: Unit | undefined,
  compute: (unit: Unit, zones: readonly AiredZone[], climate: Weather) => unknown,
): void {
  const { facts } = trace;
  const climate = needClimate(trace);
  const aired = isTyped(facts)
    ? allOf([needTypedZone(trace)])
    : needServedZones(trace, zonesOf(facts), served.handler, true);
  if (unit && climate && aired) compute(unit, aired, climate);
}

const hasMonths = (facts: Facts) => isTyped(facts) || hasFrostHeater(facts) || dries(facts);

export const airSheet: Worksheet = {
  id: 'kr-air-handlers',
  screen: 'calculations',
  group: krTexts.say('group.systems'),
  title: texts.say('sheet'),
  help: texts.say('sheet.help'),
  per: handlers,
  ruleIds: [],
  parts: [
    { list: handlers, fields: Object.values(handler) },
    { list: zones, title: texts.say('form.zones'), fields: [zone.name, served.handler] },
    { id: 'kr-handler-flows', title: texts.say('form.flows'), fields: Object.values(flows) },
    { id: 'kr-handler-ducts', title: texts.say('form.ducts'), fields: Object.values(ducts) },
    { id: 'kr-handler-preheating', title: texts.say('form.preheating'), fields: Object.values(preheating) },
    { id: 'kr-handler-supply-fan', title: texts.say('supply'), fields: Object.values(fans.supply) },
    { id: 'kr-handler-extract-fan', title: texts.say('extract'), fields: Object.values(fans.extract) },
    { id: 'kr-handler-control', title: texts.say('form.control'), fields: Object.values(control) },
    { id: 'kr-handler-humidifier', title: texts.say('form.humidifier'), fields: Object.values(humidifier) },
    { id: 'kr-handler-typed', title: texts.say('form.typed'), when: isTyped, fields: Object.values(typed) },
    { list: months, when: hasMonths, fields: Object.values(month), propose: proposeMonths(months) },
  ],
  workings: (facts) =>
    facts.holder(handlers.kind)
      ? [
          workingOf(airChapter, facts, (trace, air) =>
            work(trace, needAirUnit(trace), (...given) => treatAir(...given, { air })),
          ),
          workingOf(fansChapter, facts, (trace, steps) =>
            work(trace, needAirHandler(trace), (...given) => workAir(...given, { fans: steps })),
          ),
        ]
      : [],
};

export const airTopic: Topic = {
  texts: [texts, airFieldTexts],
  worksheets: [airSheet],
  calculations: [calculationOf(airChapter), calculationOf(fansChapter), calculationOf(moistAirChapter)],
};
