// Moist air after EN 16798-5-1, annex D. Its constants are not those of ISO 13788.

import { quantity } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import { AIR_WH_M3K } from '../common/types.ts';
import type { Coil } from './input.ts';
import { airTexts as texts } from './texts.ts';

export const AIR_KG_M3 = 1.2;
export const VAPOUR_KWH_KG = 0.68;
const DRY_AIR_KJ_KGK = 1.006;

export const densityKgM3 = (altitudeM: number) => 1.204 * (1 - (0.00651 * altitudeM) / 293) ** 4.255;
export const heatCapacityWhM3K = (altitudeM: number) => (DRY_AIR_KJ_KGK * densityKgM3(altitudeM)) / 3.6;

export function humidityKgKg(celsius: number, relativePercent: number): number {
  const vapourPa = (relativePercent / 100) * 611.2 * Math.exp((17.62 * celsius) / (243.12 + celsius));
  return (0.622 * vapourPa) / (101_325 - vapourPa);
}

const vapourKjKg = (celsius: number) => 2500 + 1.86 * celsius;
export const enthalpyKjKg = (celsius: number, kgKg: number) => DRY_AIR_KJ_KGK * celsius + kgKg * vapourKjKg(celsius);

export const sensibleW = (flowM3h: number, kelvin: number) => AIR_WH_M3K * flowM3h * kelvin;
export const latentW = (flowM3h: number, kgKg: number) => AIR_KG_M3 * 1000 * VAPOUR_KWH_KG * flowM3h * kgKg;

/** How far a power warms or cools a flow. */
export const kelvinOf = (powerW: number, flowM3h: number) => powerW / (AIR_WH_M3K * flowM3h);

/** The supply temperature that the coil's sensible output reaches from room air. */
export function coilOf({ flowM3h, inlet, outlet, outputKw }: Coil, roomC: number, steps?: Steps) {
  const inletKgKg = humidityKgKg(inlet.celsius, inlet.humidityPercent);
  const outletKgKg = humidityKgKg(outlet.celsius, outlet.humidityPercent);
  const sensible = sensibleW(flowM3h, inlet.celsius - outlet.celsius);
  // A cooling coil adds no water, whatever a rounded schedule says.
  const latent = latentW(flowM3h, Math.max(0, inletKgKg - outletKgKg));
  const supplyC = roomC - kelvinOf(outputKw === undefined ? sensible : 1000 * outputKw - latent, flowM3h);
  if (steps) {
    steps.add(texts.say('coil.inlet'), quantity(1000 * inletKgKg, 'g/kg'));
    steps.add(texts.say('coil.outlet'), quantity(1000 * outletKgKg, 'g/kg'));
    steps.add(texts.say('coil.sensible'), quantity(sensible / 1000, 'kW', 2));
    steps.add(texts.say('coil.latent'), quantity(latent / 1000, 'kW', 2));
    steps.add(texts.say('coil.supply'), quantity(supplyC, 'celsius', 2));
  }
  return { inletKgKg, outletKgKg, sensibleW: sensible, latentW: latent, supplyC };
}

export interface TestAir {
  celsius: number;
  enthalpyKjKg: number;
}

const testAir = (celsius: number, kgKg: number): TestAir => ({ celsius, enthalpyKjKg: enthalpyKjKg(celsius, kgKg) });

/** KS B 6879:2020. */
export const RECOVERY_TESTS = {
  cooling: { room: testAir(24, 0.00915), outdoor: testAir(35, 0.01411) },
  heating: { room: testAir(22, 0.00648), outdoor: testAir(2, 0.00322) },
};

/** The air behind a recovery unit on test, and the moisture efficiency that its other two imply. */
export function recoveryOnTest(
  { room, outdoor }: Record<'room' | 'outdoor', TestAir>,
  temperature: number,
  enthalpy: number,
) {
  const supply = {
    celsius: outdoor.celsius + temperature * (room.celsius - outdoor.celsius),
    enthalpyKjKg: outdoor.enthalpyKjKg + enthalpy * (room.enthalpyKjKg - outdoor.enthalpyKjKg),
  };
  const vapourOf = (air: TestAir) => air.enthalpyKjKg - DRY_AIR_KJ_KGK * air.celsius;
  const kgKgOf = (air: TestAir) => vapourOf(air) / vapourKjKg(air.celsius);
  return {
    ...supply,
    vapourKjKg: vapourOf(supply),
    moistureEfficiency: (kgKgOf(supply) - kgKgOf(outdoor)) / (kgKgOf(room) - kgKgOf(outdoor)),
  };
}
