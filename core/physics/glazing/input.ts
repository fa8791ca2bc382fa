// Layers run from outdoors. "Front" faces outdoors and "back" the room. A unit is in the name, or else the usual SI one.
import { z } from 'zod';
import { MOST_PANES, RANGES } from './ranges.ts';

export const GLAZING_STANDARDS = ['bri-161', 'jis-r-3106', 'jis-r-3107', 'en-410', 'en-673', 'nfrc'] as const;
export type GlazingStandard = (typeof GLAZING_STANDARDS)[number];

export const GASES = ['air', 'argon', 'krypton'] as const;
export type Gas = (typeof GASES)[number];

export const EMISSIVITY_KINDS = ['corrected', 'normal'] as const;

/** "Up" is the direction of the heat flow, as in a roof light in winter. */
export const TILTS = ['vertical', 'sloped-up', 'horizontal-up', 'down'] as const;
export type Tilt = (typeof TILTS)[number];

/** Each has its own fit for the resistance between glass and shade. */
export const SHADE_DEVICES = [
  'outdoor-blind',
  'outdoor-screen',
  'shoji',
  'blind-level',
  'blind-45',
  'blind-minus-45',
  'blind-closed',
  'roller-screen',
  'pleated-screen',
] as const;
export type ShadeDevice = (typeof SHADE_DEVICES)[number];

/** Measured specimens. The two `rated` blinds stand at 45° in summer and level in winter. */
export const SHADE_PRESETS = [
  'indoor-blind-rated',
  'indoor-blind-0',
  'indoor-blind-45',
  'outdoor-blind-rated',
  'outdoor-blind-0',
  'outdoor-blind-45',
  'indoor-screen',
  'outdoor-screen',
  'shoji',
] as const;
export type ShadePreset = (typeof SHADE_PRESETS)[number];

export function within(range: { min: number; max: number } | { above: number; max: number }) {
  return ('above' in range ? z.number().gt(range.above) : z.number().min(range.min)).max(range.max);
}

const share = within(RANGES.share);
const emissivity = within(RANGES.emissivity);
const resistance = within(RANGES.resistance);

const pane = z.strictObject({
  name: z.string().optional().describe('For your own use.'),
  thicknessMm: within(RANGES.thicknessMm),
  conductivity: within(RANGES.conductivity).optional().describe('By default 1, that of glass.'),
  transmittance: share.optional().describe('Solar. For solar gain, with both reflectances, unless there is a stack.'),
  transmittanceBack: share.optional().describe('By default the transmittance.'),
  reflectanceFront: share.optional(),
  reflectanceBack: share.optional(),
  emissivityFront: emissivity,
  emissivityBack: emissivity,
  emissivityKind: z.enum(EMISSIVITY_KINDS).optional().describe('Of both faces; by default corrected.'),
});

const gap = z.strictObject({
  widthMm: within(RANGES.widthMm).optional().describe('Needed with gas.'),
  gas: z
    .strictObject({ air: share.optional(), argon: share.optional(), krypton: share.optional() })
    .optional()
    .describe('Volume fractions, which sum to 1.'),
  resistance: resistance.optional().describe('In place of gas, for a vacuum or xenon; radiation included.'),
});

const shade = z.strictObject({
  preset: z.enum(SHADE_PRESETS).optional().describe('Gives the device, the optics and the emissivity.'),
  device: z.enum(SHADE_DEVICES).optional().describe('In place of preset. It sets the side and the gap’s resistance.'),
  transmittance: share.optional().describe('Needed with device, as are reflectanceFront and emissivity.'),
  reflectanceFront: share.optional(),
  reflectanceBack: share.optional().describe('By default the front’s.'),
  emissivity: emissivity.optional(),
  diffuse: z.boolean().optional().describe('Indoors: under 20 % of the reflection is specular. By default true.'),
  gapResistanceSummer: resistance.optional().describe('Between glass and shade; by default the device’s fit.'),
  gapResistanceWinter: resistance.optional(),
});

const stack = z.strictObject({
  transmittance: share,
  absorptances: z.array(share).min(1).max(MOST_PANES).describe('One for each pane, after multiple reflection.'),
});

export const glazingInput = z.strictObject({
  standard: z.enum(GLAZING_STANDARDS),
  panes: z.array(pane).min(1).max(MOST_PANES).describe('From outdoors.'),
  gaps: z.array(gap).max(MOST_PANES).describe('One fewer than the panes.'),
  stack: stack.optional().describe('A datasheet’s solar figures of the whole glazing, in place of the panes’.'),
  shades: z.array(shade).max(2).optional().describe('For bri-161: at most one outdoors and one indoors.'),
  catalogueUg: within(RANGES.ug)
    .optional()
    .describe('Of the bare glazing, for a shade’s gap; by default JIS R 3107’s.'),
  tilt: z.enum(TILTS).optional().describe('By default vertical. Not for nfrc.'),
  indoorFilm: within(RANGES.film)
    .optional()
    .describe('hi, radiation included. Needed for tilted glass, and only then.'),
  heightM: within(RANGES.heightM).optional().describe('For nfrc; by default 1.'),
});

export type GlazingInput = z.infer<typeof glazingInput>;
export type PaneInput = z.infer<typeof pane>;
export type GapInput = z.infer<typeof gap>;
export type ShadeInput = z.infer<typeof shade>;
export type GasMix = NonNullable<GapInput['gas']>;
