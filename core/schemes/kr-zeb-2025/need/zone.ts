// A zone from its inputs to its needs.

import type { Steps } from '../../../review/working.ts';
import { yearOf, type Monthly } from '../common/months.ts';
import type { Conditioning, ZoneNeed } from '../common/types.ts';
import type { Climate } from '../data/climate.ts';
import { envelopeOf } from '../envelope/envelope.ts';
import { useOf } from '../use/method.ts';
import type { BalanceInput } from './balance-input.ts';
import { balanceOf, type Balance } from './balance.ts';
import type { Mode } from './day.ts';
import { hoursOf, type Peak } from './loads.ts';
import { balanceInputOf, roomOf, type Room } from './room.ts';
import { roomCoolingPeak, roomHeatingPeak } from './room-peaks.ts';
import type { ZoneInput } from './zone-input.ts';

export { zoneInput, type ZoneInput } from './zone-input.ts';

/** All that does not change between the passes of the chain. */
export interface PreparedZone extends Room {
  input: ZoneInput;
  balance: BalanceInput;
  peaks: Record<Mode, Peak | undefined>;
}

export interface BalancedZone extends ZoneNeed {
  heating?: (Conditioning & Balance) | undefined;
  cooling?: (Conditioning & Balance) | undefined;
}

export function prepareZone(input: ZoneInput, climate: Climate): PreparedZone {
  const room = roomOf(input.air, envelopeOf(input.envelope, climate), useOf(input.use), climate);
  const peaks = {
    heating: input.services.heating ? roomHeatingPeak(room, input.heatingPeak ?? {}) : undefined,
    cooling: input.services.cooling ? roomCoolingPeak(room, input.coolingPeak ?? {}) : undefined,
  };
  return { ...room, input, balance: balanceInputOf(room, input), peaks };
}

/** `systemGainsKwh` is the part of the plant's losses that warms the zone. */
export function zoneNeedOf(prepared: PreparedZone, systemGainsKwh?: Monthly, steps?: Steps): BalancedZone {
  const { input, envelope, usage } = prepared;
  const { schedule } = usage;
  const condition = (mode: Mode, setPointC: number, hoursPerDay: number) => {
    const peak = prepared.peaks[mode];
    const balance = balanceOf({ ...prepared.balance, systemGainsKwh }, mode, steps);
    if (!peak || !balance) return undefined;
    const { kwh, useDaysKwh } = balance;
    const demand = { kwh, useDaysKwh, useDays: schedule.useDays, peakW: peak.residualW, hoursPerDay };
    return { ...balance, setPointC, peakW: peak.peakW, hours: hoursOf(mode, demand, steps).hours };
  };
  const ifAny = (kwh: Monthly) => (yearOf(kwh) > 0 ? kwh : undefined);
  return {
    id: input.id,
    areaM2: envelope.areaM2,
    heightM: envelope.heightM,
    isDwelling: usage.isDwelling,
    schedule,
    heating: condition('heating', usage.heatingSetPointC, 24),
    cooling: condition('cooling', usage.coolingSetPointC, schedule.coolingHoursPerDay),
    hotWaterKwh: input.services.hotWater ? ifAny(usage.hotWaterKwh) : undefined,
    lightingKwh: ifAny(usage.lightingKwh),
    air: prepared.ventilation.flows,
  };
}
