// Joins a zone's envelope, use and air into the inputs of the balance.

import { Refusal } from '../../../base/refusal.ts';
import type { Climate } from '../data/climate.ts';
import type { Envelope } from '../envelope/types.ts';
import type { Usage } from '../use/types.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import { airingOf, type Airing } from './airing.ts';
import type { BalanceInput } from './balance-input.ts';
import { balanceTexts as texts } from './balance.texts.ts';
import { ventilationOf, type Ventilation, type ZoneAir } from './ventilation.ts';
import type { ZoneInput } from './zone-input.ts';

export interface Room {
  climate: Climate;
  envelope: Envelope;
  usage: Usage;
  outdoorAirM3h: number;
  neighbourC: ZoneAir['neighbourC'];
  ventilation: Ventilation;
  airing: Airing;
}

export function roomOf(air: ZoneAir, envelope: Envelope, usage: Usage, climate: Climate): Room {
  const input = {
    ...air,
    airtightness: envelope.hasOutsideWalls ? air.airtightness : ({ basis: 'interior' } as const),
    volumeM3: envelope.volumeM3,
    envelopeAreaM2: air.envelopeAreaM2 ?? envelope.envelopeAreaM2,
    hasOutsideOpenings: air.hasOutsideOpenings ?? envelope.hasOutsideOpenings,
    outdoorAirM3h: air.outdoorAirM3h ?? usage.outdoorAirM3h,
    useHoursPerDay: air.useHoursPerDay ?? usage.schedule.useHoursPerDay,
    operatingHoursPerDay: usage.schedule.coolingHoursPerDay,
    isDwelling: usage.isDwelling,
    outdoorC: climate.outdoorC,
  };
  const ventilation = ventilationOf(input);
  const { outdoorAirM3h, neighbourC } = input;
  return { climate, envelope, usage, outdoorAirM3h, neighbourC, ventilation, airing: airingOf(input, ventilation) };
}

export type Served = Pick<ZoneInput, 'control'> & { services: Record<'heating' | 'cooling', boolean> };

export function balanceInputOf(room: Room, { services, control }: Served): BalanceInput {
  const { envelope, usage, ventilation, airing } = room;
  if (services.heating && !control) throw new Refusal(texts.say('refuse.noControl'), { path: ['control'] });
  const { infiltrationWK, mechanicalWK } = ventilation;
  const hoursPerDay = usage.schedule.heatingHoursPerDay;
  return {
    links: envelope.links,
    capacityWhK: envelope.capacityWhK,
    air: {
      useDay: { infiltrationWK, mechanicalWK, airingWK: airing.airingWK, transferWK: airing.transferWK },
      nonUseDay: {
        infiltrationWK: AIR_WH_M3K * ventilation.stillInfiltrationPerH * envelope.volumeM3,
        airingWK: airing.leastAiringWK,
      },
      seasonFactors: airing.seasonFactors,
      recovery: ventilation.flows?.recovery,
      neighbourC: room.neighbourC,
    },
    outdoorC: room.climate.outdoorC,
    useDays: usage.schedule.useDays,
    solarSourceW: envelope.solarSourceW,
    skySinkW: envelope.skySinkW,
    gainsWhPerDay: usage.gainsWhPerDay,
    heating: services.heating && control ? { setPointC: usage.heatingSetPointC, hoursPerDay, control } : undefined,
    cooling: services.cooling ? { setPointC: usage.coolingSetPointC } : undefined,
  };
}
