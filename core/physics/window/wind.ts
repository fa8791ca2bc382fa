// The outdoor film in wind, by ISO 15099 as BRI Data No. 161 quotes it in 4.2.2 and applies it in 6.2.3.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

export const WIND_PURPOSES = ['annual', 'rating'] as const;

/** In W/(m²·K): the whole outdoor film that the U-value was rated with, and its radiant part. */
const RATED_FILM = 25;
const RADIANT_FILM = 4.7;

const wind = z.strictObject({
  speedMS: within(RANGES.windMS).describe('At 10 m.'),
  angleDeg: within(RANGES.angleDeg).describe('Between where it comes from and the facade’s outward normal.'),
  purpose: z.enum(WIND_PURPOSES),
});

export const windInput = z.strictObject({
  u: within(RANGES.u).describe('Rated with an outdoor surface resistance of 0.04.'),
  wind: wind.optional(),
  convection: within(RANGES.convection).optional().describe('In place of wind.'),
});

export function windConvection({ speedMS, angleDeg, purpose }: z.infer<typeof wind>) {
  const turnDeg = Math.abs(angleDeg) % 360;
  const isWindward = Math.min(turnDeg, 360 - turnDeg) <= 45;
  const windwardMS = speedMS > 2 ? 0.25 * speedMS : 0.5;
  const surfaceSpeedMS = isWindward ? windwardMS : 0.3 + 0.05 * speedMS;
  const convection = purpose === 'annual' ? 4.7 + 7.6 * surfaceSpeedMS : 4 + 4 * surfaceSpeedMS;
  return { isWindward, surfaceSpeedMS, convection };
}

export function windAdjustedU(u: number, convection: number): number {
  if (u >= RATED_FILM) throw new Refusal(texts.say('refusal.windU'), { path: ['u'] });
  return 1 / (1 / u - 1 / RATED_FILM + 1 / (convection + RADIANT_FILM));
}
