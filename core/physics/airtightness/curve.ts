import type { SeriesAnalysis } from './types.ts';

/** The pressure that results are quoted at. */
export const RESULT_PA = 50;

/** The leakage at reference conditions. */
export function flowAtM3h({ cL, exponent }: Pick<SeriesAnalysis, 'cL' | 'exponent'>, pressurePa: number): number {
  return cL * pressurePa ** exponent;
}

/** The fitted flow through the envelope at the conditions of the test: the line through the points. */
export function envelopeFlowAtM3h(series: Pick<SeriesAnalysis, 'cEnv' | 'exponent'>, pressurePa: number): number {
  return series.cEnv * pressurePa ** series.exponent;
}

/** The 95 % interval of the flow at a pressure is flow × exp(± this). A weighted fit has none. */
export function halfWidthAt({ scatter }: Pick<SeriesAnalysis, 'scatter'>, pressurePa: number): number | undefined {
  if (!scatter) return undefined;
  return Math.hypot(scatter.centreHalfWidth, scatter.exponentHalfWidth * Math.log(pressurePa / scatter.centrePa));
}
