import { AIR_WH_M3K } from './constants.ts';

const AIR_CONDUCTIVITY = 0.024915;
const AIR_VISCOSITY_M2S = 1.384e-5;
const PRANDTL = 0.71;
const ITERATIONS = 8;

export interface Duct {
  diameterM: number;
  insulationM: number;
  conductivity: number;
  isReflective: boolean;
  flowM3h: number;
  /** Between the room and the air in the duct, in winter. */
  differenceK: number;
}

/** Of a round duct, in W/(m·K). */
export function ductPsi({ diameterM, insulationM, conductivity, isReflective, flowM3h, differenceK }: Duct): number {
  if (flowM3h <= 0 || diameterM <= 0) return 0;
  const outerM = diameterM + 2 * insulationM;
  const speedMS = flowM3h / 3600 / ((Math.PI * diameterM ** 2) / 4);
  const reynolds = (speedMS * diameterM) / AIR_VISCOSITY_M2S;
  const inner = (0.023 * reynolds ** 0.8 * PRANDTL ** 0.4 * AIR_CONDUCTIVITY) / diameterM;
  const wall = 1 / (inner * diameterM) + (insulationM > 0 ? Math.log(outerM / diameterM) / (2 * conductivity) : 0);
  const psiWith = (outer: number) => Math.PI / (wall + 1 / (outer * outerM));
  let outer = 5;
  for (let pass = 0; pass < ITERATIONS; pass++) {
    const surfaceK = (Math.abs(differenceK) * psiWith(outer)) / (Math.PI * outer * outerM);
    outer = 4.8 * (isReflective ? 0.1 : 0.85) + 1.62 * Math.cbrt(surfaceK);
  }
  return psiWith(outer);
}

/** Of a unit inside the envelope, with its outdoor-air and exhaust ducts. */
export function recoveryAfterDucts(
  recovery: number,
  flowM3h: number,
  ducts: readonly { psi: number; lengthM: number }[],
): number {
  if (flowM3h <= 0) return recovery;
  const conductance = ducts.reduce((sum, { psi, lengthM }) => sum + psi * lengthM, 0);
  return recovery * Math.exp(-conductance / (AIR_WH_M3K * flowM3h));
}
