// The simplified curtain wall of BRI Data No. 161, 5.3. Its equation 5.3.2-9 adds the windows to the glass; we subtract them.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { weighParts, type CurtainWall, type WallPart } from './curtain-wall.ts';
import * as defaults from './default-members.ts';
import { MOST_PARTS, RANGES, within } from './ranges.ts';
import { windowPhysicsTexts as texts } from './texts.ts';
import { sumOf } from './whole.ts';

const INDOOR_FILM = 7.69;
const CAVITY_RESISTANCE = 0.15;
const OUTDOOR_RESISTANCE = 0.04;

const size = within(RANGES.sizeM);
const count = (least: number) => z.int().min(least).max(RANGES.count.max);
const glass = z.strictObject({ u: within(RANGES.u), solarGain: within(RANGES.share) });
const ownMembers = z.strictObject({
  widthMm: within(RANGES.memberWidthMm),
  u: within(RANGES.u).describe('In the vision area, with the glass edge.'),
  solarGain: within(RANGES.frameGain),
  spandrelU: within(RANGES.u),
});
const spandrel = z.strictObject({
  u: within(RANGES.u),
  absorptance: within(RANGES.share),
  glassU: within(RANGES.u).nullable().describe('Of the glass in front of the panel; null where there is none.'),
});
const inset = z.strictObject({
  kind: z.enum(defaults.INSET_KINDS),
  thermallyBroken: z.boolean(),
  widthM: size,
  heightM: size,
  count: count(1),
  glass: glass.optional().describe('By default the wall’s.'),
});
const coupling = z.strictObject({
  kind: z.enum(defaults.COUPLING_KINDS),
  thermallyBroken: z.boolean(),
  lengthM: within(RANGES.memberLengthM).describe('Of all such members together.'),
});

export const simplifiedWallInput = z.strictObject({
  widthM: size,
  heightM: size,
  visionHeightM: size.describe('Between the centres of the boundary transoms.'),
  mullions: count(1),
  visionTransoms: count(2).describe('With both boundary ones.'),
  spandrelTransoms: count(0),
  members: z.union([z.enum(defaults.WALL_SYSTEMS), ownMembers]).describe('A default system, or typed values.'),
  blind: z.boolean().describe('Takes the default members’ U-values with a blind.'),
  glass,
  spandrel: spandrel.optional().describe('Needed unless the vision height is the whole height.'),
  windows: z.array(inset).max(MOST_PARTS).optional(),
  couplings: z.array(coupling).max(MOST_PARTS).optional(),
});
export type SimplifiedWallInput = z.infer<typeof simplifiedWallInput>;

export interface SimplifiedWall extends CurtainWall {
  parts: (WallPart & { role: WallRole })[];
}
export type WallRole =
  'glass' | 'spandrel' | 'visionMembers' | 'spandrelMembers' | 'windowGlass' | 'windowFrame' | 'coupling';

export function spandrelSolarGain({ u, absorptance, glassU }: z.infer<typeof spandrel>): number {
  const outerResistance = glassU === null ? OUTDOOR_RESISTANCE : 1 / glassU - 1 / INDOOR_FILM + CAVITY_RESISTANCE;
  if (outerResistance * u > 1) throw new Refusal(texts.say('refusal.panelGain'), { path: ['spandrel', 'u'] });
  return outerResistance * absorptance * u;
}

const figuresOf = ({ u, uWithBlind, solarGain }: defaults.DefaultMember, blind: boolean) => ({
  u: blind ? uWithBlind : u,
  solarGain,
});

function insetParts(input: SimplifiedWallInput): SimplifiedWall['parts'] {
  const windows = (input.windows ?? []).flatMap((one, index): SimplifiedWall['parts'] => {
    const member = defaults.insetMember(one.kind, one.thermallyBroken);
    const frameM2 = (member.widthMm / 1000) * (2 * one.widthM + (one.kind === 'sliding' ? 3 : 2) * one.heightM);
    const glassM2 = one.widthM * one.heightM - frameM2;
    if (glassM2 <= 0) throw new Refusal(texts.say('refusal.noGlass'), { path: ['windows', index] });
    return [
      { role: 'windowGlass', kind: 'glass', areaM2: glassM2 * one.count, ...(one.glass ?? input.glass) },
      { role: 'windowFrame', kind: 'frame', areaM2: frameM2 * one.count, ...figuresOf(member, input.blind) },
    ];
  });
  const couplings = (input.couplings ?? []).map((one): SimplifiedWall['parts'][number] => {
    const member = defaults.insetMember(one.kind, one.thermallyBroken);
    const areaM2 = (member.widthMm / 1000) * one.lengthM;
    return { role: 'coupling', kind: 'frame', areaM2, ...figuresOf(member, input.blind) };
  });
  return [...windows, ...couplings];
}

export function wallMembers({
  members,
  blind,
}: Pick<SimplifiedWallInput, 'members' | 'blind'>): z.infer<typeof ownMembers> {
  if (typeof members !== 'string') return members;
  const system = defaults.SYSTEM_MEMBERS[members];
  return { widthMm: system.widthMm, spandrelU: system.spandrelU, ...figuresOf(system, blind) };
}

export function computeSimplifiedWall(input: SimplifiedWallInput): SimplifiedWall {
  const { widthM, heightM, visionHeightM, mullions, visionTransoms, spandrelTransoms } = input;
  const refuse = (key: 'visionHeight' | 'noGlass' | 'noPanel' | 'needed', at: keyof SimplifiedWallInput) =>
    new Refusal(texts.say(`refusal.${key}`), { path: [at] });
  if (visionHeightM > heightM) throw refuse('visionHeight', 'visionHeightM');
  const { widthMm, u, solarGain, spandrelU } = wallMembers(input);
  const memberM = widthMm / 1000;
  const clearWidthM = widthM - mullions * memberM;
  if (clearWidthM <= 0) throw refuse('noGlass', 'mullions');
  const transomM2 = memberM * clearWidthM;
  const hasSpandrel = visionHeightM < heightM;
  const insets = insetParts(input);

  // Half of each boundary transom lies outside the vision height. Without a spandrel it is the next storey's.
  const openingM2 = clearWidthM * visionHeightM - transomM2 * (visionTransoms - 1);
  if (openingM2 <= 0) throw refuse('noGlass', 'visionTransoms');
  const glassM2 = openingM2 - sumOf(insets, (part) => part.areaM2);
  if (glassM2 < -1e-9 * openingM2) throw new Refusal(texts.say('refusal.insets'), { path: ['windows'] });
  const membersM2 = memberM * visionHeightM * mullions + transomM2 * (visionTransoms - (hasSpandrel ? 0 : 1));
  const parts: SimplifiedWall['parts'] = [
    { role: 'glass', kind: 'glass', areaM2: Math.max(0, glassM2), ...input.glass },
    { role: 'visionMembers', kind: 'frame', areaM2: membersM2, u, solarGain },
    ...insets,
  ];

  if (hasSpandrel || spandrelTransoms > 0) {
    const panelM2 = clearWidthM * (heightM - visionHeightM) - transomM2 * (spandrelTransoms + 1);
    if (panelM2 <= 0) throw refuse('noPanel', 'spandrelTransoms');
    if (!input.spandrel) throw refuse('needed', 'spandrel');
    const areaM2 = memberM * (heightM - visionHeightM) * mullions + transomM2 * spandrelTransoms;
    parts.push(
      {
        role: 'spandrel',
        kind: 'panel',
        areaM2: panelM2,
        u: input.spandrel.u,
        solarGain: spandrelSolarGain(input.spandrel),
      },
      { role: 'spandrelMembers', kind: 'frame', areaM2, u: spandrelU, solarGain: 0 },
    );
  }
  return { ...weighParts(parts), parts };
}
