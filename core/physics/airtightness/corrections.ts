import { meets } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { convert } from '../../base/units.ts';
import {
  densityAtElevationKgM3,
  densityByTemperatureKgM3,
  moistDensityKgM3,
  REFERENCE_DENSITY_KG_M3,
  REFERENCE_VISCOSITY_PA_S,
  viscosityPaS,
} from './air.ts';
import { hasOnePoint } from './single-point.ts';
import { leakageTexts as texts } from './texts.ts';
import type { SeriesInput, TestConditions } from './types.ts';

/** How a method allows for the state of the air. */
export interface AirCorrection {
  /** From a nominal flow to the flow through the envelope. */
  toEnvelope: number;
  /** From C_env to C_L. */
  toReference(exponent: number): number;
}

export type CorrectAir = (conditions: TestConditions, series: SeriesInput) => AirCorrection;

/** A depressurising fan moves indoor air, while outdoor air comes in through the leaks. */
export function temperaturesOf({ direction, indoorC, outdoorC }: SeriesInput): { fanC: number; leakC: number } {
  return direction === 'depressurisation' ? { fanC: indoorC, leakC: outdoorC } : { fanC: outdoorC, leakC: indoorC };
}

function byDensity(series: SeriesInput, densityKgM3: (celsius: number) => number): AirCorrection {
  const { fanC, leakC } = temperaturesOf(series);
  const fanKgM3 = densityKgM3(fanC);
  const leakKgM3 = densityKgM3(leakC);
  return {
    toEnvelope: (Math.sqrt(REFERENCE_DENSITY_KG_M3 / fanKgM3) * fanKgM3) / leakKgM3,
    toReference: (exponent) => (leakKgM3 / REFERENCE_DENSITY_KG_M3) ** (1 - exponent),
  };
}

export const isoCorrection: CorrectAir = ({ barometricPa, humidityPercent }, series) => {
  if (barometricPa === undefined && humidityPercent === undefined) return byDensity(series, densityByTemperatureKgM3);
  if (barometricPa === undefined || humidityPercent === undefined) {
    const absent = barometricPa === undefined ? 'barometricPa' : 'humidityPercent';
    throw new Refusal(texts.say('refuse.halfOfAir'), { path: [absent] });
  }
  return byDensity(series, (celsius) => moistDensityKgM3(celsius, barometricPa, humidityPercent));
};

export const astmCorrection: CorrectAir = ({ elevationM = 0 }, series) => {
  const density = byDensity(series, (celsius) => densityAtElevationKgM3(celsius, elevationM));
  const viscosityRatio = viscosityPaS(temperaturesOf(series).leakC) / REFERENCE_VISCOSITY_PA_S;
  return {
    ...density,
    toReference: (exponent) => density.toReference(exponent) * viscosityRatio ** (2 * exponent - 1),
  };
};

export const hot2000Correction: CorrectAir = (_conditions, series) => {
  const { fanC, leakC } = temperaturesOf(series);
  return {
    toEnvelope: Math.sqrt(densityByTemperatureKgM3(fanC) / densityByTemperatureKgM3(leakC)),
    toReference: () => 1,
  };
};

export const jisCorrection: CorrectAir = (_conditions, series) => ({
  ...byDensity(series, densityByTemperatureKgM3),
  toReference: () => 1,
});

/** A single point is corrected only for a difference above 30 °F, and for a site above 5000 ft. */
export const chapter8Correction: CorrectAir = (conditions, series) => {
  if (!hasOnePoint(series)) return astmCorrection(conditions, series);
  const elevationFt = convert(conditions.elevationM ?? 0, 'm', 'ft');
  const altitudeFactor = meets(elevationFt, '>', 5000) ? 1 + 0.000006 * elevationFt : 1;
  const differenceF = 1.8 * Math.abs(series.indoorC - series.outdoorC);
  if (!meets(differenceF, '>', 30)) return { toEnvelope: altitudeFactor, toReference: () => 1 };
  const atSeaLevel = astmCorrection({ ...conditions, elevationM: 0 }, series);
  return { ...atSeaLevel, toEnvelope: atSeaLevel.toEnvelope * altitudeFactor };
};
