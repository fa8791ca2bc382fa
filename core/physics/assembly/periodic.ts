import { Refusal } from '../../base/refusal.ts';
import type { BuildUp } from './build-up.ts';
import { modulus, plus, times, turn, type Complex } from './complex.ts';
import type { Layer } from './layers.ts';
import { needed } from './needed.ts';
import { firstBy, sum } from './numbers.ts';
import { resistanceAlong, resistanceIn } from './sections.ts';
import { assemblyPhysicsTexts as texts } from './texts.ts';
import type { Periodic, Section } from './types.ts';

const DAY_H = 24;
const OMEGA = (2 * Math.PI) / (DAY_H * 3600);
/** In penetration depths. A slice this thin turns the phase by well under half a turn. */
const THICKEST_SLICE = 0.5;
/** Some way beyond this, the matrices overflow. */
const MOST_DEPTHS = 200;

/** Row by row: Z11, Z12, Z21, Z22. */
type Matrix = readonly [Complex, Complex, Complex, Complex];

interface Slab {
  resistance: number;
  /** Its thickness in penetration depths: 0 without mass. */
  depths: number;
}

const ONE: Complex = [1, 0];
const MINUS_ONE: Complex = [-1, 0];
const ZERO: Complex = [0, 0];

function multiply([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  return [
    plus(times(a, e), times(b, g)),
    plus(times(a, f), times(b, h)),
    plus(times(c, e), times(d, g)),
    plus(times(c, f), times(d, h)),
  ];
}

/** With kd = (1 + i) × depths, and λk = kd / R. */
function matrixOf({ resistance, depths }: Slab): Matrix {
  if (depths === 0) return [ONE, [-resistance, 0], ZERO, ONE];
  const cosh: Complex = [Math.cosh(depths) * Math.cos(depths), Math.sinh(depths) * Math.sin(depths)];
  const sinh: Complex = [Math.sinh(depths) * Math.cos(depths), Math.cosh(depths) * Math.sin(depths)];
  const admittance = depths / resistance;
  return [cosh, times(sinh, [-0.5 / admittance, 0.5 / admittance]), times(sinh, [-admittance, -admittance]), cosh];
}

/** In J/m²K. A solid has to give it; a layer of known resistance may. */
function heatCapacity(section: Section, { index, input }: Layer): number {
  const bridge = section.bridgedLayers.includes(index) ? input.bridge : undefined;
  const { conductivity, density, specificHeat } = bridge ?? input;
  if ((!bridge && input.air) || (conductivity ?? density ?? specificHeat) === undefined) return 0;
  const path = bridge ? ['layers', index, 'bridge'] : ['layers', index];
  const perVolume = needed(density, ...path, 'density') * needed(specificHeat, ...path, 'specificHeat');
  return (perVolume * needed(input.thicknessMm, 'layers', index, 'thicknessMm')) / 1000;
}

function slabOf(section: Section, layer: Layer): Slab {
  const resistance = resistanceIn(section, layer);
  return { resistance, depths: Math.sqrt((OMEGA * resistance * heatCapacity(section, layer)) / 2) };
}

function sliced({ resistance, depths }: Slab): Slab[] {
  const count = Math.max(1, Math.ceil(depths / THICKEST_SLICE));
  return Array.from({ length: count }, () => ({ resistance: resistance / count, depths: depths / count }));
}

/** The element's matrix, and the phase of -Z12 added up slice by slice, so that whole turns are not lost. */
function transfer(slabs: readonly Slab[]): { matrix: Matrix; phase: number } {
  let matrix: Matrix = [ONE, ZERO, ZERO, ONE];
  let phase = 0;
  for (const slice of slabs.filter(({ resistance }) => resistance > 0).flatMap(sliced)) {
    const before = modulus(matrix[1]) > 0 ? matrix[1] : MINUS_ONE;
    matrix = multiply(matrixOf(slice), matrix);
    phase += turn(before, matrix[1]);
  }
  return { matrix, phase: Math.abs(phase) };
}

/** The one that the periodic figures are worked out for. */
export function largestSection({ open }: BuildUp): Section {
  return firstBy(open.sections, (a, b) => b.fraction - a.fraction);
}

/** The response to a daily cycle, after ISO 13786. Side 1 is inside. */
export function periodicOf(element: BuildUp): Periodic {
  const { rsi, rse, layers } = element.open;
  const section = largestSection(element);
  const slabs = layers.map((layer) => ({ ...slabOf(section, layer), thicknessMm: layer.input.thicknessMm ?? 0 }));
  if (sum(slabs.map(({ depths }) => depths)) > MOST_DEPTHS) {
    throw new Refusal(texts.say('refusal.tooMassive'), { path: ['layers'] });
  }
  const { matrix, phase } = transfer([{ resistance: rsi, depths: 0 }, ...slabs, { resistance: rse, depths: 0 }]);
  const [z11, z12, , z22] = matrix;
  const y12 = 1 / modulus(z12);
  const capacityKj = (diagonal: Complex) => (modulus(plus(diagonal, MINUS_ONE)) * y12) / OMEGA / 1000;
  const sectionU = 1 / (rsi + resistanceAlong(section, layers) + rse);
  const shiftH = phase / OMEGA / 3600;
  return {
    y11: modulus(z11) * y12,
    y22: modulus(z22) * y12,
    y12,
    decrement: y12 / sectionU,
    shiftH,
    shiftWithinDayH: shiftH > DAY_H ? shiftH % DAY_H : undefined,
    innerCapacityKjM2K: capacityKj(z11),
    outerCapacityKjM2K: capacityKj(z22),
    section,
    sectionU,
    penetrationDepthsM: slabs.map(({ depths, thicknessMm }) => (depths > 0 ? thicknessMm / 1000 / depths : null)),
  };
}
