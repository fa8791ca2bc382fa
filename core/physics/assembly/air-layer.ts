import { interpolate, type Point } from './numbers.ts';
import type { AirGap, HeatFlow, LayerResistance, Ventilation } from './types.ts';

export const THICKEST_AIR_MM = 300;
export const WELL_VENTILATED_MM2 = 1500;
const UNVENTILATED_MM2 = 500;

const STEFAN_BOLTZMANN = 5.67e-8;
const ORDINARY_EMISSIVITY = 0.9;
/** Below this a surface is no longer ordinary, and the table no longer holds. */
const LOW_EMISSIVITY = 0.8;
const DEFAULT_MEAN_C = 10;
const STILL_UP_TO_K = 5;

const TABLE_MM = [0, 5, 7, 10, 15, 25, 50, 100, 300];
const TABLE: Record<HeatFlow, number[]> = {
  up: [0, 0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16],
  horizontal: [0, 0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18],
  down: [0, 0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23],
};

function convection(heatFlow: HeatFlow, thicknessM: number, differenceK: number): number {
  const isStill = differenceK <= STILL_UP_TO_K;
  switch (heatFlow) {
    case 'up':
      return isStill ? 1.95 : 1.14 * Math.cbrt(differenceK);
    case 'horizontal':
      return isStill ? 1.25 : 0.73 * Math.cbrt(differenceK);
    case 'down':
      return (isStill ? 0.12 : 0.09 * differenceK ** 0.187) * thicknessM ** -0.44;
  }
}

function byFormula(thicknessMm: number, heatFlow: HeatFlow, gap: AirGap): number {
  const { emissivityInner = ORDINARY_EMISSIVITY, emissivityOuter = ORDINARY_EMISSIVITY } = gap;
  const thicknessM = thicknessMm / 1000;
  const meanK = (gap.meanC ?? DEFAULT_MEAN_C) + 273.15;
  const radiation = (4 * STEFAN_BOLTZMANN * meanK ** 3) / (1 / emissivityInner + 1 / emissivityOuter - 1);
  return 1 / (Math.max(0.025 / thicknessM, convection(heatFlow, thicknessM, gap.differenceK ?? 0)) + radiation);
}

/** How far the layer counts as open to the outside: 0 is closed, 1 well ventilated. */
export function openShare(gap: AirGap | undefined): number {
  return interpolate(
    [
      [UNVENTILATED_MM2, 0],
      [WELL_VENTILATED_MM2, 1],
    ],
    gap?.openingsMm2 ?? 0,
  );
}

export function ventilationOf(gap: AirGap | undefined): Ventilation {
  const share = openShare(gap);
  if (share === 0) return 'none';
  return share === 1 ? 'well' : 'slight';
}

/** Of the layer as if it were closed (ISO 6946). */
export function airResistance(
  thicknessMm: number,
  heatFlow: HeatFlow,
  gap: AirGap,
): Required<Pick<LayerResistance, 'resistance' | 'air'>> {
  const ventilation = ventilationOf(gap);
  const isShiny = Math.min(gap.emissivityInner ?? 1, gap.emissivityOuter ?? 1) < LOW_EMISSIVITY;
  if (isShiny || gap.meanC !== undefined || gap.differenceK !== undefined) {
    return { resistance: byFormula(thicknessMm, heatFlow, gap), air: { ventilation, from: 'formula' } };
  }
  const points = TABLE_MM.map((mm, at): Point => [mm, TABLE[heatFlow][at] ?? 0]);
  return { resistance: interpolate(points, thicknessMm), air: { ventilation, from: 'table' } };
}
