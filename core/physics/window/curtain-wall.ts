// The component method of ISO 12631, as BRI Data No. 161 gives it in 5.2.

import { z } from 'zod';
import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { MOST_PARTS, RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';
import { computeWhole, sumOf, type PartKind, type Whole } from './whole.ts';

/** Ours: room for areas that were rounded as they were measured. */
const AREA_SLACK = 0.005;

const name = z.string().optional().describe('For your own use.');
const infill = z.strictObject({
  name,
  kind: z.enum(['glass', 'panel']),
  areaM2: within(RANGES.areaM2),
  u: within(RANGES.u),
  solarGain: within(RANGES.share),
});
const member = z.strictObject({
  name,
  widthMm: within(RANGES.memberWidthMm),
  lengthM: within(RANGES.memberLengthM).describe('Of all such members together.'),
  u: within(RANGES.u),
  psi: within(RANGES.psi).describe('For both glass edges together: it counts once for each metre of the member.'),
  solarGain: within(RANGES.frameGain),
});

export const curtainWallInput = z.strictObject({
  widthM: within(RANGES.sizeM),
  heightM: within(RANGES.sizeM),
  infills: z.array(infill).min(1).max(MOST_PARTS),
  members: z.array(member).max(MOST_PARTS),
  pointLossWK: within(RANGES.chi).optional().describe('Of all brackets and fixings together.'),
});
export type CurtainWallInput = z.infer<typeof curtainWallInput>;

export interface WallPart {
  kind: PartKind;
  areaM2: number;
  u: number;
  solarGain: number;
}

export interface CurtainWall extends Pick<Whole, 'areaM2' | 'areasM2' | 'conductances' | 'u'> {
  /** ΣUA. */
  conductanceWK: number;
  /** ΣηA. */
  apertureM2: number;
  solarGain: number;
}

export function weighParts(
  parts: readonly WallPart[],
  { members = [], pointLossWK = 0 }: Partial<Pick<CurtainWallInput, 'members' | 'pointLossWK'>> = {},
): CurtainWall {
  const { areaM2, areasM2, conductances, u } = computeWhole({
    parts: parts.map((part) => ({ kind: part.kind, areaM2: part.areaM2, u: part.u })),
    edges: members,
    points: [{ count: 1, chi: pointLossWK }],
  });
  const apertureM2 = sumOf(parts, (part) => part.areaM2 * part.solarGain);
  return { areaM2, areasM2, conductances, u, conductanceWK: u * areaM2, apertureM2, solarGain: apertureM2 / areaM2 };
}

export function computeCurtainWall(input: CurtainWallInput): CurtainWall {
  const frames = input.members.map(({ widthMm, lengthM, u, solarGain }): WallPart => ({
    kind: 'frame',
    areaM2: (widthMm / 1000) * lengthM,
    u,
    solarGain,
  }));
  const wall = weighParts([...input.infills, ...frames], input);
  const wallM2 = input.widthM * input.heightM;
  if (Math.abs(wall.areaM2 - wallM2) > AREA_SLACK * wallM2) {
    const areas = { parts: quantity(wall.areaM2, 'm2', 2), wall: quantity(wallM2, 'm2', 2) };
    throw new Refusal(texts.say('refusal.partsArea', areas), { path: ['infills'] });
  }
  return wall;
}
