import type { ShadeDevice, ShadeInput, ShadePreset } from './input.ts';
import { checkFace, type Optics } from './optics.ts';
import { needed, needOneOf, refuse } from './say.ts';

export const SEASONS = ['summer', 'winter'] as const;
export type Season = (typeof SEASONS)[number];

/** The Ug of the glazings that the fits were made on. */
export const FITTED_UG = { min: 0.8, max: 5.8 };
export const LEAST_SHADE_GAP = 0.001;
/** Of a diffuse indoor shade's reflection, the part that finds the glass again. */
const DIFFUSE_RETURN = 0.9;

/** R = a / Ug + b. */
type Fit = Record<Season, readonly [a: number, b: number]>;
const OUTDOOR: Fit = { summer: [0.087, 0.015], winter: [0.021, 0.001] };
const CLOSED: Fit = { summer: [0.31, 0.045], winter: [0.053, 0.022] };
const FITS: Record<ShadeDevice, Fit> = {
  'outdoor-blind': OUTDOOR,
  'outdoor-screen': OUTDOOR,
  shoji: { summer: [1.863, -0.239], winter: [0.2, 0.184] },
  'blind-level': { summer: [0.22, -0.018], winter: [-0.009, 0.024] },
  'blind-45': { summer: [0.31, 0.008], winter: [0.021, 0.022] },
  'blind-minus-45': { summer: [0.18, 0.009], winter: [-0.008, 0.026] },
  'blind-closed': CLOSED,
  'roller-screen': CLOSED,
  'pleated-screen': { summer: [0.421, 0.018], winter: [0.046, 0.053] },
};

export interface Specimen {
  device: ShadeDevice;
  transmittance: number;
  reflectanceFront: number;
  reflectanceBack: number;
  emissivity: number;
}

function specimen(device: ShadeDevice, optics: [number, number, number], emissivity: number): Specimen {
  const [transmittance, reflectanceFront, reflectanceBack] = optics;
  return { device, transmittance, reflectanceFront, reflectanceBack, emissivity };
}

const INDOOR_LEVEL = specimen('blind-level', [0.916, 0.043, 0.043], 0.9);
const INDOOR_45 = specimen('blind-45', [0.305, 0.38, 0.34], 0.9);
const OUTDOOR_LEVEL = specimen('outdoor-blind', [0.849, 0.075, 0.075], 0.9);
const OUTDOOR_45 = specimen('outdoor-blind', [0.296, 0.383, 0.33], 0.9);
const allYear = (one: Specimen) => ({ summer: one, winter: one });

export const SHADE_SPECIMENS: Readonly<Record<ShadePreset, Record<Season, Specimen>>> = {
  'indoor-blind-rated': { summer: INDOOR_45, winter: INDOOR_LEVEL },
  'indoor-blind-0': allYear(INDOOR_LEVEL),
  'indoor-blind-45': allYear(INDOOR_45),
  'outdoor-blind-rated': { summer: OUTDOOR_45, winter: OUTDOOR_LEVEL },
  'outdoor-blind-0': allYear(OUTDOOR_LEVEL),
  'outdoor-blind-45': allYear(OUTDOOR_45),
  'indoor-screen': allYear(specimen('roller-screen', [0.349, 0.5613, 0.5613], 0.95)),
  'outdoor-screen': allYear(specimen('outdoor-screen', [0.3821, 0.276, 0.277], 0.95)),
  shoji: allYear(specimen('shoji', [0.45, 0.55, 0.55], 0.9)),
};

export const sideOf = (device: ShadeDevice) => (FITS[device] === OUTDOOR ? 'outdoor' : 'indoor');

/** A shade as it stands in one season. */
export interface Shade {
  index: number;
  device: ShadeDevice;
  side: 'outdoor' | 'indoor';
  isPreset: boolean;
  optics: Optics;
  emissivity: number;
  gapResistance: number;
  /** Before the floor. Left out where the resistance is typed. */
  fitted?: number;
}

function specimenOf(input: ShadeInput, index: number, season: Season): Specimen {
  const at = (...field: string[]) => ['shades', index, ...field];
  needOneOf({ preset: input.preset, device: input.device }, at());
  if (input.preset) {
    const own = ['transmittance', 'reflectanceFront', 'reflectanceBack', 'emissivity'] as const;
    const typed = own.find((field) => input[field] !== undefined);
    return typed ? refuse('presetAlone', at(typed)) : SHADE_SPECIMENS[input.preset][season];
  }
  const transmittance = needed(input.transmittance, at('transmittance'));
  const front = needed(input.reflectanceFront, at('reflectanceFront'));
  const back = input.reflectanceBack ?? front;
  checkFace(transmittance, front, at('reflectanceFront'));
  checkFace(transmittance, back, at('reflectanceBack'));
  const emissivity = needed(input.emissivity, at('emissivity'));
  return specimen(needed(input.device, at('device')), [transmittance, front, back], emissivity);
}

function shadeOf(input: ShadeInput, index: number, season: Season, ug: number): Shade {
  const { device, emissivity, ...given } = specimenOf(input, index, season);
  const side = sideOf(device);
  const returned = side === 'indoor' && (input.diffuse ?? true) ? DIFFUSE_RETURN : 1;
  const optics = {
    ...given,
    transmittanceBack: given.transmittance,
    reflectanceFront: returned * given.reflectanceFront,
  };
  const shade = { index, device, side, isPreset: input.preset !== undefined, optics, emissivity } as const;
  const typed = season === 'summer' ? input.gapResistanceSummer : input.gapResistanceWinter;
  if (typed !== undefined) return { ...shade, gapResistance: typed };
  const [a, b] = FITS[device][season];
  const fitted = a / ug + b;
  return { ...shade, fitted, gapResistance: Math.max(LEAST_SHADE_GAP, fitted) };
}

/** `ug` is the bare glazing's. */
export function shadesOf(inputs: readonly ShadeInput[], season: Season, ug: number): Shade[] {
  const shades = inputs.map((input, index) => shadeOf(input, index, season, ug));
  if (new Set(shades.map(({ side }) => side)).size < shades.length) refuse('sameSide', ['shades', shades.length - 1]);
  return shades;
}
