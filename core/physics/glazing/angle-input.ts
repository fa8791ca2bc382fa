import { z } from 'zod';
import { glazingInput, within } from './input.ts';
import { RANGES } from './ranges.ts';
import { SEASONS } from './shades.ts';

const share = within(RANGES.share);
const point = z.strictObject({ incidenceDeg: within(RANGES.altitudeDeg), transmittance: share, solarGain: share });

const frame = z.strictObject({
  fraction: z.number().min(0).lt(1).describe('Of the window’s area.'),
  solarGain: within(RANGES.frameGain).describe('For the direct sun at this angle.'),
  solarGainDiffuse: within(RANGES.frameGain).optional().describe('By default solarGain.'),
  shadow: share
    .optional()
    .describe('The share of the glass’s direct gain that the frame’s shadow leaves; by default 1.'),
  shadowDiffuse: share.optional(),
});

export const angleInput = z.strictObject({
  glazing: glazingInput.optional().describe('By bri-161, without shades. Give this, or normalGain, or curve.'),
  season: z.enum(SEASONS).optional().describe('Needed with glazing.'),
  normalGain: share.optional().describe('η at normal incidence, 0.88 × SC. It scales the curve of 3 mm clear glass.'),
  curve: z.array(point).min(2).max(91).optional().describe('A product’s own, from 0° upwards.'),
  altitudeDeg: within(RANGES.altitudeDeg).describe('Of the sun.'),
  azimuthDeg: within(RANGES.angleDeg).describe('Of the sun, from the normal of the vertical window.'),
  irradiance: z
    .strictObject({ directWM2: within(RANGES.irradianceWM2), diffuseWM2: within(RANGES.irradianceWM2) })
    .optional()
    .describe('On the window’s plane. Gives the heat gain.'),
  frame: frame.optional().describe('For the heat gain; by default there is none.'),
});

export type AngleInput = z.infer<typeof angleInput>;
