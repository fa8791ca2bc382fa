const FIRST_BAND_CFM = [45, 57, 67.5, 79.5, 90];
const BAND_FT2 = 500;
const BANDS = 10;
const CFM_PER_BAND = 22.5;

export const VENTILATION_FACTOR = 1.5;

/** Footnote 11: 150 % of the ASHRAE 62.2-2013 rate, for up to five bedrooms and 5,000 ft². */
export function tabledVentilationLimitCfm(floorAreaFt2: number, bedrooms: number): number | undefined {
  const first = FIRST_BAND_CFM[Math.max(1, bedrooms) - 1];
  const band = Math.ceil(floorAreaFt2 / BAND_FT2);
  return first === undefined || band > BANDS ? undefined : first + (band - 1) * CFM_PER_BAND;
}
