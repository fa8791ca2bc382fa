import { exact, product, ratio, sum, type Exact } from '../../../../base/exact.ts';
import type { Region } from '../../common/fields.ts';
import { bySeason, type Compass, type Seasonal } from './exposure.ts';
import { incidenceFactor } from './incidence.ts';

export const SHADING_METHODS = ['fixed', 'overhang', 'detailed'] as const;

export interface Overhang {
  /** From the overhang's root down to the window's head. */
  y1Mm: number;
  /** The window's height. */
  y2Mm: number;
  projectionMm: number;
}

export type Shading =
  | { method: 'fixed' }
  | { method: 'overhang'; overhang?: Overhang }
  | { method: 'detailed'; panes: number; shade: Seasonal<number> };

const FIXED = { cooling: 0.93, heating: 0.51 };
const OVERHANG_CAP = { cooling: 0.93, heating: 0.72 };

function overhangPercent(region: Region, facing: Compass, { y1Mm, y2Mm, projectionMm }: Overhang): Seasonal<Exact> {
  const line = (base: number, slope: number, weight: number) =>
    sum(base, product(slope, ratio(sum(product(weight, y1Mm), y2Mm), projectionMm)));
  const isSoutherly = ['SE', 'S', 'SW'].includes(facing);
  const cooling =
    region !== '8' && facing === 'S' ? line(24, 9, 3) : line(16, region === '8' && isSoutherly ? 19 : 24, 2);
  return { cooling, heating: isSoutherly ? line(5, 20, 3) : line(10, 15, 2) };
}

/** f, or nothing for a skylight by the overhang formula, which is for walls only. */
export function shadingFactors(region: Region, facing: Compass | 'top', shading: Shading): Seasonal<Exact> | undefined {
  if (shading.method === 'fixed') return bySeason((season) => exact(FIXED[season]));
  if (shading.method === 'detailed') {
    const shade = (season: keyof typeof FIXED) => (facing === 'top' ? 1 : shading.shade[season]);
    return bySeason((season) => product(incidenceFactor(region, season, shading.panes, facing), shade(season)));
  }
  if (facing === 'top') return undefined;
  const percent = shading.overhang && overhangPercent(region, facing, shading.overhang);
  return bySeason((season) => {
    const cap = exact(OVERHANG_CAP[season]);
    const factor = percent ? ratio(percent[season], 100) : cap;
    return factor.gt(cap) ? cap : factor;
  });
}
