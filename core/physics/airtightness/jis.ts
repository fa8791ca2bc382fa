export const JIS_PRESSURE_PA = 9.8;
export const JIS_RUNS = 3;
/** Voids count as floor area at this storey height. */
const VOID_HEIGHT_M = 2.6;
/** As many digits as a double holds for certain after a few operations. */
const EXACT_DIGITS = 12;

export interface JisResult {
  /** αA, the mean of the runs. */
  alphaACm2: number;
  /** S, given a floor area. */
  effectiveFloorAreaM2?: number;
  unroundedCCm2M2?: number;
  /** C, to one decimal. */
  cCm2M2?: number;
}

/** b, which turns the flow at 9.8 Pa in m³/h into αA in cm². */
export function jisAreaCoefficient(leakC: number): number {
  return 0.627 * Math.sqrt(353 / (273 + leakC));
}

/** Rounds the decimal, not its binary neighbour: 0.35 is a half, though the nearest double lies below it. */
function roundToTenthHalfUp(value: number): number {
  return Math.round(Number((10 * value).toPrecision(EXACT_DIGITS))) / 10;
}

export function jisResult(alphaACm2: number, floorAreaM2: number | undefined, voidVolumeM3 = 0): JisResult {
  if (floorAreaM2 === undefined) return { alphaACm2 };
  const effectiveFloorAreaM2 = floorAreaM2 + voidVolumeM3 / VOID_HEIGHT_M;
  const unroundedCCm2M2 = alphaACm2 / effectiveFloorAreaM2;
  return { alphaACm2, effectiveFloorAreaM2, unroundedCCm2M2, cCm2M2: roundToTenthHalfUp(unroundedCCm2M2) };
}
