import { readField } from '../../../review/fields.ts';
import { labelThing, within } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import { zones } from '../common/zones.ts';
import { circulates, hasWater } from './editor/circuits.ts';
import {
  needCirculationPump,
  needHeatingCircuit,
  needHeatingPump,
  needHotWaterCircuit,
} from './editor/read-circuits.ts';
import { needGenerator, needSolar } from './editor/read-generators.ts';
import { heats, heatSystems, LINKS, makesHotWater, standsAlone, SYSTEM, zonesServed } from './editor/systems.ts';
import type { HeatUse } from './method/shared.ts';
import type { HeatSystem } from './system.ts';

/** A need that is typed for the system is a zone of its own, with the system's id. */
export function zoneIdsOf({ facts }: Trace, use: HeatUse): string[] {
  return standsAlone(facts) ? [facts.holder(SYSTEM)?.id ?? ''] : zonesServed(facts, use).map(({ id }) => id);
}

function needHeating(trace: Trace): HeatSystem['heating'] {
  const circuit = needHeatingCircuit(trace);
  const pump = hasWater(trace.facts) ? needHeatingPump(trace) : null;
  return circuit && pump !== undefined
    ? { zoneIds: zoneIdsOf(trace, 'heating'), circuit, pump: pump ?? undefined }
    : undefined;
}

function needHotWater(trace: Trace): HeatSystem['hotWater'] {
  const circuit = needHotWaterCircuit(trace);
  const pump = circulates(trace.facts) ? needCirculationPump(trace) : null;
  const solar = needSolar(trace);
  if (!circuit || pump === undefined || solar === undefined) return undefined;
  return { zoneIds: zoneIdsOf(trace, 'hot-water'), circuit, pump: pump ?? undefined, solar: solar ?? undefined };
}

/** The trace is at a system. */
export function needHeatSystem(trace: Trace): HeatSystem | undefined {
  const id = trace.facts.holder(SYSTEM)?.id;
  const heating = heats(trace.facts) ? needHeating(trace) : null;
  const hotWater = makesHotWater(trace.facts) ? needHotWater(trace) : null;
  const generator = needGenerator(trace);
  if (!id || !generator || heating === undefined || hotWater === undefined) return undefined;
  return { id, heating: heating ?? undefined, hotWater: hotWater ?? undefined, generator };
}

/** The systems that serve zones. Nothing while a zone with heating or hot water has no system for it. */
export function needHeatSystems(trace: Trace): HeatSystem[] | undefined {
  const { facts } = trace;
  const things = facts.list(heatSystems);
  let isWhole = true;
  for (const zone of facts.list(zones)) {
    for (const { has, reference } of Object.values(LINKS)) {
      if (!readField(zone, has) || things.some(({ id }) => id === readField(zone, reference))) continue;
      trace.lack(within(labelThing(facts.project, zones, zone), reference.label), {
        thingId: zone.id,
        key: reference.key,
      });
      isWhole = false;
    }
  }
  const systems = things
    .filter((thing) => !standsAlone(facts.at(thing)))
    .map((thing) => needHeatSystem(trace.at(heatSystems, thing)));
  return isWhole && systems.every((system) => system !== undefined) ? systems : undefined;
}
