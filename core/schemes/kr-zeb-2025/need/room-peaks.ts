// Joins a zone's envelope, use and air into the inputs of C.1.

import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import type { DesignDays } from '../data/design-days.ts';
import { tiltOf } from '../envelope/shading.ts';
import type { Facing } from '../envelope/input.ts';
import { LEAST_AIRING_PER_H } from './airing.ts';
import { supplyAirC } from './fans.ts';
import { peakOfCooling, peakOfHeating, type Peak } from './loads.ts';
import { peakTexts as texts } from './peak.texts.ts';
import { DESIGN_ROOM_C, designRoomC, type CoolingDesign, type DesignHour } from './peaks.ts';
import type { Room } from './room.ts';
import type { CoolingPeak, Facade, HeatingPeak } from './zone-input.ts';

function designDaysOf({ climate }: Room, key: string): DesignDays {
  if (!climate.design) throw new Refusal(texts.say('refuse.noDesign'), { path: [key, 'peakW'] });
  return climate.design;
}

export function roomHeatingPeak(room: Room, given: HeatingPeak, steps?: Steps): Peak {
  if (given.peakW !== undefined) return peakOfHeating({ peak: given.peakW }, steps);
  const { envelope, ventilation, airing, neighbourC } = room;
  const { flows } = ventilation;
  const outdoorC = designDaysOf(room, 'heatingPeak').heatingC;
  const supply = flows?.supplyM3h
    ? {
        leastM3h: given.leastSupplyM3h ?? Math.min(flows.supplyM3h, room.outdoorAirM3h),
        temperatureC: given.supplyC ?? supplyAirC(flows.recovery?.heating ?? 0, DESIGN_ROOM_C, outdoorC),
      }
    : undefined;
  if (supply && given.leastSupplyM3h === undefined) steps?.note('own-reading', texts.say('note.leastSupply'));
  const air = { outdoorAirWK: ventilation.infiltrationWK + airing.airingWK, transferWK: airing.transferWK, neighbourC };
  return peakOfHeating({ peak: { links: envelope.links, ...air, outdoorC, supply } }, steps);
}

/** Nothing for what lies flat, whose irradiance the design days give. */
export function facadeOf(facing: Facing): Facade | undefined {
  return facing.orientation === 'horizontal' || tiltOf(facing) === 0 ? undefined : facing.orientation;
}

function coolingDesignOf(room: Room, given: CoolingPeak, steps?: Steps): CoolingDesign {
  const { envelope, usage, ventilation } = room;
  const days = designDaysOf(room, 'coolingPeak');
  const hourOf = (hour: DesignHour) => {
    const { outdoorC, globalWm2 } = days[hour];
    let solarW = 0;
    for (const aperture of envelope.apertures) {
      const facade = facadeOf(aperture);
      const wallWm2 = facade ? given.designSunWm2?.[facade]?.[hour] : globalWm2;
      if (wallWm2 === undefined) {
        throw new Refusal(texts.say('refuse.noSun'), { path: ['coolingPeak', 'designSunWm2', aperture.orientation] });
      }
      const upright = tiltOf(aperture) / 90;
      if (facade && upright < 1) steps?.note('own-reading', texts.say('note.slope'));
      solarW += aperture.summerM2 * (upright * wallWm2 + (1 - upright) * globalWm2) - aperture.skyW;
    }
    return { outdoorC, solarW };
  };
  const hoursPerDay = usage.schedule.coolingHoursPerDay;
  steps?.note('own-reading', texts.say('note.internal'));
  if (envelope.apertures.some(({ isWindow }) => isWindow)) steps?.note('information', texts.say('note.blinds'));
  return {
    links: envelope.links,
    capacityWhK: envelope.capacityWhK,
    outdoorAirWK: ventilation.infiltrationWK + AIR_WH_M3K * LEAST_AIRING_PER_H * envelope.volumeM3,
    transferWK: room.airing.transferWK,
    neighbourC: room.neighbourC,
    highestRoomC: given.highestRoomC,
    swingK: given.swingK,
    hottest: hourOf('hottest'),
    sunniest: hourOf('sunniest'),
    internalW: usage.gainsWhPerDay / hoursPerDay,
    setPointC: usage.coolingSetPointC,
    hoursPerDay,
  };
}

export function roomCoolingPeak(room: Room, given: CoolingPeak, steps?: Steps): Peak {
  const { cooledSupplyC: temperatureC } = given;
  const flowM3h = room.ventilation.flows?.supplyM3h ?? 0;
  const roomC = designRoomC(room.usage.coolingSetPointC, given.highestRoomC);
  const cooledAir = temperatureC === undefined ? undefined : { flowM3h, temperatureC, roomC };
  return peakOfCooling({ peak: given.peakW ?? coolingDesignOf(room, given, steps), cooledAir }, steps);
}
