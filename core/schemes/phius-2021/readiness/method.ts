import { meets } from '../../../base/quantity.ts';

export const EV_CIRCUIT_KVA = 9.6;
export const EV_TABLE_FROM_UNITS = 3;
/** The one count that Table EV leaves out. */
export const EV_UNLISTED_SPACES = 20;

const EV_TABLE = [
  { upToSpaces: 1, ready: 1, capable: 0 },
  { upToSpaces: 10, ready: 2, capable: 0 },
  { upToSpaces: 15, ready: 2, capable: 3 },
  { upToSpaces: EV_UNLISTED_SPACES, ready: 2, capable: 4 },
  { upToSpaces: 25, ready: 2, capable: 5 },
];
const SPACES_PER_CAPABLE = 5;

/** Guidebook 3.5.6, Table EV, for one space or more. */
export function evSpacesFor(spaces: number): { ready: number; capable: number } {
  const row = EV_TABLE.find(({ upToSpaces }) => spaces <= upToSpaces);
  return { ready: row?.ready ?? 2, capable: row?.capable ?? Math.ceil(spaces / SPACES_PER_CAPABLE) };
}

const PV_ROOFS = [
  { upToIcfaFt2: 2000, roofFt2: 110 },
  { upToIcfaFt2: 4000, roofFt2: 220 },
  { upToIcfaFt2: 6000, roofFt2: 330 },
];
const LARGEST_PV_ROOF_FT2 = 440;

/** Guidebook 3.5.4, item 4.3B: the south-facing roof from which a building has to be ready for PV. */
export function pvRoofFt2(icfaFt2: number): number {
  return PV_ROOFS.find(({ upToIcfaFt2 }) => meets(icfaFt2, '<=', upToIcfaFt2))?.roofFt2 ?? LARGEST_PV_ROOF_FT2;
}

export const END_USES = ['water', 'space', 'dryer', 'cooking', 'other'] as const;
export type EndUse = (typeof END_USES)[number];

export const SMALL_WATER_HEATER_KBTU_H = 300;
export const CIRCUIT_VOLTS = 240;

/** Guidebook appendix L. A circuit with no rating has to be sized for the electric equivalent. */
export const CIRCUITS: Record<EndUse, { amps?: number; withinFt: number }> = {
  water: { amps: 30, withinFt: 3 },
  space: { withinFt: 3 },
  dryer: { amps: 30, withinFt: 6 },
  cooking: { amps: 40, withinFt: 6 },
  other: { withinFt: 6 },
};
export const DRAIN_WITHIN_FT = 3;
export const HEATER_SPACE = { sideFt: 3, heightFt: 7, volumeFt3: 700 };

export const QUALIFIED_LIGHTING_PERCENT = 80;

/** Guidebook 3.5.1, item 3.5 and its note a. */
export const SLAB_INSULATION = { edge: { r: 5, coveredPercent: 100 }, top: { r: 3, coveredPercent: 90 } };
export const SLAB_EDGE_ZONES = [4, 8] as const;

/** Guidebook 3.5.1, item 3.4. */
export const atticEdgeR = (zoneNumber: number) => (zoneNumber >= 6 ? 30 : 21);
