export const SCHEME_ID = 'phius-2021';

export const STAGES = ['registration', 'design', 'construction', 'final'] as const;
export const TIERS = ['core', 'zero'] as const;
/** The tiers of the performance path, and the path that needs no model. */
export const PROGRAMMES = [...TIERS, 'prescriptive'] as const;
export const USES = ['residential', 'non-residential', 'mixed-use'] as const;

export type Tier = (typeof TIERS)[number];
