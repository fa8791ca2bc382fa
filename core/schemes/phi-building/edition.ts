export const SCHEME_ID = 'phi-building';

export const STAGES = ['design', 'final'] as const;

/** Each from the least demanding to the most. */
export const NEW_BUILD_STANDARDS = ['low-energy', 'classic', 'plus', 'premium'] as const;
export const ENERPHIT_STANDARDS = ['enerphit-classic', 'enerphit-plus', 'enerphit-premium'] as const;

export const STANDARDS = ['classic', 'plus', 'premium', 'low-energy', ...ENERPHIT_STANDARDS] as const;
export type Standard = (typeof STANDARDS)[number];

/** Standards of one family share their limits for heating and airtightness. */
export type Family = 'passive' | 'low-energy' | 'enerphit';

export const ZONES = ['arctic', 'cold', 'cool-temperate', 'warm-temperate', 'warm', 'hot', 'very-hot'] as const;
export type Zone = (typeof ZONES)[number];

export const OPAQUE_KINDS = ['outside', 'inside'] as const;
export const WINDOW_KINDS = ['vertical', 'inclined', 'horizontal'] as const;
/** The last two have no limit in the table. */
export const COMPONENT_KINDS = [...OPAQUE_KINDS, ...WINDOW_KINDS, 'ground', 'other'] as const;

export function familyOf(standard: Standard): Family {
  if (standard === 'low-energy') return standard;
  return standard.startsWith('enerphit') ? 'enerphit' : 'passive';
}

/** The classes that ask for renewable generation. */
export function generationClassOf(standard: Standard): 'plus' | 'premium' | undefined {
  return (['plus', 'premium'] as const).find((name) => standard.endsWith(name));
}

export function ladderOf(standard: Standard): readonly Standard[] {
  return familyOf(standard) === 'enerphit' ? ENERPHIT_STANDARDS : NEW_BUILD_STANDARDS;
}
