// Made-up plant for the samples.

import type { Draft } from '../../../review/draft.ts';
import type { ThingRef } from '../../../review/project.ts';
import { monthAt } from '../common/month-rows.ts';
import { auxiliaries, emission, heatingPump, hotWater, loopPump, pipes, water } from './editor/circuits.ts';
import { backup, boiler, classMonths, heatPump, rating, solar, solarMonths, weather } from './editor/generators.ts';
import { heatSystems, zoneSystems } from './editor/systems.ts';

const BOILER = { efficiency: 88, calorificBasis: 'gross', boilerType: 'condensing', boilerOutput: 35 } as const;
const SOLAR_YIELD_KWH_M2 = [32, 38, 48, 55, 56, 50, 38, 42, 47, 47, 32, 28];
/** In the classes of −7, 2 and 7 °C. */
const CLASS_HOURS = [
  [330, 360, 54],
  [190, 370, 112],
  [20, 270, 420],
  [0, 15, 480],
  [0, 0, 190],
  [0, 0, 0],
  [0, 0, 0],
  [0, 0, 0],
  [0, 0, 20],
  [0, 10, 370],
  [20, 230, 430],
  [190, 390, 164],
] as const;

/** A VRF heat pump with an electric backup, and the class hours that it needs. */
export function addVrf(draft: Draft, name: string, zones: readonly ThingRef[], outputKw = 45): ThingRef {
  const added = draft.add(heatSystems, { name, generator: 'heat-pump' });
  for (const zone of zones) draft.set(zone, zoneSystems, { heatingSystem: added.id });
  draft.set(added, emission, { emitter: 'indoor-unit', grade: 'advanced', night: 'off', nonUseDays: 'off' });
  draft.set(added, auxiliaries, { controller: 'vrf', controllerCount: 4, fan: 'indoor-unit', fanCount: 10 });
  draft.set(added, heatPump, { machine: 'vrf', renewableShare: 0 });
  const part = (share: number) => Math.round(10 * share * outputKw) / 10;
  draft.set(added, rating, {
    hasInverter: true,
    basis: 'two',
    output: outputKw,
    input: part(0.25),
    coldOutput: part(0.8),
    coldInput: part(0.36),
    partLoadFactor: 0.95,
  });
  draft.set(added, backup, { backup: 'shortfall', backupCarrier: 'electricity', backupEfficiency: 100 });
  if (draft.project.things.get(draft.building.id)?.values[weather.hoursGiven.key]) return added;
  draft.set(draft.building, weather, { hoursGiven: 'classes' });
  CLASS_HOURS.forEach(([coldHours, coolHours, mildHours], index) => {
    const degrees = { coldDegrees: 26 * coldHours, coolDegrees: 19 * coolHours, mildDegrees: 11 * mildHours };
    draft.add(classMonths, { month: monthAt(index), coldHours, coolHours, mildHours, ...degrees });
  });
  return added;
}

/** A condensing boiler with radiators, and hot water with circulation and solar collectors. */
export function addBoiler(
  draft: Draft,
  name: string,
  zones: { heated?: readonly ThingRef[]; tapped?: readonly ThingRef[] },
): ThingRef {
  const added = draft.add(heatSystems, { name, generator: 'boiler' });
  draft.set(added, boiler, BOILER);
  if (zones.heated) {
    for (const zone of zones.heated) draft.set(zone, zoneSystems, { heatingSystem: added.id });
    draft.set(added, emission, {
      emitter: 'radiator',
      position: 'outer-wall',
      roomControl: 'proportional',
      automation: 'none',
      night: 'setback',
      nonUseDays: 'off',
    });
    draft.set(added, auxiliaries, { controller: 'none', fan: 'none' });
    draft.set(added, water, {
      flow: 55,
      return: 45,
      exponent: 1.3,
      isIndividual: false,
      balancing: 'manual',
      emitterCount: 8,
      hasOuterPipes: true,
      buffer: 'none',
    });
    draft.add(
      pipes,
      {
        circuit: 'heating',
        length: 12,
        place: 'unheated',
        diameter: 34,
        insulation: 25,
        conductivity: 0.035,
        hasFoil: false,
      },
      added,
    );
    draft.set(added, heatingPump, {
      pumpControl: 'variable',
      management: 'external',
      pumpHydraulic: 12,
      pumpElectric: 45,
      circuitFactor: 1,
      efficiencyIndex: 0.23,
    });
  }
  if (zones.tapped) {
    for (const zone of zones.tapped) draft.set(zone, zoneSystems, { hotWaterSystem: added.id });
    draft.set(added, hotWater, {
      tap: 'ordinary',
      piping: 'circulation',
      loopWater: 55,
      hoursBasis: 'typed',
      loopHours: 11,
      tank: 'solar',
      tankVolume: 150,
      solarVolume: 250,
      tankWater: 55,
      tankPlace: 'unheated',
    });
    draft.add(pipes, { circuit: 'circulation', length: 30, place: 'heated', u: 0.2 }, added);
    draft.add(pipes, { circuit: 'branch', length: 12, place: 'heated', u: 0.25 }, added);
    draft.set(added, loopPump, { loopHydraulic: 2, loopElectric: 15, isLoopControlled: true });
    draft.set(added, solar, { solar: 'typed', collectorArea: 6, solarPump: 60, isOnSite: true });
    SOLAR_YIELD_KWH_M2.forEach((kwh, index) => draft.add(solarMonths, { month: monthAt(index), yield: kwh }, added));
  }
  return added;
}
