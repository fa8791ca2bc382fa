// A whole window, door or curtain wall from its parts: ISO 10077-1 and ISO 12631 for U, BRI Data No. 161 for the gain.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { MOST_PARTS, RANGES, within } from './ranges.ts';
import { bySeason, seasonal, type Seasonal } from './seasons.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

export const PART_KINDS = ['glass', 'panel', 'frame'] as const;
export type PartKind = (typeof PART_KINDS)[number];

const part = z.strictObject({
  name: z.string().optional().describe('For your own use.'),
  kind: z.enum(PART_KINDS),
  areaM2: within(RANGES.areaM2).describe('Projected.'),
  u: within(RANGES.u),
  solarGain: seasonal(within(RANGES.frameGain)).optional().describe('Only a frame’s may be negative.'),
});
const edges = z.array(z.strictObject({ lengthM: within(RANGES.lengthM), psi: within(RANGES.psi) })).max(MOST_PARTS);
const points = z.array(z.strictObject({ count: within(RANGES.count), chi: within(RANGES.chi) })).max(MOST_PARTS);

export const wholeInput = z.strictObject({
  parts: z.array(part).min(1).max(MOST_PARTS),
  edges: edges.describe('The visible perimeters of panes and panels. Single glass has psi 0.'),
  points: points.optional().describe('Point losses of the product itself, such as a curtain wall’s brackets.'),
  installation: z.strictObject({ edges, points: points.optional() }).optional().describe('Gives installedU.'),
});
export type WholeInput = z.infer<typeof wholeInput>;
export type Part = z.infer<typeof part>;
export type Edge = WholeInput['edges'][number];

export interface Whole {
  areaM2: number;
  areasM2: Record<PartKind, number>;
  /** In W/K. The installation is no part of `u`. */
  conductances: Record<PartKind | 'edges' | 'points' | 'installation', number>;
  u: number;
  installedU: number | undefined;
  /** Only where every part has one. */
  solarGain: Seasonal | undefined;
}

export const sumOf = <Item>(items: readonly Item[], value: (item: Item) => number) =>
  items.reduce((sum, item) => sum + value(item), 0);
const along = (all: readonly Edge[] = []) => sumOf(all, ({ lengthM, psi }) => lengthM * psi);
const at = (all: WholeInput['points'] = []) => sumOf(all, ({ count, chi }) => count * chi);

function checkParts(parts: readonly Part[]): void {
  if (parts.every(({ kind }) => kind === 'frame')) throw new Refusal(texts.say('refusal.noGlass'), { path: ['parts'] });
  const index = parts.findIndex(
    ({ kind, solarGain }) => kind !== 'frame' && solarGain && Math.min(solarGain.summer, solarGain.winter) < 0,
  );
  if (index >= 0) throw new Refusal(texts.say('refusal.negativeGain'), { path: ['parts', index, 'solarGain'] });
}

export function computeWhole(input: WholeInput): Whole {
  const { parts, installation } = input;
  checkParts(parts);
  const byKind = (value: (one: Part) => number) => {
    const of = (kind: PartKind) => sumOf(parts, (one) => (one.kind === kind ? value(one) : 0));
    return { glass: of('glass'), panel: of('panel'), frame: of('frame') };
  };
  const areaM2 = sumOf(parts, (one) => one.areaM2);
  const own = { ...byKind((one) => one.areaM2 * one.u), edges: along(input.edges), points: at(input.points) };
  const installed = along(installation?.edges) + at(installation?.points);
  const u = sumOf(Object.values(own), (value) => value) / areaM2;
  const installedU = installation && u + installed / areaM2;
  if (u <= 0) throw new Refusal(texts.say('refusal.wholeU'), { path: ['edges'] });
  if ((installedU ?? u) <= 0) throw new Refusal(texts.say('refusal.wholeU'), { path: ['installation'] });
  const solarGain = parts.every((one) => one.solarGain)
    ? bySeason((season) => sumOf(parts, (one) => one.areaM2 * (one.solarGain?.[season] ?? 0)) / areaM2)
    : undefined;
  const areasM2 = byKind((one) => one.areaM2);
  return { areaM2, areasM2, conductances: { ...own, installation: installed }, u, installedU, solarGain };
}

/** One pane in a frame of one width. */
export function onePaneGeometry(widthM: number, heightM: number, frameWidthM: number) {
  const [glassWidthM, glassHeightM] = [widthM - 2 * frameWidthM, heightM - 2 * frameWidthM];
  if (Math.min(glassWidthM, glassHeightM) <= 0) {
    throw new Refusal(texts.say('refusal.noGlass'), { path: ['frameWidthM'] });
  }
  const glassAreaM2 = glassWidthM * glassHeightM;
  return {
    glassAreaM2,
    frameAreaM2: widthM * heightM - glassAreaM2,
    glassEdgeM: 2 * (glassWidthM + glassHeightM),
    perimeterM: 2 * (widthM + heightM),
  };
}
