export const SCHEME_ID = 'phius-2021';

export const STAGES = ['design', 'construction', 'final'] as const;
export const TIERS = ['core', 'zero'] as const;
export const USES = ['residential', 'non-residential'] as const;

export type Tier = (typeof TIERS)[number];
