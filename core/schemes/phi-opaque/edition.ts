export const SCHEME_ID = 'phi-opaque';

export const STAGES = ['application', 'documents', 'review', 'calculation', 'issue'] as const;

/** In the order of table 2's columns. */
export const CATEGORIES = ['construction', 'wall', 'roof', 'floor-slab'] as const;
export type Category = (typeof CATEGORIES)[number];
