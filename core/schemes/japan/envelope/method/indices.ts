import { exact, product, ratio, sum, type Exact } from '../../../../base/exact.ts';
import type { Region } from '../../common/fields.ts';
import { rounded, type Rounded } from '../../common/rounding.ts';
import { bySeason, hasHeatingSeason, orientationFactor, type Facing, type Seasonal } from './exposure.ts';

/** One row of a take-off: a surface or a line. */
export interface Element {
  /** Its area in m², or its length in m. */
  size: number;
  isLine?: boolean;
  /** U or ψ. */
  transmittance: Exact;
  h: number;
  /** Two for a bridge along a corner; none for what gets no sun. */
  facings: readonly Facing[];
  /** With any shading. */
  eta: Seasonal<Exact>;
}

export const NO_SUN = { facings: [], eta: bySeason(() => exact(0)) };

export interface Surface {
  absorptance?: number;
  shade?: Partial<Seasonal<number>>;
}

/** η of an opaque part or a door, and η′ of a bridge. */
export function opaqueEta(transmittance: Exact, { absorptance = 0.8, shade }: Surface = {}): Seasonal<Exact> {
  return bySeason((season) => product(0.034, ratio(absorptance, 0.8), shade?.[season] ?? 1, transmittance));
}

export interface Flows {
  areaM2: Exact;
  /** q, in W/K. */
  loss: Exact;
  /** mC and mH, in W/(W/m²). */
  gain: Seasonal<Exact>;
}

export function flowsOf(region: Region, { size, isLine, transmittance, h, facings, eta }: Element): Flows {
  const gain = bySeason((season) => {
    const factors = facings.map((facing) => orientationFactor(region, season, facing));
    return product(size, eta[season], ratio(sum(...factors), Math.max(1, factors.length)));
  });
  return { areaM2: exact(isLine ? 0 : size), loss: product(size, transmittance, h), gain };
}

export function totalOf(flows: readonly Flows[]): Flows {
  return {
    areaM2: sum(...flows.map(({ areaM2 }) => areaM2)),
    loss: sum(...flows.map(({ loss }) => loss)),
    gain: bySeason((season) => sum(...flows.map(({ gain }) => gain[season]))),
  };
}

export const ROUNDINGS = { ua: ['up', 2], etaAc: ['up', 1], etaAh: ['down', 1] } as const;
export type Index = keyof typeof ROUNDINGS;

export const roundIndex = (index: Index, raw: Exact): Rounded => rounded(raw, ROUNDINGS[index][0], ROUNDINGS[index][1]);

export interface Indices {
  ua: Rounded;
  etaAc: Rounded;
  etaAh: Rounded | undefined;
}

/** The area must be above zero. */
export function indicesOf(region: Region, { areaM2, loss, gain }: Flows): Indices {
  const percent = bySeason((season) => ratio(product(100, gain[season]), areaM2));
  return {
    ua: roundIndex('ua', ratio(loss, areaM2)),
    etaAc: roundIndex('etaAc', percent.cooling),
    etaAh: hasHeatingSeason(region) ? roundIndex('etaAh', percent.heating) : undefined,
  };
}
