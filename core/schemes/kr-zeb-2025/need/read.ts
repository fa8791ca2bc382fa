// A whole zone, from the project.

import { readField } from '../../../review/fields.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import { ZONE } from '../common/zones.ts';
import type { Climate } from '../data/climate.ts';
import { needClimate, needDesignDays } from '../data/read.ts';
import { seesSky } from '../envelope/envelope.ts';
import type { ZoneEnvelope } from '../envelope/input.ts';
import { needZoneEnvelope } from '../envelope/read.ts';
import { shown } from '../envelope/reading.ts';
import { needZoneUse } from '../use/read.ts';
import { coolingPeak, designSuns, heatingControl, heatingPeak, services } from './fields.ts';
import { needZoneAir } from './read-air.ts';
import { facadeOf } from './room-peaks.ts';
import type { Control } from './set-back.ts';
import { needTexts as texts } from './texts.ts';
import type { CoolingPeak, Facade, HeatingPeak, ZoneInput } from './zone-input.ts';

const isOutside = ({ spaceId }: { spaceId?: string | undefined }) => spaceId === undefined;

/** The envelope is given even where something else is missing, so that its façades can be asked for. */
export function needRoomInputs(trace: Trace) {
  const [climate, envelope, use] = [needClimate(trace), needZoneEnvelope(trace), needZoneUse(trace)];
  const air = needZoneAir(trace, !envelope || [...envelope.surfaces, ...envelope.windows].some(isOutside));
  return { climate, envelope, use, air };
}

export function needControl(trace: Trace): Control | undefined {
  const running = trace.needAll({ nights: heatingControl.nights, nonUseDays: heatingControl.nonUseDays });
  // Automation acts only through the night's set-back.
  const automation = trace.facts.shows(heatingControl.automation) ? trace.need(heatingControl.automation) : 'D';
  return running && automation && { ...running, automation };
}

const hasDesignDays = (trace: Trace, climate: Climate | undefined) =>
  !climate || (climate.design ?? needDesignDays(trace)) !== undefined;

export function needHeatingPeak(trace: Trace, climate: Climate | undefined): HeatingPeak | undefined {
  const peakW = trace.optional(heatingPeak.heatingPeak);
  if (peakW !== undefined) return { peakW };
  if (!hasDesignDays(trace, climate)) return undefined;
  return { leastSupplyM3h: shown(trace, heatingPeak.leastSupply), supplyC: shown(trace, heatingPeak.winterSupply) };
}

function needDesignSun(trace: Trace, facade: Facade) {
  const { orientation, hottest, sunniest } = designSuns.fields;
  const [row, second] = trace.facts.list(designSuns).filter((thing) => readField(thing, orientation) === facade);
  if (row && !second) return trace.at(designSuns, row).needAll({ hottest, sunniest });
  const label = texts.say('missing.sun', { orientation: orientation.optionLabels[facade] ?? facade });
  // One target holds one gap, so a further façade is named once this one has its row.
  trace.lack(
    label,
    second ? { thingId: second.id, key: orientation.key } : { thingId: BUILDING, list: designSuns.kind },
  );
  return undefined;
}

export function facadesOf({ surfaces, windows }: ZoneEnvelope): Facade[] {
  const sunlit = [...surfaces.filter((surface) => isOutside(surface) && seesSky(surface.construction)), ...windows];
  return [...new Set(sunlit.flatMap(({ facing }) => (facing && facadeOf(facing)) ?? []))];
}

export function needCoolingPeak(
  trace: Trace,
  { climate, envelope }: { climate?: Climate | undefined; envelope?: ZoneEnvelope | undefined },
): CoolingPeak | undefined {
  const peakW = trace.optional(coolingPeak.coolingPeak);
  const given = {
    highestRoomC: trace.optional(coolingPeak.highestRoom),
    cooledSupplyC: shown(trace, coolingPeak.cooledSupply),
  };
  if (peakW !== undefined) return { ...given, peakW };
  if (!hasDesignDays(trace, climate) || !envelope) return undefined;
  const suns = facadesOf(envelope).map((facade) => [facade, needDesignSun(trace, facade)] as const);
  if (suns.some(([, sun]) => !sun)) return undefined;
  return { ...given, swingK: trace.optional(coolingPeak.swing), designSunWm2: Object.fromEntries(suns) };
}

/** The trace is at the zone. */
export function needZone(trace: Trace): ZoneInput | undefined {
  const { climate, envelope, use, air } = needRoomInputs(trace);
  const served = trace.needAll({
    heating: services.isHeated,
    cooling: services.isCooled,
    hotWater: services.hasHotWater,
  });
  const [isHeated, isCooled] = [trace.facts.get(services.isHeated), trace.facts.get(services.isCooled)];
  const heated = isHeated ? { control: needControl(trace), heatingPeak: needHeatingPeak(trace, climate) } : {};
  const cooled = isCooled ? { coolingPeak: needCoolingPeak(trace, { climate, envelope }) } : {};
  if (!envelope || !use || !air || !served || Object.values({ ...heated, ...cooled }).includes(undefined)) {
    return undefined;
  }
  return { id: trace.facts.holder(ZONE)?.id ?? ZONE, envelope, use, air, services: served, ...heated, ...cooled };
}
