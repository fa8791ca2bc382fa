// The simplified method of EN 13363-1 and ISO 52022-1.
import { quantity } from '../../base/quantity.ts';
import type { GTotInput } from './g-tot-input.ts';
import { checkFace } from './optics.ts';
import type { GlazingNote, GlazingStep } from './result.ts';
import { asShare, noteIf, step } from './say.ts';

export interface GTotResult {
  method: 'en-13363-1';
  /** That of the glazing's g. */
  set: 'en-410';
  gTot: number;
  steps: GlazingStep[];
  notes: GlazingNote[];
}

/** The method's conductances, in W/(m²K). */
const [OUTDOOR_GAP, OUTDOOR_FILM, INDOOR, BETWEEN] = [5, 10, 30, 3];

function combine({ ug, g, position }: GTotInput, tau: number, rho: number, alpha: number) {
  if (position === 'outdoor') {
    const conductance = 1 / (1 / ug + 1 / OUTDOOR_GAP + 1 / OUTDOOR_FILM);
    return { conductance, gTot: tau * g + conductance * (alpha / OUTDOOR_FILM + (tau * (1 - g)) / OUTDOOR_GAP) };
  }
  if (position === 'indoor') {
    const conductance = 1 / (1 / ug + 1 / INDOOR);
    return { conductance, gTot: g * (1 - g * rho - (alpha * conductance) / INDOOR) };
  }
  const conductance = 1 / (1 / ug + 1 / BETWEEN);
  return { conductance, gTot: tau * g + (g * (alpha + (1 - g) * rho) * conductance) / BETWEEN };
}

export function computeGTot(input: GTotInput): GTotResult {
  const { g, transmittance, reflectance, slatsAt45 = false } = input;
  checkFace(transmittance, reflectance, ['reflectance']);
  const tau = slatsAt45 ? 0.65 * transmittance + 0.15 * reflectance : transmittance;
  const rho = slatsAt45 ? reflectance * (0.75 + 0.7 * transmittance) : reflectance;
  const alpha = Math.max(0, 1 - tau - rho);
  const { conductance, gTot } = combine(input, tau, rho, alpha);
  const isOutside = g < 0.15 || g > 0.85 || transmittance > 0.5 || reflectance < 0.1 || reflectance > 0.8;
  return {
    method: 'en-13363-1',
    set: 'en-410',
    gTot,
    steps: [
      step('transmittance', asShare(tau)),
      step('reflectance', asShare(rho)),
      step('absorptance', asShare(alpha)),
      step('conductance', quantity(conductance, 'W/m2K')),
      step('gTot', asShare(gTot)),
    ],
    notes: [
      ...noteIf(isOutside, 'warning', 'gTotRange'),
      ...noteIf(true, 'second-hand', 'gTot'),
      ...noteIf(slatsAt45, 'general-knowledge', 'gTotSlats'),
      ...noteIf(input.position === 'between', 'information', 'gTotBetween'),
    ],
  };
}
