import { z } from 'zod';
import { within } from './input.ts';
import { RANGES } from './ranges.ts';

export const SHADE_POSITIONS = ['outdoor', 'between', 'indoor'] as const;

export const gTotInput = z.strictObject({
  ug: within(RANGES.ug).describe('Of the glazing, by EN 673.'),
  g: within(RANGES.share).describe('Of the glazing, by EN 410.'),
  position: z.enum(SHADE_POSITIONS),
  transmittance: within(RANGES.share).describe('Solar, of the closed shade.'),
  reflectance: within(RANGES.share).describe('Solar, of the closed shade’s sunny side.'),
  slatsAt45: z.boolean().optional().describe('The slats are opened to 45°.'),
});

export type GTotInput = z.infer<typeof gTotInput>;
