import { quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import {
  diffuseMean,
  glazingCurve,
  RADIANS,
  REFERENCE_GAIN,
  referenceCurve,
  typedCurve,
  type AngleCurve,
  type AngleFigures,
} from './angle-curves.ts';
import type { AngleInput } from './angle-input.ts';
import type { BoundarySetId } from './boundary-sets.ts';
import type { GlazingNote, GlazingStep } from './result.ts';
import { asShare, needed, needOneOf, noteIf, step } from './say.ts';

/** A face below this is taken as coated. */
const LEAST_UNCOATED_EMISSIVITY = 0.8;
/** cos 90° is not quite zero in floating point. */
const GRAZING = 1e-12;

export interface AngleResult {
  method: 'panes' | 'reference-glass' | 'typed-curve';
  /** Where we solve the heat balance ourselves. */
  set?: BoundarySetId;
  incidenceDeg: number;
  /** Left out where the sun is behind the window. */
  profileDeg?: number;
  direct: AngleFigures;
  diffuse: AngleFigures;
  /** Every 10°, from 0° to 90°. */
  curve: (AngleFigures & { incidenceDeg: number })[];
  /** For each m² of window. It is split where the transmittance is known. */
  heat?: { totalWM2: number; radiantWM2?: number; convectiveWM2?: number };
  steps: GlazingStep[];
  notes: GlazingNote[];
}

type Source = Pick<AngleResult, 'method' | 'set' | 'diffuse'> & { curve: AngleCurve };

function sourceOf({ glazing, season: given, normalGain, curve: points }: AngleInput): Source {
  needOneOf({ glazing, normalGain, curve: points }, []);
  if (normalGain !== undefined) {
    const diffuse = { solarGain: (REFERENCE_GAIN.diffuse * normalGain) / REFERENCE_GAIN.normal };
    return { method: 'reference-glass', curve: referenceCurve(normalGain), diffuse };
  }
  if (!glazing) {
    const curve = typedCurve(needed(points, ['curve']));
    return { method: 'typed-curve', curve, diffuse: diffuseMean(curve) };
  }
  const season = needed(given, ['season']);
  try {
    const curve = glazingCurve(glazing, season);
    return { method: 'panes', set: `bri-161-${season}`, curve, diffuse: diffuseMean(curve) };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.reason, { path: ['glazing', ...error.path] }) : error;
  }
}

function heatOf({ irradiance, frame }: AngleInput, direct: AngleFigures, diffuse: AngleFigures, isLit: boolean) {
  if (!irradiance) return undefined;
  const { fraction = 0, solarGain = 0, solarGainDiffuse = solarGain, shadow = 1, shadowDiffuse = 1 } = frame ?? {};
  const [directWM2, diffuseWM2] = [isLit ? irradiance.directWM2 : 0, irradiance.diffuseWM2];
  const byGlass = (ofDirect: number, ofDiffuse: number) =>
    (1 - fraction) * (directWM2 * ofDirect * shadow + diffuseWM2 * ofDiffuse * shadowDiffuse);
  const byFrame = fraction * (directWM2 * solarGain + diffuseWM2 * solarGainDiffuse);
  const totalWM2 = byGlass(direct.solarGain, diffuse.solarGain) + byFrame;
  if (direct.transmittance === undefined || diffuse.transmittance === undefined) return { totalWM2 };
  // What is not transmitted, the frame's gain included, arrives half as radiation and half by convection.
  const convectiveWM2 = (totalWM2 - byGlass(direct.transmittance, diffuse.transmittance)) / 2;
  return { totalWM2, radiantWM2: totalWM2 - convectiveWM2, convectiveWM2 };
}

function heatSteps(heat: AngleResult['heat']) {
  const parts = [
    ['heat', heat?.totalWM2],
    ['radiant', heat?.radiantWM2],
    ['convective', heat?.convectiveWM2],
  ] as const;
  return parts.flatMap(([name, wM2]) => (wM2 === undefined ? [] : step(name, quantity(wM2, 'W/m2', 1))));
}

function notesOf({ glazing, curve, irradiance, frame }: AngleInput): GlazingNote[] {
  const faces = glazing?.panes.flatMap((pane) => [pane.emissivityFront, pane.emissivityBack]) ?? [];
  const lacksShadow = frame !== undefined && (frame.shadow === undefined || frame.shadowDiffuse === undefined);
  return [
    ...noteIf(Math.min(...faces) < LEAST_UNCOATED_EMISSIVITY, 'warning', 'angleCoated'),
    ...noteIf(glazing !== undefined, 'second-hand', 'angleCurves'),
    ...noteIf(curve !== undefined, 'own-reading', 'typedCurve'),
    ...noteIf(irradiance !== undefined && lacksShadow, 'own-reading', 'noShadow'),
  ];
}

export function computeAngle(input: AngleInput): AngleResult {
  const { curve, ...source } = sourceOf(input);
  const dark = { solarGain: 0, ...(source.diffuse.transmittance !== undefined && { transmittance: 0 }) };
  const at = (cosine: number) => (cosine > GRAZING ? curve(cosine) : dark);
  const [altitude, azimuth] = [input.altitudeDeg * RADIANS, input.azimuthDeg * RADIANS];
  const cosine = Math.cos(altitude) * Math.cos(azimuth);
  const isLit = cosine > GRAZING;
  const [incidenceDeg, profileDeg] = [Math.acos(cosine) / RADIANS, Math.atan2(Math.sin(altitude), cosine) / RADIANS];
  const direct = at(cosine);
  const heat = heatOf(input, direct, source.diffuse, isLit);
  const angles = Array.from({ length: 10 }, (_, index) => 10 * index);
  return {
    ...source,
    incidenceDeg,
    ...(isLit && { profileDeg }),
    direct,
    curve: angles.map((degrees) => ({ incidenceDeg: degrees, ...at(Math.cos(degrees * RADIANS)) })),
    ...(heat && { heat }),
    steps: [
      step('incidence', quantity(incidenceDeg, 'degrees', 1)),
      ...(isLit ? [step('profile', quantity(profileDeg, 'degrees', 1))] : []),
      step('direct', asShare(direct.solarGain)),
      step('diffuse', asShare(source.diffuse.solarGain)),
      ...heatSteps(heat),
    ],
    notes: notesOf(input),
  };
}
