/** Reference air is at 20 °C and sea level. */
export const REFERENCE_DENSITY_KG_M3 = 1.2041;
export const REFERENCE_VISCOSITY_PA_S = 1.813e-5;
const REFERENCE_K = 293.15;
const ZERO_CELSIUS_K = 273.15;

export function densityByTemperatureKgM3(celsius: number): number {
  return (REFERENCE_DENSITY_KG_M3 * REFERENCE_K) / (celsius + ZERO_CELSIUS_K);
}

export function moistDensityKgM3(celsius: number, barometricPa: number, humidityPercent: number): number {
  const kelvin = celsius + ZERO_CELSIUS_K;
  const saturationPa = Math.exp(59.484085 - 6790.4985 / kelvin - 5.02802 * Math.log(kelvin));
  return (barometricPa - (0.37802 * humidityPercent * saturationPa) / 100) / (287.055 * kelvin);
}

// The next two follow ASTM E779, which counts in whole kelvins.
export function densityAtElevationKgM3(celsius: number, elevationM: number): number {
  return (REFERENCE_DENSITY_KG_M3 * (1 - (0.0065 * elevationM) / 293) ** 5.2553 * 293) / (celsius + 273);
}

export function viscosityPaS(celsius: number): number {
  const kelvin = celsius + 273;
  return (1.458e-6 * Math.sqrt(kelvin)) / (1 + 110.4 / kelvin);
}
