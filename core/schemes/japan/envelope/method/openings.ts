import { difference, exact, product, ratio, sum, type Exact } from '../../../../base/exact.ts';

export const FRAMES = ['wood-resin', 'composite', 'metal'] as const;
export type Frame = (typeof FRAMES)[number];

/** Uw = slope · Ug + an offset for one, two, and three or more panes. */
const FRAME_TERMS: Record<Frame, { slope: number; offsets: readonly number[]; glazedShare: number }> = {
  'wood-resin': { slope: 0.659, offsets: [0.82, 1.04, 0.91], glazedShare: 0.72 },
  composite: { slope: 0.8, offsets: [0.88, 1.15, 0.95], glazedShare: 0.8 },
  metal: { slope: 0.812, offsets: [1.39, 1.51, 1.51], glazedShare: 0.8 },
};

/** ηg bare, behind a shoji, and with an exterior blind. */
export const GLASS = {
  'triple-two-low-e-gain': { panes: 3, none: 0.54, shoji: 0.34, blind: 0.12 },
  'triple-two-low-e-shield': { panes: 3, none: 0.33, shoji: 0.22, blind: 0.08 },
  'triple-low-e-gain': { panes: 3, none: 0.59, shoji: 0.37, blind: 0.14 },
  'triple-low-e-shield': { panes: 3, none: 0.37, shoji: 0.25, blind: 0.1 },
  triple: { panes: 3, none: 0.72, shoji: 0.38, blind: 0.18 },
  'double-low-e-gain': { panes: 2, none: 0.64, shoji: 0.38, blind: 0.15 },
  'double-low-e-shield': { panes: 2, none: 0.4, shoji: 0.26, blind: 0.11 },
  double: { panes: 2, none: 0.79, shoji: 0.38, blind: 0.17 },
  'two-singles': { panes: 2, none: 0.79, shoji: 0.38, blind: 0.17 },
  single: { panes: 1, none: 0.88, shoji: 0.38, blind: 0.19 },
} as const;
export type Glass = keyof typeof GLASS;

export const ATTACHMENTS = ['none', 'shutter', 'shoji', 'blind', 'wind-lobby'] as const;
export type Attachment = (typeof ATTACHMENTS)[number];

export function simplifiedU(frame: Frame, panes: number, ug: number): Exact {
  const { slope, offsets } = FRAME_TERMS[frame];
  return sum(product(slope, ug), offsets[Math.min(panes, 3) - 1] ?? NaN);
}

/** ηd. */
export const framedEta = (frame: Frame, etaG: number): Exact => product(FRAME_TERMS[frame].glazedShare, etaG);

export function attachedU(u: Exact, attachment: Attachment): Exact {
  const behind = (resistance: number) => ratio(1, sum(ratio(1, u), resistance));
  if (attachment === 'wind-lobby') return behind(0.1);
  if (attachment === 'none' || attachment === 'blind') return u;
  // They count as closed for half of the time.
  return ratio(sum(u, behind(attachment === 'shoji' ? 0.18 : 0.1)), 2);
}

const SURFACES_BETWEEN_M2K_W = 0.17;
const CAVITY_M2K_W = 0.173;

/** `areaRatio` is the outer window's area over the inner's. */
export function doubleWindowU(outer: Exact, inner: Exact, areaRatio: Exact = exact(1)): Exact {
  return ratio(1, sum(ratio(1, outer), ratio(areaRatio, inner), difference(CAVITY_M2K_W, SURFACES_BETWEEN_M2K_W)));
}

export function doubleWindowEta(outer: { eta: Exact; frame: Frame }, inner: { eta: Exact; frame: Frame }): Exact {
  const glazedShare = outer.frame === 'wood-resin' && inner.frame === 'wood-resin' ? 0.72 : 0.8;
  return ratio(product(outer.eta, inner.eta, 1.06), glazedShare);
}

/** Over a door and its sidelights. */
export function areaMean(leaf: Exact, glazing: Exact, glazedShare: Exact): Exact {
  return sum(product(leaf, difference(1, glazedShare)), product(glazing, glazedShare));
}
