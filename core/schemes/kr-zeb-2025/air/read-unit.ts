// Each part's reader gives nothing for a gap, and no members for a part that the unit does not have.

import type { Trace } from '../../../review/trace.ts';
import { needMonthly } from '../common/month-rows.ts';
import { NO_MONTHS } from '../common/months.ts';
import { TYPED } from '../cooling/read.ts';
import {
  cools,
  dries,
  ducts,
  flows,
  handler,
  handlers,
  isTyped,
  isTypedVariable,
  month,
  months,
  preheating,
  typed,
  zonesOf,
} from './fields.ts';
import type { AiredZone, AirUnit } from './input.ts';

type Part<Key extends keyof AirUnit> = Pick<AirUnit, Key> | undefined;

function needCooledAir(trace: Trace): Part<'cooledAir'> {
  if (!cools(trace.facts)) return {};
  const { coilFlow, coilInlet, coilInletHumidity, coilOutlet, coilOutletHumidity } = flows;
  const isCoilBegun = [coilFlow, coilInlet, coilOutlet].some((one) => trace.facts.get(one) !== undefined);
  const celsius = isCoilBegun ? trace.optional(flows.cooledAir) : trace.need(flows.cooledAir);
  if (celsius !== undefined) return { cooledAir: { celsius } };
  if (!isCoilBegun) return undefined;
  const flow = trace.needAll({ flowM3h: coilFlow });
  const inlet = trace.needAll({ celsius: coilInlet, humidityPercent: coilInletHumidity });
  const outlet = trace.needAll({ celsius: coilOutlet, humidityPercent: coilOutletHumidity });
  return (
    flow && inlet && outlet && { cooledAir: { ...flow, inlet, outlet, outputKw: trace.optional(flows.coilOutput) } }
  );
}

function needDucts(trace: Trace): Part<'ducts'> {
  const place = trace.need(ducts.place);
  if (place === undefined || place === 'none') return place && {};
  const given = trace.needAll({ inwardWK: ducts.inward, outwardWK: ducts.outward, fx: ducts.fx });
  return given && { ducts: { place, ...given } };
}

function needEarthTube(trace: Trace): Part<'earthTube'> {
  const hasOne = trace.need(preheating.hasEarthTube);
  if (!hasOne) return hasOne === false ? {} : undefined;
  const { tubeU, tubeArea, tubeDepth, soil } = preheating;
  const earthTube = trace.needAll({ uWm2K: tubeU, areaM2: tubeArea, depthM: tubeDepth, soil });
  return earthTube && { earthTube };
}

function needFrostHeater(trace: Trace): Part<'frostHeater'> {
  const kind = trace.need(preheating.frostHeater);
  if (kind === undefined || kind === 'none') return kind && {};
  const control = trace.need(preheating.frostControl);
  const [hours, degreeHoursKh] = [month.frostHours, month.frostDegreeHours].map((column) =>
    needMonthly(trace, months, column),
  );
  const powerKw = trace.optional(preheating.frostPower);
  return control && hours && degreeHoursKh && { frostHeater: { kind, control, powerKw, hours, degreeHoursKh } };
}

function needDrying(trace: Trace): Part<'dehumidificationKwh'> {
  if (cools(trace.facts) && trace.need(flows.dehumidifies) === undefined) return undefined;
  if (!dries(trace.facts)) return {};
  const dehumidificationKwh = needMonthly(trace, months, month.dehumidification);
  return dehumidificationKwh && { dehumidificationKwh };
}

/** What chapter D.4 needs of the handler that the trace is at. */
export function needAirUnit(trace: Trace): AirUnit | undefined {
  const { facts } = trace;
  const thing = facts.holder(handlers.kind);
  const given = trace.needAll({ volume: handler.volume, ductTightness: flows.ductTightness });
  const [cooled, drying, ducted] = [needCooledAir(trace), needDrying(trace), needDucts(trace)];
  const [tube, frost] = [needEarthTube(trace), needFrostHeater(trace)];
  if (!thing || !given || !cooled || !drying || !ducted || !tube || !frost) return undefined;
  return {
    id: thing.id,
    zoneIds: isTyped(facts) ? [TYPED] : zonesOf(facts).map(({ id }) => id),
    unitTightness: trace.optional(flows.unitTightness),
    reheatToC: trace.optional(flows.reheatTo),
    ...given,
    ...cooled,
    ...drying,
    ...ducted,
    ...tube,
    ...frost,
  };
}

export function needTypedZone(trace: Trace): AiredZone | undefined {
  const { facts } = trace;
  const air = trace.needAll({
    supplyM3h: typed.outdoorFlow,
    extractM3h: typed.extractFlow,
    hoursPerDay: typed.hoursPerDay,
  });
  const percent = trace.needAll({ heating: typed.recoveryHeating, cooling: typed.recoveryCooling });
  const useDays = needMonthly(trace, months, month.days);
  const kwh = isTypedVariable(facts) ? needMonthly(trace, months, month.coolingNeed) : NO_MONTHS;
  const peakW = facts.shows(typed.peak) ? trace.need(typed.peak) : 0;
  const setPointC = cools(facts) ? trace.need(typed.room) : undefined;
  if (!air || !percent || !useDays || !kwh || peakW === undefined || (cools(facts) && setPointC === undefined))
    return undefined;
  const recovery =
    percent.heating + percent.cooling > 0
      ? { heating: percent.heating / 100, cooling: percent.cooling / 100 }
      : undefined;
  return {
    id: TYPED,
    schedule: { useDays, coolingHoursPerDay: air.hoursPerDay },
    air: { ...air, recovery },
    cooling: setPointC === undefined ? undefined : { kwh, peakW, setPointC },
  };
}
