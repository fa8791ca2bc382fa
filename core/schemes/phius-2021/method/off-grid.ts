export const OFF_GRID = ['none', 'water', 'wastewater', 'both'] as const;
type OffGrid = (typeof OFF_GRID)[number];

/** Guidebook 3.1.4.1 and its footnote 19. */
const SHARES: Record<OffGrid, number> = { none: 0, water: 0.5, wastewater: 0.5, both: 1 };
const KWH_PER_PERSON = 800;
const KWH_PER_KGAL = 14;

export const offGridKwhPerPerson = (offGrid: OffGrid) => SHARES[offGrid] * KWH_PER_PERSON;
export const offGridKwh = (offGrid: OffGrid, waterKgal: number) => SHARES[offGrid] * KWH_PER_KGAL * waterKgal;
