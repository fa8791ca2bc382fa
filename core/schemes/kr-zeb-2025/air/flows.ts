// How much air a handler moves for each zone (DIN V 18599-3, equations 2 and 6).

import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { meanOf, ratio } from '../common/arithmetic.ts';
import { at, byMonth, scaleMonths, type Monthly } from '../common/months.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import type { AiredZone, AirUnit } from './input.ts';
import { coilOf } from './moist-air.ts';
import { airTexts as texts } from './texts.ts';

/** EN 16798-5-2, tables B.2 and B.5. */
export const DUCT_LEAKAGE = { existing: 1.06, new: 1.02, balanced: 1 };
const UNIT_LEAKAGE = { 'class-1': 1, 'class-2': 1.01, 'class-3': 1.02 };
/** Any closer to the room, and the flow grows without bound. */
const LEAST_COOLING_K = 1;

export const SET_POINT_C = { heating: 20, cooling: 26 };

/** One zone's flows while the unit runs, before leakage. */
export interface Stream {
  zone: AiredZone;
  hours: Monthly;
  outdoorM3h: number;
  supplyM3h: Monthly;
  extractM3h: Monthly;
}

export function leakageOf({ ductTightness, unitTightness }: AirUnit, steps?: Steps): number {
  const unit = UNIT_LEAKAGE[unitTightness ?? 'class-3'];
  steps?.add(texts.say('ductLeakage'), quantity(DUCT_LEAKAGE[ductTightness], 'none', 2), 'table');
  steps?.add(texts.say('unitLeakage'), quantity(unit, 'none', 2), 'table');
  return DUCT_LEAKAGE[ductTightness] * unit;
}

/** Nothing for a unit that moves only outdoor air. */
export function cooledAirC(
  { volume, cooledAir }: AirUnit,
  zones: readonly AiredZone[],
  steps?: Steps,
): number | undefined {
  if (volume === 'outdoor-air') return undefined;
  const path = ['handler', 'cooledAir'];
  if (!cooledAir) throw new Refusal(texts.say('refuse.cooledAir'), { path });
  const rooms = zones.flatMap(({ cooling }) => cooling ?? []);
  const roomC =
    rooms.length > 0
      ? meanOf(
          rooms,
          (room) => room.setPointC,
          (room) => room.peakW,
        )
      : SET_POINT_C.cooling;
  const celsius = 'celsius' in cooledAir ? cooledAir.celsius : coilOf(cooledAir, roomC, steps).supplyC;
  if (celsius < 0 || rooms.some(({ setPointC }) => setPointC - celsius < LEAST_COOLING_K))
    throw new Refusal(texts.say('refuse.supplyC', { supply: quantity(celsius, 'celsius') }), { path });
  return celsius;
}

export function streamOf(zone: AiredZone, volume: AirUnit['volume'], cooledC: number | undefined): Stream {
  const { air, cooling, schedule } = zone;
  const hours = scaleMonths(schedule.useDays, air?.hoursPerDay ?? schedule.coolingHoursPerDay);
  const outdoorM3h = air?.supplyM3h ?? 0;
  const supplyM3h = byMonth((month) => {
    if (!cooling || cooledC === undefined) return outdoorM3h;
    const whPerM3 = AIR_WH_M3K * (cooling.setPointC - cooledC);
    if (volume === 'constant') return Math.max(outdoorM3h, cooling.peakW / whPerM3);
    return outdoorM3h + ratio(1000 * at(cooling.kwh, month), at(hours, month) * whPerM3);
  });
  // What is supplied beyond the outdoor air comes back to be mixed in.
  const extractM3h = supplyM3h.map((flow) => (air?.extractM3h ?? 0) + flow - outdoorM3h);
  return { zone, hours, outdoorM3h, supplyM3h, extractM3h };
}
