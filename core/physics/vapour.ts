// Water vapour in air, and the surface temperature that keeps it from doing harm, after ISO 13788.

const SATURATION_AT_FREEZING_PA = 610.5;
const OVER_WATER = { slope: 17.269, offsetK: 237.3 };
const OVER_ICE = { slope: 21.875, offsetK: 265.5 };

/** The relative humidity, 0 to 1, that a surface has to stay below. */
const SURFACE_HUMIDITY_LIMITS = { mould: 0.8, condensation: 1 } as const;
export type SurfaceRisk = keyof typeof SURFACE_HUMIDITY_LIMITS;

export interface AirConditions {
  indoorC: number;
  /** Relative, above 0 and at most 1. */
  indoorHumidity: number;
  outdoorC: number;
}

export interface SurfaceRequirement {
  /** At this surface temperature the indoor air reaches the humidity limit. */
  lowestSurfaceC: number;
  frsi: number;
}

/** Over water from 0 °C, and over ice below. */
export function saturationPressurePa(celsius: number): number {
  const { slope, offsetK } = celsius >= 0 ? OVER_WATER : OVER_ICE;
  return SATURATION_AT_FREEZING_PA * Math.exp((slope * celsius) / (offsetK + celsius));
}

/** The derivative of `saturationPressurePa`, from its value at that temperature. */
export function saturationSlopePaK(celsius: number, saturationPa: number): number {
  const { slope, offsetK } = celsius >= 0 ? OVER_WATER : OVER_ICE;
  return (saturationPa * slope * offsetK) / ((offsetK + celsius) * (offsetK + celsius));
}

/** The inverse of `saturationPressurePa`: the dew or frost point of a vapour pressure above zero. */
export function saturationTemperatureC(pressurePa: number): number {
  const { slope, offsetK } = pressurePa >= SATURATION_AT_FREEZING_PA ? OVER_WATER : OVER_ICE;
  const exponent = Math.log(pressurePa / SATURATION_AT_FREEZING_PA);
  return (offsetK * exponent) / (slope - exponent);
}

/** The temperature factor that a surface has to exceed. There is none unless it is colder outdoors than indoors. */
export function requiredFrsi(air: AirConditions, risk: SurfaceRisk): SurfaceRequirement | undefined {
  const { indoorC, indoorHumidity, outdoorC } = air;
  const differenceK = indoorC - outdoorC;
  // Equal temperatures that came through different units differ by noise, which would be divided by.
  if (differenceK < 1e-6) return undefined;
  const vapourPa = indoorHumidity * saturationPressurePa(indoorC);
  const lowestSurfaceC = saturationTemperatureC(vapourPa / SURFACE_HUMIDITY_LIMITS[risk]);
  return { lowestSurfaceC, frsi: (lowestSurfaceC - outdoorC) / differenceK };
}

/** The month that asks most, which need not be the coldest. Of equal ones it is the first. */
export function criticalMonth<Month extends AirConditions>(
  months: readonly Month[],
  risk: SurfaceRisk,
): (SurfaceRequirement & { month: Month }) | undefined {
  return months
    .flatMap((month) => {
      const requirement = requiredFrsi(month, risk);
      return requirement ? { ...requirement, month } : [];
    })
    .toSorted((a, b) => b.frsi - a.frsi)[0];
}
