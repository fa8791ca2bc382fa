// A whole system, and each zone's share of it.

import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { ratio } from '../common/arithmetic.ts';
import { addMonths, at, byMonth, NO_MONTHS, scaleMonths, type Monthly } from '../common/months.ts';
import { CARRIERS, type Production, type Service, type Supply, type ZoneNeed } from '../common/types.ts';
import type { Climate } from '../data/climate.ts';
import { carrierOf, generate, type Generation, type Generations } from './method/generation.ts';
import { heatingLosses, isHeated } from './method/heating-losses.ts';
import { hotWaterLosses, isTapped } from './method/hot-water-losses.ts';
import { circulationPumpKwh, heatingPumpKwh } from './method/pumps.ts';
import { type HeatUse, type Outdoors, type ZoneShare } from './method/shared.ts';
import { stepTexts as texts } from './method/texts.ts';
import type { HeatSystem } from './system.ts';

export const outdoorsOf = ({ outdoorC, design }: Pick<Climate, 'outdoorC' | 'design'>): Outdoors => ({
  outdoorC,
  designC: design?.heatingC,
});

export function zonesNamed<Zone extends { id: string }>(zoneIds: readonly string[], zones: readonly Zone[]): Zone[] {
  const byId = new Map(zones.map((zone) => [zone.id, zone]));
  return [...new Set(zoneIds)].map((id) => {
    const zone = byId.get(id);
    if (!zone) throw new Refusal(texts.say('refuse.zone', { zone: id }), { path: ['zones'] });
    return zone;
  });
}

interface Circuit {
  use: HeatUse;
  outputKwh: Monthly;
  zones: readonly ZoneShare[];
  auxiliaryKwh: Monthly;
  generation: Generation;
  solar?: Generations['solar'];
}

const times = (figures: Monthly, shares: Monthly) => byMonth((month) => at(figures, month) * at(shares, month));

/** A boiler's loss goes by need. A heat pump has no loss to share, so all that it takes goes by output. */
function deliveredShares({ generator }: HeatSystem, zone: ZoneShare, ofOutput: Monthly): Monthly {
  if (generator.kind !== 'boiler') return ofOutput;
  const efficiency = Math.min(1, generator.seasonalEfficiency);
  return byMonth((month) => efficiency * at(ofOutput, month) + (1 - efficiency) * at(zone.ofNeed, month));
}

function productionsOf(
  { generator, hotWater }: HeatSystem,
  circuit: Circuit,
  zoneId: string,
  ofOutput: Monthly,
): Production[] {
  const nettedFrom = { use: circuit.use, zoneId };
  const productions: Production[] = [];
  if (circuit.solar && hotWater?.solar) {
    const efficiency =
      generator.kind === 'boiler' ? generator.seasonalEfficiency : (generator.hotWater?.seasonalCop ?? 1);
    productions.push({
      source: 'solar-thermal',
      isOnSite: hotWater.solar.isOnSite,
      carrier: carrierOf(generator),
      producedKwh: scaleMonths(times(circuit.solar.usedKwh, ofOutput), 1 / Math.max(1, efficiency)),
      spentKwh: times(circuit.solar.pumpKwh, ofOutput),
      nettedFrom,
    });
  }
  if (generator.kind === 'heat-pump' && generator.renewable) {
    const producedKwh = times(circuit.generation.renewableKwh, ofOutput);
    const { carrier } = generator.renewable;
    productions.push({ source: 'heat-pump', isOnSite: true, carrier, producedKwh, spentKwh: NO_MONTHS, nettedFrom });
  }
  return productions;
}

function share(system: HeatSystem, circuit: Circuit, supply: Supply): void {
  const auxiliaryKwh = addMonths([circuit.auxiliaryKwh, circuit.generation.auxiliaryKwh]);
  for (const zone of circuit.zones) {
    const { zoneId, needKwh, lossesKwh, gainsKwh, ofArea } = zone;
    const ofOutput = circuit.outputKwh.map((kwh, month) =>
      kwh > 0 ? ratio(at(needKwh, month) + at(lossesKwh, month), kwh) : ofArea,
    );
    const ofDelivered = deliveredShares(system, zone, ofOutput);
    const deliveredKwh: Service['deliveredKwh'] = {};
    for (const carrier of CARRIERS) {
      const kwh = circuit.generation.deliveredKwh[carrier];
      if (kwh) deliveredKwh[carrier] = times(kwh, ofDelivered);
    }
    supply.services.push({
      use: circuit.use,
      zoneId,
      needKwh,
      lossesKwh,
      deliveredKwh,
      auxiliaryKwh: scaleMonths(auxiliaryKwh, ofArea),
      gainsKwh,
    });
    supply.productions.push(...productionsOf(system, circuit, zoneId, ofOutput));
  }
}

/** `zones` may hold others than the system's. One that has no need of a kind gets no service of that kind. */
export function heatSupply(
  system: HeatSystem,
  zones: readonly ZoneNeed[],
  climate: Pick<Climate, 'outdoorC' | 'design'>,
  steps?: Steps,
): Supply {
  const outdoors = outdoorsOf(climate);
  const heated = zonesNamed(system.heating?.zoneIds ?? [], zones).filter(isHeated);
  const tapped = zonesNamed(system.hotWater?.zoneIds ?? [], zones).filter(isTapped);
  const heating =
    system.heating && heated.length > 0 ? heatingLosses(system.heating.circuit, heated, outdoors, steps) : undefined;
  const hotWater =
    system.hotWater && tapped.length > 0 ? hotWaterLosses(system.hotWater.circuit, tapped, outdoors, steps) : undefined;
  const loads = { heating, hotWater: hotWater && { ...hotWater, solar: system.hotWater?.solar } };
  const made = generate(system.generator, loads, outdoors.outdoorC, steps);
  const supply: Supply = { services: [], productions: [] };
  if (heating && made.heating) {
    const pump = system.heating?.pump;
    const auxiliaryKwh = addMonths([heating.auxiliaryKwh, pump ? heatingPumpKwh(pump, heating, steps) : NO_MONTHS]);
    share(system, { ...heating, use: 'heating', auxiliaryKwh, generation: made.heating }, supply);
  }
  if (hotWater && made.hotWater) {
    const pump = system.hotWater?.pump;
    const auxiliaryKwh = pump ? circulationPumpKwh(pump, hotWater, steps) : NO_MONTHS;
    share(
      system,
      { ...hotWater, use: 'hot-water', auxiliaryKwh, generation: made.hotWater, solar: made.solar },
      supply,
    );
  }
  return supply;
}
