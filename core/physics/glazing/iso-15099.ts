// Gases and convection of ISO 15099, for vertical glass.
import { sum } from '../assembly/numbers.ts';
import type { GasGap } from './gas-gap.ts';
import { GASES, type Gas, type GasMix } from './input.ts';

export const STEFAN_BOLTZMANN_ISO = 5.6697e-8;
const GRAVITY = 9.807;
const PRESSURE_PA = 101_325;
const GAS_CONSTANT = 8314.462;

export interface GasState {
  molarMass: number;
  conductivity: number;
  viscosity: number;
  specificHeat: number;
}

const PURE: Record<Gas, (kelvin: number) => GasState> = {
  air: (kelvin) => ({
    molarMass: 28.97,
    conductivity: 2.8733e-3 + 7.76e-5 * kelvin,
    viscosity: 3.7233e-6 + 4.94e-8 * kelvin,
    specificHeat: 1002.737 + 0.012324 * kelvin,
  }),
  argon: (kelvin) => ({
    molarMass: 39.948,
    conductivity: 2.2848e-3 + 5.1486e-5 * kelvin,
    viscosity: 3.3786e-6 + 6.4514e-8 * kelvin,
    specificHeat: 521.929,
  }),
  krypton: (kelvin) => ({
    molarMass: 83.8,
    conductivity: 9.443e-4 + 2.826e-5 * kelvin,
    viscosity: 2.213e-6 + 7.777e-8 * kelvin,
    specificHeat: 248.09,
  }),
};

function phi(i: GasState, j: GasState): number {
  const numerator = (1 + Math.sqrt(i.viscosity / j.viscosity) * (j.molarMass / i.molarMass) ** 0.25) ** 2;
  return numerator / Math.sqrt(8 * (1 + i.molarMass / j.molarMass));
}

function psi(i: GasState, j: GasState): number {
  const [mi, mj] = [i.molarMass, j.molarMass];
  return phi(i, j) * (1 + (2.41 * (mi - mj) * (mi - 0.142 * mj)) / (mi + mj) ** 2);
}

const monatomicConductivity = (gas: GasState) => (3.75 * GAS_CONSTANT * gas.viscosity) / gas.molarMass;

export function gasState(mix: GasMix, kelvin: number): GasState {
  const parts = GASES.map((gas) => ({ ...PURE[gas](kelvin), share: mix[gas] ?? 0 })).filter(({ share }) => share > 0);
  const mixed = (property: (gas: GasState) => number, weight: typeof phi) =>
    sum(parts.map((i) => (i.share * property(i)) / sum(parts.map((j) => j.share * (i === j ? 1 : weight(i, j))))));
  const molarMass = sum(parts.map((gas) => gas.share * gas.molarMass));
  return {
    molarMass,
    conductivity:
      mixed(monatomicConductivity, psi) + mixed((gas) => gas.conductivity - monatomicConductivity(gas), phi),
    viscosity: mixed((gas) => gas.viscosity, phi),
    specificHeat: sum(parts.map((gas) => gas.share * gas.molarMass * gas.specificHeat)) / molarMass,
  };
}

function rayleighOf(gas: GasState, lengthM: number, differenceK: number, kelvin: number): number {
  const density = (PRESSURE_PA * gas.molarMass) / (GAS_CONSTANT * kelvin);
  const buoyancy = GRAVITY * lengthM ** 3 * Math.abs(differenceK) * density ** 2 * gas.specificHeat;
  return buoyancy / (kelvin * gas.viscosity * gas.conductivity);
}

function tallGapNusselt(rayleigh: number): number {
  if (rayleigh <= 1e4) return 1 + 1.7596678e-10 * rayleigh ** 2.2984755;
  // The two branches miss each other by 0.6 % at 5e4, and a gap that lands on the step has no solution. So we ramp it.
  const upper = Math.min(1, Math.max(0, (rayleigh - 5e4) / 1e3));
  return (1 - upper) * 0.028154 * rayleigh ** 0.4134 + upper * 0.0673838 * Math.cbrt(rayleigh);
}

/** Between two black faces. It is factored, so that it stays finite where they are equally warm. */
export function radiation(sigma: number, oneK: number, otherK: number): number {
  return sigma * (oneK ** 2 + otherK ** 2) * (oneK + otherK);
}

export function isoGapResistance(gap: GasGap, heightM: number, frontK: number, backK: number): number {
  const meanK = (frontK + backK) / 2;
  const gas = gasState(gap.gas, meanK);
  const rayleigh = rayleighOf(gas, gap.widthM, backK - frontK, meanK);
  const nusselt = Math.max(tallGapNusselt(rayleigh), 0.242 * ((rayleigh * gap.widthM) / heightM) ** 0.272);
  const radiated = gap.emissivity * radiation(STEFAN_BOLTZMANN_ISO, frontK, backK);
  return 1 / ((nusselt * gas.conductivity) / gap.widthM + radiated);
}

export function naturalConvection(heightM: number, surfaceK: number, airK: number): number {
  const filmK = airK + (surfaceK - airK) / 4;
  const air = PURE.air(filmK);
  return (0.56 * rayleighOf(air, heightM, surfaceK - airK, filmK) ** 0.25 * air.conductivity) / heightM;
}
