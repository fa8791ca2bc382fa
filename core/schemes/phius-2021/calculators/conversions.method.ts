import { KBTU_PER_KWH } from '../../../base/units.ts';

export const MOST_HEAVY_SURFACES = 6;

/** Guidebook 6.4.5. */
export const heatCapacityBtuPerFt2F = (heavySurfaces: number) => (60 + 24 * heavySurfaces) * 0.176;

export const BLIND_POSITIONS = ['exterior', 'interior'] as const;

/** Guidebook appendix N-8. `closed` is the share of the sun that the closed blind lets through. */
export function effectiveBlindFactor(position: (typeof BLIND_POSITIONS)[number], closed: number): number {
  return position === 'exterior' ? 0.3 + 0.7 * closed : 1 - 0.4 * (1 - closed);
}

/** For any rating in Btu per watt-hour: EER, SEER, IEER, HSPF. */
export const copOfRating = (btuPerWh: number) => btuPerWh / KBTU_PER_KWH;

/** Above this the root in the formula for SEER has no value. */
export const HIGHEST_CONVERTIBLE_EER = 15.68;

/** Guidebook 6.10.2. */
export function seerOfEer(eer: number): number | undefined {
  return eer > HIGHEST_CONVERTIBLE_EER ? undefined : (1.12 - Math.sqrt(Math.max(0, 1.2544 - 0.08 * eer))) / 0.04;
}

export const coolingCop = (seer: number, eer: number) => copOfRating((seer + eer) / 2);

export type PartLoadEers = Record<'eer100' | 'eer75' | 'eer50' | 'eer25', number>;

export const ieerOf = ({ eer100, eer75, eer50, eer25 }: PartLoadEers) =>
  0.02 * eer100 + 0.617 * eer75 + 0.238 * eer50 + 0.125 * eer25;

export const dehumidifierCop = (litresPerKwh: number) => 0.625 * litresPerKwh;

/** Guidebook 6.10.5: in colder zones the HSPF has to be derated by the Phius calculator. */
export const COLDEST_HSPF_ZONE = 3;

export const boilerEfficiency = (energyFactor: number) => 0.92 * energyFactor;

// Guidebook 6.10.6.
const UEF_LINES = {
  'heat-pump': { slope: 1.201, offset: -0.6052 },
  'electric-tank': { slope: 2.4029, offset: -1.2844 },
  'gas-tank': { slope: 0.9066, offset: 0.0711 },
  tankless: { slope: 1, offset: 0 },
};
type WaterHeater = keyof typeof UEF_LINES;
export const WATER_HEATERS = Object.keys(UEF_LINES) as WaterHeater[];

/** Nothing for a UEF so low that the line gives no positive factor. */
export function energyFactorOf(heater: WaterHeater, uef: number): number | undefined {
  const factor = UEF_LINES[heater].slope * uef + UEF_LINES[heater].offset;
  return factor > 0 ? factor : undefined;
}

export const TANK_ROOM_F = 68;

export const tankLossBtuPerHF = (gallons: number, standbyFPerH: number) => 8.3454 * gallons * standbyFPerH;
export const tankLossBtuPerH = (lossBtuPerHF: number, storedF: number) => lossBtuPerHF * (storedF - TANK_ROOM_F);
