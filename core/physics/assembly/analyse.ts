import type { SurfaceRisk } from '../vapour.ts';
import { buildUp } from './build-up.ts';
import { monthlyClimate } from './climate.ts';
import { condensationOf } from './glaser.ts';
import { periodicOf } from './periodic.ts';
import {
  buildUpRemarks,
  climateRemarks,
  condensationRemarks,
  periodicRemarks,
  standardSurfaceRemarks,
  surfaceRemarks,
  transmittanceRemarks,
  type Remark,
} from './remarks.ts';
import { plainFrsi, surfaceHumidityOf } from './surface.ts';
import { transmittanceOf } from './transmittance.ts';
import type {
  BuildUpInput,
  ClimateInput,
  Condensation,
  Corrections,
  Periodic,
  SurfaceHumidity,
  Transmittance,
} from './types.ts';

export interface AssemblyInput extends BuildUpInput {
  corrections?: Corrections;
  climate?: ClimateInput;
  roofCooling?: boolean;
  surfaceRisk?: SurfaceRisk;
}

export interface AssemblyAnalysis extends Transmittance {
  frsi: number;
  /** Where any layer has a density or a specific heat. */
  periodic?: Periodic;
  /** Both with a climate. */
  surface?: SurfaceHumidity;
  condensation?: Condensation;
  remarks: Remark[];
}

/** Every method that the input is meant for. One that it only half feeds is refused. */
export function analyseAssembly(input: AssemblyInput): AssemblyAnalysis {
  const { corrections = {}, climate } = input;
  const element = buildUp(input);
  const transmittance = transmittanceOf(element, corrections);
  const hasMass = element.closed.layers.some(({ input: layer }) => (layer.density ?? layer.specificHeat) !== undefined);
  const periodic = hasMass ? periodicOf(element) : undefined;
  const months = climate && monthlyClimate(climate);
  const condensation = months && condensationOf(element, months, input.roofCooling);
  return {
    ...transmittance,
    frsi: plainFrsi(element),
    periodic,
    surface: months && surfaceHumidityOf(element, months, input.surfaceRisk),
    condensation,
    remarks: [
      ...standardSurfaceRemarks(input),
      ...buildUpRemarks(element),
      ...transmittanceRemarks(element, corrections, transmittance),
      ...(periodic ? periodicRemarks(element, periodic) : []),
      ...surfaceRemarks(element),
      ...(climate ? climateRemarks(climate) : []),
      ...(condensation ? condensationRemarks(element, condensation) : []),
    ],
  };
}
