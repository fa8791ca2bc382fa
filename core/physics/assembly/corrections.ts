import { meets, quantity } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { weighted, type BuildUp } from './build-up.ts';
import type { Layer } from './layers.ts';
import { needed } from './needed.ts';
import { sum } from './numbers.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { Correction, Corrections, Fasteners } from './types.ts';

export const DEFAULT_DRAINAGE_FACTOR = 0.04;
const AIR_VOID_U = { gaps: 0.01, circulation: 0.04 };
const FULL_LENGTH_FACTOR = 0.8;
const LEAST_FASTENER_CONDUCTIVITY = 1;
const FASTENERS = ['corrections', 'fasteners'];

function needInsulation({ closed }: BuildUp): Layer[] {
  const layers = closed.layers.filter(({ input }) => input.insulation);
  if (layers.length > 0) return layers;
  throw new Refusal(texts.say('refusal.noInsulation'), { path: ['layers'] });
}

/** (R1 / RT)², with both taken between the bridges, so that it cannot exceed 1. */
function insulationWeight(element: BuildUp): number {
  needInsulation(element);
  const own = (layers: Layer[]) => sum(layers.map(({ resistance }) => resistance));
  const insulation = weighted(element, ({ layers }) => own(layers.filter(({ input }) => input.insulation)));
  return (insulation / weighted(element, ({ rsi, layers, rse }) => rsi + own(layers) + rse)) ** 2;
}

function insulationThicknessMm(element: BuildUp): number {
  const thicknesses = needInsulation(element).map(({ index, input: { thicknessMm } }) => {
    if (thicknessMm) return thicknessMm;
    throw new Refusal(texts.say('refusal.insulationThickness'), { path: ['layers', index, 'thicknessMm'] });
  });
  return sum(thicknesses);
}

export function losesNothing({ acrossEmptyCavity, conductivity }: Fasteners): boolean {
  return acrossEmptyCavity === true || (conductivity !== undefined && conductivity < LEAST_FASTENER_CONDUCTIVITY);
}

function fastenersU(element: BuildUp, fasteners: Fasteners): number {
  const { perM2, chi } = fasteners;
  if (chi !== undefined) {
    if ((fasteners.diameterMm ?? fasteners.conductivity ?? fasteners.acrossEmptyCavity) === undefined)
      return perM2 * chi;
    throw new Refusal(texts.say('refusal.oneFastener'), { path: [...FASTENERS, 'chi'] });
  }
  if (losesNothing(fasteners)) return 0;
  const conductivity = needed(fasteners.conductivity, ...FASTENERS, 'conductivity');
  const areaM2 = Math.PI * (needed(fasteners.diameterMm, ...FASTENERS, 'diameterMm') / 2000) ** 2;
  const thicknessMm = insulationThicknessMm(element);
  const { lengthMm = thicknessMm } = fasteners;
  if (meets(lengthMm, '>', thicknessMm)) {
    const thickness = quantity(thicknessMm, 'mm');
    throw new Refusal(texts.say('refusal.longFastener', { thickness }), { path: [...FASTENERS, 'lengthMm'] });
  }
  const alpha = (FULL_LENGTH_FACTOR * lengthMm) / thicknessMm;
  return (insulationWeight(element) * alpha * conductivity * areaM2 * perM2) / (thicknessMm / 1000);
}

/** Those of ISO 6946 that are asked for. */
export function correctionsOf(element: BuildUp, asked: Corrections, uncorrectedU: number): Correction[] {
  const { airVoids = 'none', fasteners, invertedRoof } = asked;
  const corrections: Correction[] = [];
  const add = (kind: Correction['kind'], deltaU: number) =>
    corrections.push({ kind, deltaU, sharePercent: (100 * deltaU) / uncorrectedU });
  if (airVoids !== 'none') add('airVoids', insulationWeight(element) * AIR_VOID_U[airVoids]);
  if (fasteners) add('fasteners', fastenersU(element, fasteners));
  if (invertedRoof) {
    const { rainMmPerDay, drainageFactor = DEFAULT_DRAINAGE_FACTOR } = invertedRoof;
    add('invertedRoof', insulationWeight(element) * rainMmPerDay * drainageFactor);
  }
  return corrections;
}
