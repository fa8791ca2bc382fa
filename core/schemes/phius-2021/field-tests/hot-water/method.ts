/** Guidebook E-4.2.2.6 and N-11.1, and item 11.5 of the Rater Field Checklist. */
export const LIMITS = {
  gallons: { standard: 0.6, alternative: 1.4 },
  centralGallons: 1,
  riseF: 10,
  idleHours: 2,
  deliveryF: 125,
  storeysForContinuous: 6,
};

const OUNCES_PER_GALLON = 128;

export const PIPE_MATERIALS = [
  'copper-m',
  'copper-l',
  'copper-k',
  'cpvc-cts',
  'cpvc-40',
  'pex-al-pex',
  'pe-al-pe',
  'pex',
] as const;
export const PIPE_SIZES = ['3/8', '1/2', '5/8', '3/4', '1', '1 1/4', '1 1/2', '2'] as const;

type Material = (typeof PIPE_MATERIALS)[number];
type Size = (typeof PIPE_SIZES)[number];

/** Appendix N-1, in ounces a foot, by nominal inches and in the order of the materials. */
const OUNCES_PER_FOOT: Record<Size, readonly (number | undefined)[]> = {
  '3/8': [1.06, 0.97, 0.84, undefined, 1.17, 0.63, 0.63, 0.64],
  '1/2': [1.69, 1.55, 1.45, 1.25, 1.89, 1.31, 1.31, 1.18],
  '5/8': [undefined, 2.32, 2.22, undefined, undefined, 2.12, undefined, 1.72],
  '3/4': [3.43, 3.22, 2.9, 2.67, 3.38, 3.39, 3.39, 2.35],
  '1': [5.81, 5.49, 5.17, 4.43, 5.53, 5.56, 5.56, 3.91],
  '1 1/4': [8.7, 8.36, 8.09, 6.61, 9.66, 8.49, 8.49, 5.81],
  '1 1/2': [12.18, 11.83, 11.45, 9.22, 13.2, 13.88, 13.88, 8.09],
  '2': [21.08, 20.58, 20.04, 15.79, 21.88, 21.48, 21.48, 13.86],
};

/** Nothing for a size that the table does not have in this material. */
export function ouncesPerFoot(material: Material, size: Size): number | undefined {
  return OUNCES_PER_FOOT[size][PIPE_MATERIALS.indexOf(material)];
}

export const storedGallons = (ouncesAFoot: number, lengthFt: number) => (ouncesAFoot * lengthFt) / OUNCES_PER_GALLON;
