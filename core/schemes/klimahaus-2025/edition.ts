export const SCHEME_ID = 'klimahaus-2025';

export const STAGES = ['application', 'design', 'construction', 'final'] as const;
export const PROCEDURES = ['certification', 'renewal'] as const;
/** N: new build or rebuild. S: renovation or existing building. R: S with the KlimaHaus R seal. */
export const ROUTES = ['N', 'S', 'R'] as const;
export const USES = ['residential', 'non-residential', 'hotel'] as const;
export const CLIMATE_ZONES = ['A', 'B', 'C', 'D', 'E', 'F'] as const;

export type Route = (typeof ROUTES)[number];
export type Use = (typeof USES)[number];
export type ClimateZone = (typeof CLIMATE_ZONES)[number];
