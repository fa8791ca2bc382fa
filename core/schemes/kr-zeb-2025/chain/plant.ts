// Steps 4 and 5: the zones' needs through every system.

import { Refusal } from '../../../base/refusal.ts';
import { withAirEffects } from '../air/behind.ts';
import { airSupply } from '../air/supply.ts';
import { at, NO_MONTHS, type Monthly } from '../common/months.ts';
import { krTexts } from '../common/texts.ts';
import type { Service, Supply, ZoneNeed } from '../common/types.ts';
import { coolingSupply } from '../cooling/supply.ts';
import type { Climate } from '../data/climate.ts';
import { heatSupply } from '../heating/supply.ts';
import { servedZones, type Plant, type PlantUse } from './input.ts';
import { chainTexts as texts } from './texts.ts';

export function usesOf({ heating, cooling, hotWaterKwh, air }: ZoneNeed): PlantUse[] {
  const has = { heating, cooling, 'hot-water': hotWaterKwh, ventilation: air };
  return (Object.keys(has) as PlantUse[]).filter((use) => has[use]);
}

/** A need that no system meets would cost nothing, and one that two meet would count twice. */
export function refuseUnserved(zones: readonly ZoneNeed[], plant: Plant): void {
  const ids = new Set(zones.map(({ id }) => id));
  if (ids.size < zones.length) throw new Refusal(texts.say('refuse.sameId'), { path: ['zones'] });
  for (const [use, named] of Object.entries(servedZones(plant)) as [PlantUse, string[]][]) {
    const stranger = named.find((id) => !ids.has(id));
    if (stranger !== undefined) throw new Refusal(texts.say('refuse.unknown', { id: stranger }), { path: ['zones'] });
    const counts = Map.groupBy(named, (id) => id);
    for (const [index, zone] of zones.entries()) {
      const count = counts.get(zone.id)?.length ?? 0;
      // A handler that only recirculates serves a zone that has no ventilation of its own.
      const isAiredTwice = use === 'ventilation' && count > 1;
      if (count === 1 || !(isAiredTwice || usesOf(zone).includes(use))) continue;
      const why = texts.say('refuse.served', { id: zone.id, use: krTexts.say(`use.${use}`), count });
      throw new Refusal(why, { path: ['zones', index] });
    }
  }
}

function lightingOf({ id, lightingKwh }: ZoneNeed): Service[] {
  if (!lightingKwh) return [];
  const idle = { lossesKwh: NO_MONTHS, auxiliaryKwh: NO_MONTHS };
  return [{ use: 'lighting', zoneId: id, needKwh: lightingKwh, deliveredKwh: { electricity: lightingKwh }, ...idle }];
}

/** A generator sees the need behind the air handler. What that adds or saves belongs with the losses. */
function withOwnNeed(service: Service, needKwh: Monthly | undefined): Service {
  if (!needKwh || needKwh === service.needKwh) return service;
  const lossesKwh = needKwh.map((need, month) => at(service.needKwh, month) + at(service.lossesKwh, month) - need);
  return { ...service, needKwh, lossesKwh };
}

export function supplyOf(
  zones: readonly ZoneNeed[],
  plant: Plant,
  climate: Climate,
): Supply & { behindAir: ZoneNeed[] } {
  const lookUp = (all: readonly ZoneNeed[]) => {
    const byId = new Map(all.map((zone) => [zone.id, zone]));
    return (ids: readonly string[]) => [...new Set(ids)].flatMap((id) => byId.get(id) ?? []);
  };
  const own = lookUp(zones);
  const airs = plant.airHandlers.map((handler) => airSupply(handler, own(handler.zoneIds), climate));
  const behindAir = withAirEffects(
    zones,
    airs.flatMap(({ effects }) => effects),
  );
  const behind = lookUp(behindAir);
  const supplies: Supply[] = [
    ...airs,
    ...plant.heatSystems.map((system) => {
      const ids = [system.heating, system.hotWater].flatMap((circuit) => circuit?.zoneIds ?? []);
      return heatSupply(system, behind(ids), climate);
    }),
    ...plant.coolingSystems.map((system) => coolingSupply(system, behind(system.zoneIds), climate)),
  ];
  const services = supplies
    .flatMap((supply) => supply.services)
    .map((service) => {
      const { use, zoneId } = service;
      return use === 'heating' || use === 'cooling' ? withOwnNeed(service, own([zoneId])[0]?.[use]?.kwh) : service;
    });
  const productions = supplies.flatMap((supply) => supply.productions);
  return { services: [...services, ...zones.flatMap(lightingOf)], productions, behindAir };
}
