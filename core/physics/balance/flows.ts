import type { Airing } from './air.ts';
import type { Building } from './building.ts';
import { AIR_WH_M3K } from './constants.ts';
import type { SunnySpell } from './envelope.ts';
import type { Losses } from './result.ts';

/** Keeps the time constant of a building that loses nothing finite. */
const LEAST_CONDUCTANCE = 1e-6;

export interface Conditions {
  spell: SunnySpell;
  airing: Airing;
  indoorC: number;
  groundC: number;
}

export function lossesW({ envelope, wave }: Building, { spell, airing, indoorC, groundC }: Conditions): Losses {
  const differenceK = indoorC - spell.airC;
  const { leakM3h, unrecoveredM3h, subsoilM3h, night } = airing;
  return {
    opaque: envelope.opaque * differenceK,
    windows: envelope.windows * differenceK,
    bridges: envelope.bridges * differenceK,
    sky: envelope.skyCorrection * differenceK + envelope.sky * (indoorC - spell.skyC),
    ground: envelope.ground * (indoorC - groundC),
    infiltration: AIR_WH_M3K * leakM3h * differenceK,
    ventilation: AIR_WH_M3K * ((unrecoveredM3h - subsoilM3h) * differenceK + subsoilM3h * (indoorC - wave.meanC)),
    night: night ? night.conductance * (indoorC - night.airC) : 0,
  };
}

export function timeConstantH({ input, envelope }: Building, { leakM3h, unrecoveredM3h, night }: Airing): number {
  const ventilation = AIR_WH_M3K * (leakM3h + unrecoveredM3h) + (night?.conductance ?? 0);
  const conductance = envelope.opaque + envelope.windows + envelope.bridges + envelope.ground + ventilation;
  return (input.heatCapacityWhM2K * input.floorAreaM2) / Math.max(LEAST_CONDUCTANCE, conductance);
}
