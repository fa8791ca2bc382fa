import { convert } from '../../base/units.ts';
import { REFERENCE_DENSITY_KG_M3 } from './air.ts';
import { temperaturesOf } from './corrections.ts';
import { flowAtM3h, RESULT_PA } from './curve.ts';
import { JIS_PRESSURE_PA, jisAreaCoefficient } from './jis.ts';
import type { SeriesAnalysis, SeriesInput } from './types.ts';

type Law = Pick<SeriesAnalysis, 'cL' | 'exponent'>;

export interface AreaOfLaw {
  atPa: number;
  cm2: (law: Law) => number;
}

/** An area that may depend on the air of its series. */
export interface AreaOfSeries {
  atPa: number;
  cm2: (law: Law, series: SeriesInput) => number;
}

function orifice(atPa: number, factor: number): AreaOfLaw {
  return { atPa, cm2: (law) => (factor * flowAtM3h(law, atPa)) / Math.sqrt(atPa) };
}

const IDEAL_ORIFICE = convert(Math.sqrt(REFERENCE_DENSITY_KG_M3 / 2) / 3600, 'm2', 'cm2');

export const ELA_4 = orifice(4, IDEAL_ORIFICE);
export const ELA_10 = orifice(10, IDEAL_ORIFICE);
export const EQLA = orifice(10, (11.57 * Math.sqrt(1.204097)) / convert(1, 'L/s', 'm3/h'));
export const RESNET_ELA = orifice(4, convert(0.567, 'in2', 'cm2') / convert(1, 'cfm', 'm3/h'));

export const SINGLE_POINT_ELA: AreaOfLaw = {
  atPa: 4,
  cm2: (law) => convert(convert(flowAtM3h(law, RESULT_PA), 'm3/h', 'cfm') / 18.2, 'in2', 'cm2'),
};

export const ALPHA_A: AreaOfSeries = {
  atPa: JIS_PRESSURE_PA,
  cm2: (law, series) => jisAreaCoefficient(temperaturesOf(series).leakC) * flowAtM3h(law, JIS_PRESSURE_PA),
};
