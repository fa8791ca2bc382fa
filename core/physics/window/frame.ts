// Solar gain of frames and opaque panels per BRI Data No. 161, and figures taken from two-dimensional reports.

import { z } from 'zod';
import { Refusal } from '../../base/refusal.ts';
import { STEFAN_BOLTZMANN } from '../glazing/gas-gap.ts';
import { radiation } from '../glazing/iso-15099.ts';
import { MOST_PARTS, RANGES, within } from './ranges.ts';
import type { Season } from './seasons.ts';
import { windowPhysicsTexts as texts } from './texts.ts';

/** h_std, in W/(m²·K). */
export const FRAME_FILMS = { summer: 14, winter: 24, nfrc: 30 } as const;
export const FRAME_ABSORPTANCES = { white: 0.3, stainless: 0.5 } as const;

export const frameInput = z.strictObject({
  u: within(RANGES.u),
  absorptance: within(RANGES.share).describe('0.30 for white, 0.50 for stainless-coloured aluminium.'),
  developedRatio: within(RANGES.developedRatio).describe('Developed outdoor surface over projected area.'),
});
export type FrameInput = z.infer<typeof frameInput>;

export function frameSolarGain({ u, absorptance, developedRatio }: FrameInput, set: keyof typeof FRAME_FILMS): number {
  return (absorptance * u) / (developedRatio * FRAME_FILMS[set]);
}

export const panelInput = z.strictObject({
  absorptance: within(RANGES.share),
  resistance: within(RANGES.resistance).describe('Without surface resistances.'),
  emissivityFront: within(RANGES.emissivity),
  emissivityBack: within(RANGES.emissivity),
});
export type PanelInput = z.infer<typeof panelInput>;

const CONDITIONS = {
  summer: { outdoorK: 303.15, indoorK: 298.15, sunWM2: 500, outdoorConvection: 8, indoorConvection: 2.5 },
  winter: { outdoorK: 273.15, indoorK: 293.15, sunWM2: 300, outdoorConvection: 20, indoorConvection: 3.6 },
};
const SETTLED_K = 1e-5;
const MOST_ROUNDS = 200;

/** All the sun is absorbed at the outer face. */
export function panelSolarGain(panel: PanelInput, season: Season): { solarGain: number; outerSurfaceC: number } {
  const { outdoorK, indoorK, sunWM2, outdoorConvection, indoorConvection } = CONDITIONS[season];
  let [frontK, backK] = [outdoorK, indoorK];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const outer = 1 / (outdoorConvection + panel.emissivityFront * radiation(STEFAN_BOLTZMANN, frontK, outdoorK));
    const inner = 1 / (indoorConvection + panel.emissivityBack * radiation(STEFAN_BOLTZMANN, backK, indoorK));
    const total = outer + panel.resistance + inner;
    const inwardWM2 = (outdoorK + panel.absorptance * sunWM2 * outer - indoorK) / total;
    const [nextFrontK, nextBackK] = [indoorK + inwardWM2 * (inner + panel.resistance), indoorK + inwardWM2 * inner];
    if (Math.max(Math.abs(nextFrontK - frontK), Math.abs(nextBackK - backK)) < SETTLED_K) {
      return { solarGain: (panel.absorptance * outer) / total, outerSurfaceC: nextFrontK - 273.15 };
    }
    [frontK, backK] = [nextFrontK, nextBackK];
  }
  throw new Refusal(texts.say('refusal.unsettled'));
}

const strip = z.strictObject({ u: within(RANGES.u), widthM: within(RANGES.sizeM) });
const run = z.strictObject({
  conductance: z.number().gt(0).max(1000).describe('L2D, in W/(m·K).'),
  strips: z.array(strip).min(1).max(MOST_PARTS).describe('The panels or glass beside the frame.'),
});
type Run = z.infer<typeof run>;
const flow = within(RANGES.heatFlowW);
const sunRun = z.strictObject({
  irradianceWM2: within(RANGES.lampWM2),
  sunWM: flow.describe('Into the room through the whole section, in the sun.'),
  darkWM: flow,
  strips: z.array(z.strictObject({ widthM: within(RANGES.sizeM), sunWM2: flow, darkWM2: flow })).max(MOST_PARTS),
});

export const frameSectionInput = z.strictObject({
  frameWidthM: within(RANGES.sizeM),
  withPanel: run.optional().describe('The run with an insulating panel for the glass. Gives uf.'),
  uf: within(RANGES.u).optional().describe('In place of withPanel.'),
  withGlass: run.optional().describe('Gives psi.'),
  withSun: sunRun.optional().describe('Gives solarGain.'),
});

const besideStrips = ({ conductance, strips }: Run) =>
  strips.reduce((rest, { u, widthM }) => rest - u * widthM, conductance);

export function frameUFromSection(frameWidthM: number, withPanel: Run): number {
  const uf = besideStrips(withPanel) / frameWidthM;
  if (uf <= 0) throw new Refusal(texts.say('refusal.frameU'), { path: ['withPanel', 'conductance'] });
  return uf;
}

export function edgePsiFromSection(frameWidthM: number, uf: number, withGlass: Run): number {
  return besideStrips(withGlass) - uf * frameWidthM;
}

export function frameGainFromSection(frameWidthM: number, withSun: z.infer<typeof sunRun>): number {
  const stripsWM = withSun.strips.reduce((sum, { widthM, sunWM2, darkWM2 }) => sum + widthM * (sunWM2 - darkWM2), 0);
  return (withSun.sunWM - withSun.darkWM - stripsWM) / (frameWidthM * withSun.irradianceWM2);
}
