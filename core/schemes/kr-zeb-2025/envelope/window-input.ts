import { z } from 'zod';
import { BLINDS, GLAZINGS } from './glazing-tables.ts';
import { within } from './ranges.ts';

/** A 2-D result of the frame with a panel or the glazing in it. */
const section = { couplingWmK: within('u'), frameWidthM: within('sizeM'), infillWidthM: within('sizeM') };

const parts = z.strictObject({
  glassAreaM2: within('areaM2'),
  /** That of the standard glazing unless given. */
  glassUWm2K: within('u').optional(),
  frameAreaM2: within('areaM2'),
  frameU: z.union([within('u'), z.strictObject({ ...section, panelUWm2K: within('u') })]),
  edgeLengthM: within('lengthM'),
  edgePsi: z.union([within('addedPsi'), z.strictObject(section)]),
  panel: z
    .strictObject({
      areaM2: within('areaM2'),
      uWm2K: within('u'),
      edgeLengthM: within('lengthM'),
      psiWmK: within('addedPsi'),
    })
    .optional(),
});
export type WindowParts = z.infer<typeof parts>;

export const CONTROLS = ['fixed', 'manual', 'automatic'] as const;

export const windowType = z.strictObject({
  name: z.string().optional(),
  /** U_w, or what it comes from. */
  u: z.union([within('u'), parts]),
  second: z.strictObject({ uWm2K: within('u'), gapM2KW: within('resistance') }).optional(),
  installed: z
    .strictObject({
      windowAreaM2: within('areaM2'),
      psiWmK: within('psi'),
      lengthM: within('lengthM'),
      points: z.strictObject({ chiWK: within('chi'), count: within('count') }).optional(),
    })
    .optional(),
  /** A standard glazing, or g. */
  glass: z.union([z.enum(GLAZINGS), within('share')]),
  /** F_F, F_w and F_V. */
  glassShare: within('share').optional(),
  incidenceFactor: within('share').optional(),
  dirtFactor: within('share').optional(),
  /** A standard blind, or g_tot. */
  blind: z.strictObject({ control: z.enum(CONTROLS), device: z.union([z.enum(BLINDS), within('share')]) }).optional(),
});
export type WindowType = z.infer<typeof windowType>;

/** The azimuth is from the window's normal. */
const sun = z.strictObject({
  altitudeDeg: within('altitudeDeg'),
  azimuthDeg: within('azimuthDeg'),
  directShare: within('share'),
});
export type Sun = z.infer<typeof sun>;

const projection = z.strictObject({ depthM: within('lengthM'), gapM: within('lengthM') });

const geometry = z.strictObject({
  by: z.literal('geometry'),
  heightM: within('sizeM'),
  widthM: within('sizeM'),
  overhang: projection.optional(),
  /** On the sun's side. */
  fin: projection.optional(),
  /** Its height is above the sill. */
  obstacle: z.strictObject({ heightM: within('lengthM'), distanceM: within('lengthM') }).optional(),
  winter: sun,
  summer: sun,
});
export type Geometry = z.infer<typeof geometry>;

export const shading = z.discriminatedUnion('by', [
  z.strictObject({ by: z.literal('none') }),
  z.strictObject({ by: z.literal('typed'), winter: within('share'), summer: within('share') }),
  z.strictObject({
    by: z.literal('angles'),
    horizonDeg: within('horizonDeg'),
    overhangDeg: within('projectionDeg'),
    finDeg: within('projectionDeg'),
  }),
  geometry,
]);
export type Shading = z.infer<typeof shading>;
