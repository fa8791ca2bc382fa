// A double window from two rated ones, by the formulas of the Building Research Institute's housing program.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

/** In m²·K/W: the space between the windows, and the two films that it replaces. */
export const SPACE_RESISTANCE = 0.173;
const INNER_FILMS = 0.17;
const GLASS_SHARES = { woodOrResin: 0.72, other: 0.8 };
const INTERREFLECTION = 1.06;

const rated = z.strictObject({
  u: within(RANGES.u),
  areaM2: within(RANGES.areaM2),
  solarGain: within(RANGES.share).optional().describe('Of the whole window.'),
  woodOrResin: z.boolean().optional().describe('Of the frame. Needed for the solar gain.'),
});

export const doubleWindowInput = z.strictObject({
  outer: rated,
  inner: rated,
  spaceResistance: within(RANGES.resistance).optional().describe('By default 0.173.'),
});
export type DoubleWindowInput = z.infer<typeof doubleWindowInput>;

/** Referred to the outer window's area. `roundedUpU` is the sash association's figure. */
export function doubleWindowU({ outer, inner, spaceResistance = SPACE_RESISTANCE }: DoubleWindowInput) {
  const resistance = 1 / outer.u + outer.areaM2 / (inner.areaM2 * inner.u) - INNER_FILMS + spaceResistance;
  if (resistance <= 0) throw new Refusal(texts.say('refusal.doubleU'), { path: ['spaceResistance'] });
  const u = 1 / resistance;
  // Floating point must not lift an exact hundredth.
  return { u, roundedUpU: Math.ceil(u * 100 - 1e-9) / 100 };
}

export function doubleWindowGain(outerGain: number, innerGain: number, areBothWoodOrResin: boolean): number {
  const gain = (INTERREFLECTION * outerGain * innerGain) / GLASS_SHARES[areBothWoodOrResin ? 'woodOrResin' : 'other'];
  if (gain > 1) throw new Refusal(texts.say('refusal.doubleGain'), { path: ['outer', 'solarGain'] });
  return gain;
}
