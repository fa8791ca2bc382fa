/** What an input can be at all, for forms and scripts alike. What a method accepts is for its checks. */
export const RANGES = {
  temperatureC: { min: -90, max: 70 },
  pressurePa: { min: -2000, max: 2000 },
  fanPa: { above: 0, max: 5000 },
  positivePa: { min: 0, max: 2000 },
  negativePa: { min: -2000, max: 0 },
  baselineSeconds: { above: 0, max: 86_400 },
  voidVolumeM3: { min: 0, max: 10_000_000 },
  heightM: { above: 0, max: 1000 },
  elevationM: { min: -500, max: 9000 },
  windMs: { min: 0, max: 100 },
  barometricPa: { min: 30_000, max: 115_000 },
  humidityPercent: { min: 0, max: 100 },
};
