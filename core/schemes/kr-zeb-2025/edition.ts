export const SCHEME_ID = 'kr-zeb-2025';

export const STAGES = ['preliminary', 'final'] as const;
export const BUILDING_USES = ['detached', 'multi-family', 'dormitory', 'non-residential'] as const;
export type BuildingUse = (typeof BUILDING_USES)[number];

/** Applications from this day on fall under this edition. */
export const IN_FORCE_FROM = '2025-01-01';
export const FINAL_VALID_YEARS = 10;

/** Dormitories are housing in building law, but are graded as non-residential. */
export const isResidentialUse = (use: BuildingUse) => use === 'detached' || use === 'multi-family';
