import { zoneNumber, type ClimateZone } from '../../method/climate-zones.ts';

// The tables of the guidebook's Appendix B. R-values are in h·ft²·°F/Btu.

export const RETARDERS = ['none', 'class-1', 'class-2', 'class-3'] as const;
export type Retarder = (typeof RETARDERS)[number];

export interface HybridWallLimits {
  /** Exterior R ÷ cavity R has to exceed it. */
  ratio: number;
  relation: '>' | '>=';
  exteriorR: Record<'2x4' | '2x6', number>;
}

export interface ZoneLimits {
  /** Left out where the wall needs no retarder. Class III does behind vented cladding, above this permeance. */
  cavityWall?: { sheathingPerm?: number };
  hybridWall?: HybridWallLimits;
  /** The outer air-impermeable insulation has to exceed this share of the total R. */
  hybridRoof: { percent: number; needsClass3: boolean };
  compactRoof?: Retarder;
  /** Advised only. */
  attic?: Retarder;
}

const LIMITS = {
  warm: { hybridRoof: { percent: 15, needsClass3: false } },
  '3C': { hybridRoof: { percent: 25, needsClass3: true } },
  '4': { hybridRoof: { percent: 35, needsClass3: false }, compactRoof: 'class-3' },
  '4C': {
    cavityWall: { sheathingPerm: 1 },
    hybridWall: { ratio: 0.2, relation: '>', exteriorR: { '2x4': 2.5, '2x6': 3.75 } },
    hybridRoof: { percent: 25, needsClass3: true },
    compactRoof: 'class-3',
  },
  '5': {
    cavityWall: { sheathingPerm: 1 },
    hybridWall: { ratio: 0.35, relation: '>=', exteriorR: { '2x4': 5, '2x6': 7.5 } },
    hybridRoof: { percent: 35, needsClass3: true },
    compactRoof: 'class-3',
    attic: 'class-3',
  },
  '6': {
    cavityWall: { sheathingPerm: 10 },
    hybridWall: { ratio: 0.5, relation: '>=', exteriorR: { '2x4': 7.5, '2x6': 11.25 } },
    hybridRoof: { percent: 50, needsClass3: true },
    compactRoof: 'class-3',
    attic: 'class-3',
  },
  coldest: {
    cavityWall: {},
    hybridWall: { ratio: 0.7, relation: '>=', exteriorR: { '2x4': 10, '2x6': 15 } },
    hybridRoof: { percent: 65, needsClass3: true },
    compactRoof: 'class-2',
    attic: 'class-2',
  },
} satisfies Record<string, ZoneLimits>;

/** The appendix begins at zone 1, which stands in for zone 0. */
export function limitsIn(zone: ClimateZone): ZoneLimits {
  if (zone === '3C' || zone === '4C') return LIMITS[zone];
  const number = zoneNumber(zone);
  if (number === 4 || number === 5 || number === 6) return LIMITS[number];
  return number < 4 ? LIMITS.warm : LIMITS.coldest;
}

export const OUTBOARD_PERCENT = 75;
/** Board foam thicker than this is a class II layer by itself. */
export const CLASS_2_FOAM_IN = { xps: 2, polyiso: 2, eps: 3 } as const;
export const ROOF_GAP_IN = 1.5;
export const ATTIC_MEAN_HEIGHT_IN = 12;
/** The guidebook asks for about 10 mm: this is the least that rounds to it, and admits ⅜ in. */
export const CLADDING_GAP_MM = 9.5;
export const MASONRY_GAP_IN = 1;
export const FLOOR_PERMEABLE_IN = 2.5;

const TIGHTNESS: readonly Retarder[] = ['none', 'class-3', 'class-2', 'class-1'];

export const isAsTightAs = (given: Retarder, wanted: Retarder) => TIGHTNESS.indexOf(given) >= TIGHTNESS.indexOf(wanted);
