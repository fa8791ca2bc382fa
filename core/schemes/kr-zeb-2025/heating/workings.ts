// Each chapter's working for the system on show. It reads no more than that chapter needs.

import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import type { Steps, Working } from '../../../review/working.ts';
import { needZoneNeeds } from '../chain/read.ts';
import { workingOf } from '../common/chapter.ts';
import { addMonths, byMonth, NO_MONTHS, yearOf } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import type { ZoneNeed } from '../common/types.ts';
import { zones } from '../common/zones.ts';
import { needClimate } from '../data/read.ts';
import { boilerChapter, heatPumpChapter, lossesChapter, pumpsChapter } from './chapters.ts';
import { circulates, hasWater } from './editor/circuits.ts';
import { isHeatPump, rating } from './editor/generators.ts';
import {
  needCirculationPump,
  needHeatingCircuit,
  needHeatingPump,
  needHotWaterCircuit,
} from './editor/read-circuits.ts';
import { needGenerator, needSolar } from './editor/read-generators.ts';
import { needTypedZone } from './editor/read-typed.ts';
import { heats, isOutputTyped, makesHotWater, standsAlone } from './editor/systems.ts';
import { heatTexts as texts } from './editor/texts.ts';
import { generate, type Loads } from './method/generation.ts';
import { heatingLosses, isHeated } from './method/heating-losses.ts';
import { hotWaterLosses, isTapped } from './method/hot-water-losses.ts';
import { circulationPumpKwh, heatingPumpKwh } from './method/pumps.ts';
import { solarHeat } from './method/solar.ts';
import { needHeatSystem, zoneIdsOf } from './read.ts';
import { heatSupply, outdoorsOf, zonesNamed } from './supply.ts';

const worked = (...given: Parameters<typeof workingOf>): Working[] => [workingOf(...given)];

function needZones(trace: Trace): ZoneNeed[] | undefined {
  if (!standsAlone(trace.facts))
    return needZoneNeeds(trace, [...zoneIdsOf(trace, 'heating'), ...zoneIdsOf(trace, 'hot-water')]);
  const zone = needTypedZone(trace);
  return zone && [zone];
}

function needLosses(trace: Trace, steps?: Steps) {
  const [needs, climate] = [needZones(trace), needClimate(trace)];
  const heating = heats(trace.facts) ? needHeatingCircuit(trace) : null;
  const hotWater = makesHotWater(trace.facts) ? needHotWaterCircuit(trace) : null;
  if (!needs || !climate || heating === undefined || hotWater === undefined) return undefined;
  const heated = zonesNamed(zoneIdsOf(trace, 'heating'), needs).filter(isHeated);
  const tapped = zonesNamed(zoneIdsOf(trace, 'hot-water'), needs).filter(isTapped);
  return {
    heating: heating && heated.length > 0 ? heatingLosses(heating, heated, outdoorsOf(climate), steps) : undefined,
    hotWater: hotWater && tapped.length > 0 ? hotWaterLosses(hotWater, tapped, outdoorsOf(climate), steps) : undefined,
  };
}

function needLoads(trace: Trace): Loads | undefined {
  if (!isOutputTyped(trace.facts)) return needLosses(trace);
  const zone = needTypedZone(trace);
  if (!zone) return undefined;
  const [flowC, returnC] = [trace.optional(rating.supply), trace.optional(rating.returnWater)];
  const water =
    flowC && returnC ? { flowC: byMonth(() => flowC), returnC: byMonth(() => Math.min(flowC, returnC)) } : undefined;
  return {
    heating: zone.heating && { outputKwh: zone.heating.kwh, hours: zone.heating.hours, water },
    hotWater: zone.hotWaterKwh && { outputKwh: zone.hotWaterKwh, useDays: zone.schedule.useDays },
  };
}

function workGenerator(trace: Trace, steps: Steps): void {
  const [loads, generator] = [needLoads(trace), needGenerator(trace)];
  const solar = makesHotWater(trace.facts) ? needSolar(trace) : null;
  const outdoorC = isHeatPump(trace.facts) && heats(trace.facts) ? needClimate(trace)?.outdoorC : NO_MONTHS;
  if (!loads || !generator || !outdoorC || solar === undefined) return;
  generate(
    generator,
    { ...loads, hotWater: loads.hotWater && { ...loads.hotWater, solar: solar ?? undefined } },
    outdoorC,
    steps,
  );
}

export const lossesWorkings = (facts: Facts) =>
  worked(lossesChapter, facts, (trace, steps) => {
    if (isOutputTyped(facts)) steps.note('information', texts.say('needs'));
    else needLosses(trace, steps);
  });

export function pumpWorkings(facts: Facts): Working[] {
  if (!hasWater(facts) && !circulates(facts)) return [];
  return worked(pumpsChapter, facts, (trace, steps) => {
    const losses = needLosses(trace);
    const heating = hasWater(facts) ? needHeatingPump(trace) : null;
    const circulation = circulates(facts) ? needCirculationPump(trace) : null;
    if (heating === undefined || circulation === undefined) return;
    if (heating && losses?.heating) heatingPumpKwh(heating, losses.heating, steps);
    if (circulation && losses?.hotWater) circulationPumpKwh(circulation, losses.hotWater, steps);
  });
}

export function boilerWorkings(facts: Facts): Working[] {
  if (!isHeatPump(facts)) return worked(boilerChapter, facts, workGenerator);
  if (!makesHotWater(facts)) return [];
  return worked(boilerChapter, facts, (trace, steps) => {
    const solar = needSolar(trace);
    const load = solar === null ? undefined : needLoads(trace)?.hotWater;
    if (solar && load) solarHeat(solar, load, steps);
  });
}

export const heatPumpWorkings = (facts: Facts) =>
  isHeatPump(facts) ? worked(heatPumpChapter, facts, workGenerator) : [];

export function shareWorkings(facts: Facts): Working[] {
  if (standsAlone(facts)) return [];
  return worked({ code: 'A.1', title: texts.say('shares') }, facts, (trace, steps) => {
    const [needs, climate, system] = [needZones(trace), needClimate(trace), needHeatSystem(trace)];
    if (!needs || !climate || !system) return;
    for (const service of heatSupply(system, needs, climate).services) {
      const thing = facts.project.things.get(service.zoneId);
      const label = within(thing && labelThing(facts.project, zones, thing), krTexts.say(`use.${service.use}`));
      const deliveredKwh = addMonths(Object.values(service.deliveredKwh));
      const [need, losses, auxiliary] = [service.needKwh, service.lossesKwh, service.auxiliaryKwh].map((kwh) =>
        quantity(yearOf(kwh), 'kWh-heat'),
      );
      if (need && losses && auxiliary) steps.add(label, texts.say('share', { need, losses, auxiliary }));
      steps.sums(texts.say('delivered', { service: label }), 'kWh-heat', deliveredKwh);
    }
  });
}
