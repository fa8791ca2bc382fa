import type { Facts } from '../../../review/facts.ts';
import { readField, type Field } from '../../../review/fields.ts';
import { labelThing, within, type List } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { needMonthly } from '../common/month-rows.ts';
import { byMonth, DAYS } from '../common/months.ts';
import { zones } from '../common/zones.ts';
import { services } from '../need/fields.ts';
import {
  hasCoils,
  hasWater,
  isTyped,
  losses,
  mayBeDirect,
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
import type { CooledZone, CoolingSystem } from './input.ts';
import { conflictOf } from './rated.ts';
import { needGenerator } from './read-generator.ts';

/** The id of the zone that stands for a typed need. */
export const TYPED = 'typed';

export const allOf = <Item>(items: readonly (Item | undefined)[]): Item[] | undefined =>
  items.includes(undefined) ? undefined : items.filter((item) => item !== undefined);

const CONFLICTING = {
  compressor: plant.compressor,
  eerTable: plant.eerTable,
  power: plant.power,
  chilledWater: plant.chilledWater,
  roomWater: losses.roomWater,
  towerPower: tower.towerPower,
  lowestInlet: tower.lowestInlet,
};

// Each of these readers gives nothing for a gap, and no members for a part that the system does not have.

function needWater(trace: Trace): Pick<CoolingSystem, 'chilledWaterC' | 'roomWaterC' | 'store'> | undefined {
  const { facts } = trace;
  if (facts.get(system.kind) === undefined || (mayBeDirect(facts) && trace.need(plant.isDirect) === undefined))
    return undefined;
  if (!hasWater(facts)) return {};
  const [chilledWaterC, medium] = [trace.need(plant.chilledWater), trace.need(losses.store)];
  const water = { chilledWaterC, roomWaterC: trace.optional(losses.roomWater) };
  const duty = medium && medium !== 'none' ? trace.need(losses.storeDuty) : undefined;
  if (chilledWaterC === undefined || medium === undefined) return undefined;
  return medium === 'none' ? water : duty && { ...water, store: { medium, duty } };
}

function needZones(trace: Trace): Pick<CoolingSystem, 'zoneIds' | 'coils'> | undefined {
  const { facts } = trace;
  const own = zonesOf(facts);
  const zoneIds = isTyped(facts) ? [TYPED] : own.map(({ id }) => id);
  const circuits = allOf(
    isTyped(facts) ? [trace.need(typed.circuit)] : own.map((zone) => trace.at(zones, zone).need(served.cooledBy)),
  );
  if (!hasCoils(facts)) return circuits && { zoneIds };
  const coils = trace.needAll({
    humidity: losses.humidity,
    hasPipesOutside: losses.hasPipesOutside,
    outsideDuctsM2: losses.outsideDucts,
  });
  const onCoils = zoneIds.filter((_, index) => circuits?.[index] === 'coils');
  return (
    circuits &&
    coils && { zoneIds, coils: { ...coils, zoneIds: onCoils, airEmission: trace.optional(losses.airEmission) } }
  );
}

function needAuxiliaries(trace: Trace): Pick<CoolingSystem, 'controlsW' | 'pumps'> | undefined {
  const controlsW = trace.need(plant.controls);
  const own = allOf(
    (hasWater(trace.facts) ? trace.facts.list(pumps) : []).map((row) => {
      const at = trace.at(pumps, row);
      const given = at.needAll({
        circuit: pump.pumpCircuit,
        powerW: pump.pumpPower,
        control: pump.pumpControl,
        isBalanced: pump.isBalanced,
      });
      return given && { ...given, pipeLengthM: at.optional(pump.pipeLength) };
    }),
  );
  return controlsW === undefined || !own ? undefined : { controlsW, pumps: own };
}

/** The system that the trace is at. Chapter D.2 does without its pumps and controls. */
export function needCoolingSystem(trace: Trace, { withAuxiliaries = true } = {}): CoolingSystem | undefined {
  const thing = trace.facts.holder(systems.kind);
  const generator = needGenerator(trace);
  const given = trace.needAll({ capacityKw: system.capacity, hasFreeCooling: plant.hasFreeCooling });
  const [water, zoning] = [needWater(trace), needZones(trace)];
  const auxiliaries = withAuxiliaries ? needAuxiliaries(trace) : { controlsW: 0, pumps: [] };
  if (!thing || !generator || !given || !water || !zoning || !auxiliaries) return undefined;
  const read = { id: thing.id, generator, ...given, ...water, ...zoning, ...auxiliaries };
  const conflict = conflictOf(read);
  if (!conflict) return read;
  const label = within(labelThing(trace.facts.project, systems, thing), conflict.reason);
  trace.lack(label, { thingId: thing.id, key: CONFLICTING[conflict.field].key });
  return undefined;
}

/** As in the course's sheet, the plant can run on every day of the month. */
export function needTypedZone(trace: Trace): CooledZone | undefined {
  const given = trace.needAll({ hoursPerDay: typed.hoursPerDay, indoorC: typed.indoor });
  const kwh = needMonthly(trace, months, month.need);
  if (!given || !kwh) return undefined;
  const hours = DAYS.map((days, index) => (kwh[index] ? days * given.hoursPerDay : 0));
  return {
    id: TYPED,
    areaM2: 1,
    schedule: { useDays: DAYS, coolingHoursPerDay: given.hoursPerDay },
    cooling: { kwh, useDaysKwh: kwh, indoorC: byMonth(() => given.indoorC), peakW: 0, hours },
  };
}

/** The things of a list that serve zones. A zone that has to have one, and has none, is a gap. */
export function needServing(
  trace: Trace,
  list: List,
  { reference, isTrial, mustHave }: { reference: Field } & Record<'isTrial' | 'mustHave', (facts: Facts) => boolean>,
): { things: Thing[]; isWhole: boolean } {
  const { facts } = trace;
  const all = facts.list(list).filter((thing) => !isTrial(facts.at(thing)));
  const [known, used] = [
    new Set<unknown>(all.map(({ id }) => id)),
    new Set(facts.list(zones).map((zone) => readField(zone, reference))),
  ];
  const unserved = facts
    .list(zones)
    .filter((zone) => mustHave(facts.at(zone)) && !known.has(readField(zone, reference)));
  for (const zone of unserved)
    trace.lack(within(labelThing(facts.project, zones, zone), reference.label), {
      thingId: zone.id,
      key: reference.key,
    });
  return { things: all.filter(({ id }) => used.has(id)), isWhole: unserved.length === 0 };
}

/** Those that serve zones. One that serves a typed need is no part of the building's check. */
export function needCoolingSystems(trace: Trace): CoolingSystem[] | undefined {
  const mustHave = (zone: Facts) => zone.get(services.isCooled) === true;
  const { things, isWhole } = needServing(trace, systems, { reference: served.system, isTrial: isTyped, mustHave });
  const read = allOf(things.map((thing) => needCoolingSystem(trace.at(systems, thing))));
  return isWhole ? read : undefined;
}
