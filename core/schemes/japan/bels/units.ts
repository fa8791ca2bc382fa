/** The evaluation units of the method book's table 1.4. `dwellings` rates each one singly; a "part" is of three kinds. */
export const UNITS = [
  'house',
  'dwelling',
  'dwellings',
  'block',
  'building',
  'floor',
  'tenant',
  'use',
  'residential-part',
  'non-residential-part',
  'other-part',
] as const;
export type EvaluationUnit = (typeof UNITS)[number];

const OF_PREMISES = ['floor', 'tenant', 'use', 'other-part'] as const;

export const UNITS_OF: Record<'house' | 'block' | 'non-residential' | 'mixed', readonly EvaluationUnit[]> = {
  house: ['house'],
  block: ['dwelling', 'dwellings', 'block'],
  'non-residential': ['building', ...OF_PREMISES],
  mixed: ['dwelling', 'dwellings', 'building', 'residential-part', 'non-residential-part', ...OF_PREMISES],
};

/** These are cut out of the building at will, so that they have a name and a calculation of their own. */
export const isCutOut = (unit: EvaluationUnit | undefined): boolean =>
  unit === 'floor' || unit === 'tenant' || unit === 'other-part';
