import { labelThing } from '../../../review/lists.ts';
import type { Trace } from '../../../review/trace.ts';
import { USES, type Use } from '../common/types.ts';
import { ZONE, zone, zones } from '../common/zones.ts';
import type { Profile } from '../data/profile.ts';
import { needProfile } from '../data/read.ts';
import { use } from './fields.ts';
import { goesByDwelling } from './occupancy.ts';
import { MAINS_C } from './tables.ts';
import { useTexts as texts } from './texts.ts';
import type { Lighting, Occupancy, ZoneUse } from './types.ts';

function needDraw(trace: Trace): Pick<Occupancy, 'hotWater'> | undefined {
  const litresPerDay = trace.optional(use.litres);
  if (litresPerDay === undefined) return {};
  const [hotC, coldC, thing] = [trace.need(use.hotC), trace.optional(use.coldC), trace.facts.holder(ZONE)];
  if (hotC === undefined || !thing) return undefined;
  if (hotC > (coldC ?? MAINS_C)) return { hotWater: { litresPerDay, hotC, coldC } };
  const label = texts.say('hotAboveCold', { zone: labelThing(trace.facts.project, zones, thing) });
  trace.lack(label, { thingId: thing.id, key: use.hotC.key });
  return undefined;
}

function needDwellings(trace: Trace, profile: Profile): Pick<Occupancy, 'dwellings'> | undefined {
  if (!goesByDwelling(profile)) return {};
  const count = trace.need(use.dwellings);
  return count === undefined ? undefined : { dwellings: { count, areaM2: trace.optional(use.dwellingArea) } };
}

/** These three take the trace at a zone. */
export function needOccupancy(trace: Trace): Occupancy | undefined {
  const [profile, areaM2, draw] = [needProfile(trace), trace.need(zone.area), needDraw(trace)];
  if (!profile) return undefined;
  const typed = USES.map((one) => [one, trace.optional(use[one])] as const).filter(
    ([, factor]) => factor !== undefined,
  );
  const correction = Object.fromEntries(typed);
  const dwellings = needDwellings(trace, profile);
  const servers = profile.equipmentWhM2d === 'by-server-class' ? trace.needAll({ serverClass: use.serverClass }) : {};
  const shop = profile.kind === 'shop' ? trace.needAll({ lightingWm2: use.lightingDensity }) : {};
  if (areaM2 === undefined || !draw || !dwellings || !servers || !shop) return undefined;
  return { profile, areaM2, ...draw, ...dwellings, ...servers, ...shop, correction };
}

export function needLighting(trace: Trace): Lighting | undefined {
  const profile = needProfile(trace);
  const figures = trace.needAll({ areaM2: zone.area, lightingWm2: use.lightingDensity });
  const { hasPresenceSensors, hasDimming } = use;
  const controls = profile?.lighting.method === 'controls' ? trace.needAll({ hasPresenceSensors, hasDimming }) : {};
  return profile && figures && controls && { profile, ...figures, ...controls };
}

export function needZoneUse(trace: Trace): ZoneUse | undefined {
  const [occupancy, lighting] = [needOccupancy(trace), needLighting(trace)];
  return occupancy && lighting && { ...occupancy, ...lighting };
}

/** Names a correction factor that the zone's profile lacks, for the grading figure. */
export function lackCorrection(trace: Trace, which: Use): void {
  trace.need(use[which]);
}
