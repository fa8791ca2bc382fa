import { quantity } from '../../../base/quantity.ts';
import type { Message } from '../../../base/messages.ts';
import type { Fields } from '../../../review/fields.ts';
import type { Form, ListUse, Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { Trace } from '../../../review/trace.ts';
import { calculationOf, titleOf } from '../common/chapter.ts';
import { proposeMonths, type MonthList } from '../common/month-rows.ts';
import { krTexts } from '../common/texts.ts';
import { zone, zones } from '../common/zones.ts';
import { boilerChapter, heatPumpChapter, lossesChapter, pumpsChapter } from './chapters.ts';
import * as circuits from './editor/circuits.ts';
import { circuitTexts } from './editor/circuits.texts.ts';
import * as generators from './editor/generators.ts';
import { generatorTexts } from './editor/generators.texts.ts';
import { proposeRows, type Numbered } from './editor/months.ts';
import { needPipeU } from './editor/read-circuits.ts';
import {
  heats,
  heatSystems,
  makesHotWater,
  standsAlone,
  system,
  typed,
  typedMonths,
  zoneSystems,
  type When,
} from './editor/systems.ts';
import { heatTexts as texts } from './editor/texts.ts';
import { stepTexts } from './method/texts.ts';
import { pipeUWmK } from './method/water.ts';
import { boilerWorkings, heatPumpWorkings, lossesWorkings, pumpWorkings, shareWorkings } from './workings.ts';

const form = (id: string, title: Message, fields: Fields, when: When): Form => ({
  id: `kr-heat-${id}`,
  title,
  fields: Object.values(fields),
  when,
});

const rowsOf = (rows: Numbered, when: When, columns: ListUse['fields']): ListUse => ({
  list: rows.list,
  fields: [...Object.values(rows.list.fields), ...columns],
  propose: proposeRows(rows),
  when,
});

const monthsOf = (list: MonthList, when: When): ListUse => ({
  list,
  fields: Object.values(list.fields),
  propose: proposeMonths(list),
  when,
});

const common = { screen: 'calculations', group: krTexts.say('group.systems'), per: heatSystems, ruleIds: [] } as const;
const anySystem =
  (when: When): When =>
  (facts) =>
    facts.list(heatSystems).some((thing) => when(facts.at(thing)));
const hasSystems = anySystem(() => true);

const systemsSheet: Worksheet = {
  ...common,
  id: 'kr-heat-systems',
  title: texts.say('title'),
  help: texts.say('help'),
  parts: [
    { list: heatSystems, fields: Object.values(system) },
    {
      list: zones,
      title: texts.say('zones'),
      help: texts.say('zones.help'),
      fields: [zone.name, ...Object.values(zoneSystems)],
    },
    { ...form('typed', texts.say('typed'), typed, standsAlone), help: texts.say('typed.help') },
    monthsOf(typedMonths, standsAlone),
  ],
  workings: shareWorkings,
};

const { pipe, pipes } = circuits;
const hasPipes: When = (facts) =>
  facts.list(pipes).length > 0 ||
  (circuits.hasWater(facts) && facts.get(circuits.water.hasOuterPipes) === true) ||
  (circuits.hasHotWaterCircuit(facts) && (facts.get(circuits.hotWater.piping) ?? 'none') !== 'none');

const usedU = {
  label: circuitTexts.say('usedU'),
  unit: 'W/mK',
  value(facts) {
    const uWmK = needPipeU(Trace.quiet(facts));
    return uWmK === undefined ? undefined : quantity(pipeUWmK({ uWmK }), 'W/mK');
  },
} satisfies NonNullable<ListUse['derived']>[number];

const lossesSheet: Worksheet = {
  ...common,
  id: lossesChapter.name,
  title: titleOf(lossesChapter),
  when: hasSystems,
  parts: [
    form('emission', circuitTexts.say('emission'), circuits.emission, circuits.hasHeatingCircuit),
    form('auxiliaries', circuitTexts.say('auxiliaries'), circuits.auxiliaries, circuits.hasHeatingCircuit),
    form('water', circuitTexts.say('water'), circuits.water, circuits.hasWater),
    form('hot-water', circuitTexts.say('hotWater'), circuits.hotWater, circuits.hasHotWaterCircuit),
    { list: pipes, fields: [pipe.circuit, pipe.length, pipe.place, pipe.ambient, pipe.u], when: hasPipes },
    {
      list: pipes,
      title: circuitTexts.say('insulation'),
      help: circuitTexts.say('insulation.help'),
      fields: [pipe.diameter, pipe.insulation, pipe.conductivity, pipe.hasFoil],
      derived: [usedU],
      when: (facts) => facts.list(pipes).some((row) => facts.at(row).get(pipe.u) === undefined),
    },
  ],
  workings: lossesWorkings,
};

const pumpsSheet: Worksheet = {
  ...common,
  id: pumpsChapter.name,
  title: titleOf(pumpsChapter),
  help: circuitTexts.say('pumps.help'),
  when: hasSystems,
  parts: [
    form('pump', circuitTexts.say('heatingPump'), circuits.heatingPump, circuits.hasWater),
    form('loop-pump', circuitTexts.say('loopPump'), circuits.loopPump, circuits.circulates),
  ],
  workings: pumpWorkings,
};

const boilerSheet: Worksheet = {
  ...common,
  id: boilerChapter.name,
  title: titleOf(boilerChapter),
  when: hasSystems,
  parts: [
    form('boiler', generatorTexts.say('boiler'), generators.boiler, generators.isBoiler),
    form('solar', generatorTexts.say('solar'), generators.solar, makesHotWater),
    monthsOf(generators.solarMonths, generators.hasTypedYield),
    rowsOf(generators.sunHours, generators.hasCollectorFormula, generators.sunColumns),
  ],
  workings: boilerWorkings,
};

const { isHeatPump, usesBins } = generators;
const pumpHeats: When = (facts) => isHeatPump(facts) && heats(facts);
const pumpTaps: When = (facts) => isHeatPump(facts) && makesHotWater(facts);
const needsWeather = anySystem(generators.usesWeather);

const heatPumpSheet: Worksheet = {
  ...common,
  id: heatPumpChapter.name,
  title: titleOf(heatPumpChapter),
  help: generatorTexts.say('heatPumps.help'),
  when: hasSystems,
  parts: [
    form('machine', generatorTexts.say('heatPump'), generators.heatPump, isHeatPump),
    form('rating', generatorTexts.say('rating'), generators.rating, pumpHeats),
    form('backup', generatorTexts.say('backup'), generators.backup, pumpHeats),
    {
      ...form('pump-hot-water', generatorTexts.say('hotWater'), generators.pumpHotWater, pumpTaps),
      help: generatorTexts.say('hotWater.help'),
    },
    {
      ...form('weather', generatorTexts.say('weather'), generators.weather, needsWeather),
      help: generatorTexts.say('weather.help'),
    },
    monthsOf(generators.classMonths, (facts) => needsWeather(facts) && !usesBins(facts)),
    {
      list: generators.bins,
      fields: [generators.bin.outdoor, ...generators.binColumns],
      when: (facts) => needsWeather(facts) && usesBins(facts),
    },
  ],
  workings: heatPumpWorkings,
};

export const heatingTopic: Topic = {
  texts: [texts, circuitTexts, generatorTexts, stepTexts],
  worksheets: [systemsSheet, lossesSheet, pumpsSheet, boilerSheet, heatPumpSheet],
  calculations: [
    calculationOf(lossesChapter),
    calculationOf(pumpsChapter),
    calculationOf(boilerChapter),
    calculationOf(heatPumpChapter),
  ],
};
