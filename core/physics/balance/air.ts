import { AIR_WH_M3K, COOLING_SET_POINT_C, HUMIDITY_LIMIT_G_KG } from './constants.ts';
import type { BalanceInput } from './input.ts';
import type { Spell } from './weather.ts';

const DESIGN_WIND = 2.5;
const NIGHT_SURFACE_W_M2K = 6.75;

/** The air that passes through the building in one spell. */
export interface Airing {
  /** Through leaks and open windows. */
  leakM3h: number;
  /** Mechanical, less what heat recovery makes up for. */
  unrecoveredM3h: number;
  /** The part of that which arrives at the temperature of the soil. */
  subsoilM3h: number;
  /** Mechanical, less what moisture recovery makes up for. */
  moistM3h: number;
  night?: { conductance: number; airC: number };
}

export function infiltrationAirChange({
  infiltration,
  volumeM3,
}: Pick<BalanceInput, 'infiltration' | 'volumeM3'>): number {
  const { n50, windE, windF, testVolumeM3 = volumeM3, excessExtractM3h = 0 } = infiltration;
  if (n50 === 0 || windE === 0) return 0;
  const imbalance = excessExtractM3h / volumeM3 / n50;
  return ((testVolumeM3 / volumeM3) * n50 * windE) / (1 + (windF / windE) * imbalance ** 2);
}

function airing({ ventilation, volumeM3 }: BalanceInput, airChange: number, isRecovering: boolean): Airing {
  const { flowM3h, heatRecovery, moistureRecovery = 0, exhaustAppliancesM3h = 0, subsoilEfficiency = 0 } = ventilation;
  const passingM3h = (recovery: number) => flowM3h * (isRecovering ? 1 - recovery : 1);
  return {
    leakM3h: volumeM3 * airChange,
    unrecoveredM3h: passingM3h(heatRecovery) + exhaustAppliancesM3h,
    subsoilM3h: passingM3h(heatRecovery) * subsoilEfficiency,
    moistM3h: passingM3h(moistureRecovery) + exhaustAppliancesM3h,
  };
}

export const winterAiring = (input: BalanceInput) => airing(input, infiltrationAirChange(input), true);
export const designWinterAiring = (input: BalanceInput) =>
  airing(input, DESIGN_WIND * infiltrationAirChange(input), true);

const enthalpyKJKg = (airC: number, humidityGKg: number) => 1.01 * airC + (humidityGKg / 1000) * (2501 + 1.86 * airC);

function isRecoveringInSummer(input: BalanceInput, { airC, humidityGKg }: Spell): boolean {
  const { coolingSetPointC = COOLING_SET_POINT_C, humidityLimitGKg = HUMIDITY_LIMIT_G_KG } = input;
  const { summerRecovery, heatRecovery, moistureRecovery = 0 } = input.ventilation;
  if (summerRecovery === 'none' || summerRecovery === 'always') return summerRecovery === 'always';
  if (summerRecovery === 'temperature' || humidityGKg === undefined) return airC > coolingSetPointC;
  const supplyC = airC + heatRecovery * (coolingSetPointC - airC);
  const supplyGKg = humidityGKg + moistureRecovery * (humidityLimitGKg - humidityGKg);
  return enthalpyKJKg(supplyC, supplyGKg) < enthalpyKJKg(airC, humidityGKg);
}

function nightOf(input: BalanceInput, { airC, humidityGKg = 0 }: Spell): Airing['night'] {
  const { coolingSetPointC = COOLING_SET_POINT_C, humidityLimitGKg = HUMIDITY_LIMIT_G_KG } = input;
  const { summerNightAirChange } = input.ventilation;
  const { summerSwingK } = input.climate;
  if (!summerNightAirChange || summerSwingK === undefined) return undefined;
  const nightC = airC - summerSwingK / Math.PI;
  if (nightC >= coolingSetPointC || humidityGKg >= humidityLimitGKg) return undefined;
  const flowM3h = summerNightAirChange * input.volumeM3 * Math.sqrt(coolingSetPointC - nightC);
  const conductance = 0.5 / (1 / (AIR_WH_M3K * flowM3h) + 1 / (NIGHT_SURFACE_W_M2K * input.floorAreaM2));
  return { conductance, airC: nightC };
}

export function summerAiring(input: BalanceInput, spell: Spell): Airing {
  const airChange = infiltrationAirChange(input) + (input.ventilation.summerDayAirChange ?? 0);
  return { ...airing(input, airChange, isRecoveringInSummer(input, spell)), night: nightOf(input, spell) };
}
