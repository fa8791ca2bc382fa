import { z } from 'zod';
import { within } from './ranges.ts';

export const ELEMENTS = ['wall', 'roof', 'floor', 'between-floors'] as const;
export type Element = (typeof ELEMENTS)[number];

export const FINISHES = [
  'paint-light',
  'paint-muted',
  'paint-dark',
  'clinker',
  'masonry-light',
  'roof-tile',
  'roof-dark',
  'roof-metal',
  'roof-felt',
] as const;
export const AIR_LAYERS = ['air-sealed', 'air-site'] as const;

const thicknessMm = within('thicknessMm');

export const layer = z.union([
  z.strictObject({
    thicknessMm,
    conductivityWmK: within('conductivity'),
    densityKgM3: within('density').optional(),
    specificHeatJkgK: within('specificHeat').optional(),
  }),
  /** The emissivity is that of a reflective insulation in the layer. */
  z.strictObject({ thicknessMm, air: z.enum(AIR_LAYERS), emissivity: within('share').optional() }),
]);
export type Layer = z.infer<typeof layer>;

export const construction = z.strictObject({
  name: z.string().optional(),
  element: z.enum(ELEMENTS),
  /** It meets outdoor air only through an unconditioned space or the ground. */
  isIndirect: z.boolean().optional(),
  build: z.union([
    z.strictObject({ uWm2K: within('u') }),
    /** From inside to outside. */
    z.strictObject({ layers: z.array(layer).min(1) }),
    /** Without the surfaces. */
    z.strictObject({ resistanceM2KW: within('resistance') }),
  ]),
  /** Mean radiant temperatures and the like, for surface resistances in place of the Korean table's. */
  surfaces: z
    .strictObject({
      insideC: within('celsius'),
      outsideC: within('celsius'),
      emissivity: within('share').optional(),
      windMs: within('windMs').optional(),
    })
    .optional(),
  fixings: z.strictObject({ chiWK: within('chi'), perM2: within('count') }).optional(),
  studs: z.strictObject({ psiWmK: within('addedPsi'), mPerM2: within('count') }).optional(),
  /** Needed where the sun reaches it. */
  absorptance: z.union([z.enum(FINISHES), within('share')]).optional(),
});
export type Construction = z.infer<typeof construction>;
