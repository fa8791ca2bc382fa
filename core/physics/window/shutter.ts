// Closed shutters: ISO 10077-1, annexes G and H, as BRI Data No. 161 quotes them.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

export const PERMEABILITIES = ['very-high', 'high', 'average', 'low', 'tight'] as const;
export type Permeability = (typeof PERMEABILITIES)[number];

const TIGHT_MM = 3;
const ADDED: Record<Permeability, { share: number; base: number }> = {
  'very-high': { share: 0, base: 0.08 },
  high: { share: 0.25, base: 0.09 },
  average: { share: 0.55, base: 0.11 },
  low: { share: 0.8, base: 0.14 },
  tight: { share: 0.95, base: 0.17 },
};

export const shutterInput = z.strictObject({
  edgeGapMm: within(RANGES.edgeGapMm).describe('The effective total of the gaps around it.'),
  resistance: within(RANGES.resistance).describe('Of the shutter itself.'),
  tight: z.boolean().optional().describe('At most 3 mm, with no gap at the sides and none at the top or the bottom.'),
});
export type ShutterInput = z.infer<typeof shutterInput>;

/** Exactly 8 mm is printed in two classes; we take the leakier. */
export function shutterPermeability({ edgeGapMm, tight }: Omit<ShutterInput, 'resistance'>): Permeability {
  if (tight && edgeGapMm > TIGHT_MM) throw new Refusal(texts.say('refusal.notTight'), { path: ['shutter', 'tight'] });
  if (tight) return 'tight';
  if (edgeGapMm >= 35) return 'very-high';
  if (edgeGapMm >= 15) return 'high';
  return edgeGapMm >= 8 ? 'average' : 'low';
}

/** ΔR, in m²·K/W. */
export function shutterResistance(shutter: ShutterInput): number {
  const { share, base } = ADDED[shutterPermeability(shutter)];
  return share * shutter.resistance + base;
}

/** With a shade or shutter closed. */
export function closedU(u: number, addedResistance: number): number {
  return 1 / (1 / u + addedResistance);
}
