import { interpolate, sum } from '../assembly/numbers.ts';
import type { AngleInput } from './angle-input.ts';
import { inwardOf, inwardShares, sunlitChain } from './balance.ts';
import { BOUNDARY_SETS } from './boundary-sets.ts';
import { buildUpOf, paneOptics } from './build-up.ts';
import type { GlazingInput } from './input.ts';
import { stackOptics, type Optics } from './optics.ts';
import { refuse } from './say.ts';
import type { Season } from './shades.ts';

export interface AngleFigures {
  solarGain: number;
  /** The reference curve has none. */
  transmittance?: number;
}

/** By the cosine of the angle of incidence, which is above zero. */
export type AngleCurve = (cosine: number) => AngleFigures;

export const RADIANS = Math.PI / 180;
/** The solar gain of the 3 mm clear glass that a shading coefficient refers to. */
export const REFERENCE_GAIN = { normal: 0.88, diffuse: 0.81 };

// Coefficients from the power 0 upwards.
const REFERENCE = [0, 2.392, 0, -3.8636, 0, 3.7568, 0, -1.3952];
const TRANSMITTED = [0, 2.552, 1.364, -11.388, 13.617, -5.146];
const REFLECTED = [1, -5.189, 12.392, -16.593, 11.851, -3.461];
const polynomial = (terms: readonly number[], x: number) => terms.reduceRight((total, term) => total * x + term, 0);

export function referenceCurve(normalGain: number): AngleCurve {
  return (cosine) => ({ solarGain: (normalGain / REFERENCE_GAIN.normal) * polynomial(REFERENCE, cosine) });
}

export function paneAt(pane: Optics, cosine: number): Optics {
  const [passed, mirrored] = [polynomial(TRANSMITTED, cosine), polynomial(REFLECTED, cosine)];
  const transmitted = (normal: number) => Math.min(1, normal * passed);
  // The two fits are independent, and for a pane that absorbs next to nothing they may add up to more than 1.
  const reflected = (normal: number, through: number) =>
    Math.max(0, Math.min(normal + (1 - normal) * mirrored, 1 - transmitted(through)));
  return {
    transmittance: transmitted(pane.transmittance),
    transmittanceBack: transmitted(pane.transmittanceBack),
    reflectanceFront: reflected(pane.reflectanceFront, pane.transmittance),
    reflectanceBack: reflected(pane.reflectanceBack, pane.transmittanceBack),
  };
}

export function glazingCurve(input: GlazingInput, season: Season): AngleCurve {
  if (input.standard !== 'bri-161') refuse('angleStandard', ['standard']);
  if (input.shades?.length) refuse('angleShade', ['shades']);
  const [glazing, panes, set] = [buildUpOf(input), paneOptics(input), BOUNDARY_SETS[`bri-161-${season}`]];
  return (cosine) => {
    const optics = stackOptics(panes.map((pane) => paneAt(pane, cosine)));
    const shares = inwardShares(glazing, sunlitChain(glazing, set, optics, set.sunWM2 * cosine));
    return { solarGain: optics.transmittance + inwardOf(optics, shares), transmittance: optics.transmittance };
  };
}

export function typedCurve(points: NonNullable<AngleInput['curve']>): AngleCurve {
  for (const [index, { incidenceDeg, solarGain, transmittance }] of points.entries()) {
    const before = points[index - 1];
    const isInOrder = before ? incidenceDeg > before.incidenceDeg : incidenceDeg === 0;
    if (!isInOrder) refuse('curveOrder', ['curve', index, 'incidenceDeg']);
    if (solarGain < transmittance) refuse('curveGain', ['curve', index, 'solarGain']);
  }
  const read = (figure: keyof AngleFigures, degrees: number) =>
    interpolate([...points.map((point) => [point.incidenceDeg, point[figure]] as const), [90, 0]], degrees);
  return (cosine) => {
    const degrees = Math.acos(cosine) / RADIANS;
    return { solarGain: read('solarGain', degrees), transmittance: read('transmittance', degrees) };
  };
}

/** The mean over the half of the sky and ground that the window sees. One quadrant stands for all four. */
export function diffuseMean(curve: AngleCurve): AngleFigures {
  const lines = Array.from({ length: 9 }, (_, index) => ({
    cosine: Math.cos(10 * index * RADIANS),
    count: index === 0 ? 1 : 2,
  }));
  const cells = lines.flatMap((altitude) =>
    lines.map((azimuth) => ({
      weight: altitude.count * azimuth.count * altitude.cosine ** 2 * azimuth.cosine,
      ...curve(altitude.cosine * azimuth.cosine),
    })),
  );
  const total = sum(cells.map(({ weight }) => weight));
  const mean = (figure: keyof AngleFigures) => sum(cells.map((cell) => cell.weight * (cell[figure] ?? 0))) / total;
  const hasTransmittance = cells.every(({ transmittance }) => transmittance !== undefined);
  return { solarGain: mean('solarGain'), ...(hasTransmittance && { transmittance: mean('transmittance') }) };
}
