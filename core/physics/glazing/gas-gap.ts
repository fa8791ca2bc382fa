// The gap of JIS R 3107 and EN 673.
import { sum } from '../assembly/numbers.ts';
import { GASES, type Gas, type GasMix, type Tilt } from './input.ts';

export const KELVIN = 273.15;
export const STEFAN_BOLTZMANN = 5.67e-8;
export const GAS_TABLE_C = { first: -10, last: 20, step: 10 };

export interface GasGap {
  widthM: number;
  gas: GasMix;
  /** Of both faces together. */
  emissivity: number;
}

type Row = readonly [number, number, number, number];

/** Viscosities in 1e-5 kg/(m·s), conductivities in 1e-2 W/(m·K). */
const TABLE: Record<Gas, { density: Row; viscosity: Row; conductivity: Row; specificHeat: number }> = {
  air: {
    density: [1.326, 1.277, 1.232, 1.189],
    viscosity: [1.661, 1.711, 1.761, 1.811],
    conductivity: [2.336, 2.416, 2.496, 2.576],
    specificHeat: 1008,
  },
  argon: {
    density: [1.829, 1.762, 1.699, 1.64],
    viscosity: [2.038, 2.101, 2.164, 2.228],
    conductivity: [1.584, 1.634, 1.684, 1.734],
    specificHeat: 519,
  },
  krypton: {
    density: [3.832, 3.69, 3.56, 3.43],
    viscosity: [2.26, 2.33, 2.4, 2.47],
    conductivity: [0.842, 0.87, 0.9, 0.926],
    specificHeat: 245,
  },
};

/** Nu = factor × Ra^exponent, and at least 1. */
const CONVECTION: Record<Tilt, { factor: number; exponent: number }> = {
  vertical: { factor: 0.035, exponent: 0.38 },
  'sloped-up': { factor: 0.1, exponent: 0.31 },
  'horizontal-up': { factor: 0.16, exponent: 0.28 },
  down: { factor: 0, exponent: 1 },
};

/** The end segments run on beyond the table, as summer needs. */
function read([a, b, c, d]: Row, meanC: number): number {
  const at = (meanC - GAS_TABLE_C.first) / GAS_TABLE_C.step;
  if (at < 1) return a + (b - a) * at;
  return at < 2 ? b + (c - b) * (at - 1) : c + (d - c) * (at - 2);
}

/** `differenceK` is the room side's excess, so in tilted glass a negative one is heat flowing down. */
export function gasGapResistance(gap: GasGap, tilt: Tilt, meanK: number, differenceK: number): number {
  const mixed = (property: (gas: Gas) => number) => sum(GASES.map((gas) => (gap.gas[gas] ?? 0) * property(gas)));
  const meanC = meanK - KELVIN;
  const density = mixed((gas) => read(TABLE[gas].density, meanC));
  const viscosity = 1e-5 * mixed((gas) => read(TABLE[gas].viscosity, meanC));
  const conductivity = 1e-2 * mixed((gas) => read(TABLE[gas].conductivity, meanC));
  const specificHeat = mixed((gas) => TABLE[gas].specificHeat);
  const buoyancy = 9.81 * gap.widthM ** 3 * Math.abs(differenceK) * density ** 2 * specificHeat;
  const rayleigh = buoyancy / (meanK * viscosity * conductivity);
  const { factor, exponent } = CONVECTION[tilt !== 'vertical' && differenceK < 0 ? 'down' : tilt];
  const nusselt = Math.max(1, factor * rayleigh ** exponent);
  return 1 / ((nusselt * conductivity) / gap.widthM + 4 * STEFAN_BOLTZMANN * meanK ** 3 * gap.emissivity);
}
