import { isSame } from '../../base/quantity.ts';
import { envelopeFlowAtM3h, flowAtM3h, halfWidthAt, RESULT_PA } from './curve.ts';
import { fitPowerLaw, type PowerLaw } from './fit.ts';
import { fitOf, METHODS } from './methods.ts';
import { baselinePaOf, correctPoints, seriesRefusal } from './points.ts';
import { hasOnePoint, SINGLE_POINT_EXPONENT } from './single-point.ts';
import { leakageTexts as texts } from './texts.ts';
import type { CorrectedPoint, SeriesAnalysis, SeriesInput, TestConditions } from './types.ts';

const FEWEST_POINTS = 3;

function isFiniteThroughout(data: unknown): boolean {
  if (typeof data === 'number') return Number.isFinite(data);
  return typeof data !== 'object' || data === null || Object.values(data).every(isFiniteThroughout);
}

function pointsToFit(points: readonly CorrectedPoint[], seriesIndex: number): CorrectedPoint[] {
  const used = points.filter((point) => !point.excluded);
  if (used.length < FEWEST_POINTS) {
    const reason = texts.say('refuse.tooFewPoints', { fewest: FEWEST_POINTS, count: used.length });
    throw seriesRefusal(reason, seriesIndex, 'points');
  }
  const pressuresPa = used.map((point) => point.inducedPa);
  if (isSame(Math.min(...pressuresPa), Math.max(...pressuresPa))) {
    throw seriesRefusal(texts.say('refuse.equalPressures'), seriesIndex, 'points');
  }
  return used;
}

function lawThroughPoint(points: readonly CorrectedPoint[], seriesIndex: number): PowerLaw {
  const used = points.filter((point) => !point.excluded);
  const [only] = used;
  if (!only || used.length > 1) {
    throw seriesRefusal(texts.say('refuse.notOnePoint', { count: used.length }), seriesIndex, 'points');
  }
  const coefficient = only.correctedFlowM3h / only.inducedPa ** SINGLE_POINT_EXPONENT;
  return { exponent: SINGLE_POINT_EXPONENT, coefficient, r: 1, scatter: undefined };
}

function intervalsOf(law: Pick<SeriesAnalysis, 'exponent' | 'cEnv' | 'cL' | 'scatter'>): Partial<SeriesAnalysis> {
  const { exponent, cEnv, cL, scatter } = law;
  if (!scatter) return {};
  const factorAt = (pressurePa: number) => Math.exp(halfWidthAt(law, pressurePa) ?? 0);
  // A coefficient is the flow at 1 Pa.
  const coefficientFactor = factorAt(1);
  const q50M3h = flowAtM3h(law, RESULT_PA);
  return {
    exponentLow: exponent - scatter.exponentHalfWidth,
    exponentHigh: exponent + scatter.exponentHalfWidth,
    cEnvLow: cEnv / coefficientFactor,
    cEnvHigh: cEnv * coefficientFactor,
    cLLow: cL / coefficientFactor,
    cLHigh: cL * coefficientFactor,
    q50LowM3h: q50M3h / factorAt(RESULT_PA),
    q50HighM3h: q50M3h * factorAt(RESULT_PA),
  };
}

/** One series on its own. `seriesIndex` goes into a refusal's path. */
export function analyseSeries(conditions: TestConditions, series: SeriesInput, seriesIndex: number): SeriesAnalysis {
  const profile = METHODS[conditions.method];
  const points = correctPoints(conditions, series, seriesIndex);
  const singlePoint = profile.singlePoint === 'always' || (profile.singlePoint === 'allowed' && hasOnePoint(series));
  const { exponent, coefficient, r, scatter } = singlePoint
    ? lawThroughPoint(points, seriesIndex)
    : fitPowerLaw(pointsToFit(points, seriesIndex), fitOf(conditions));
  const cL = coefficient * profile.correctAir(conditions, series).toReference(exponent);
  const law = { exponent, cEnv: coefficient, cL, scatter };
  const fitted = points.map((point) => {
    const fittedFlowM3h = envelopeFlowAtM3h(law, point.inducedPa);
    return { ...point, fittedFlowM3h, deviationPercent: 100 * (point.correctedFlowM3h / fittedFlowM3h - 1) };
  });
  const analysis: SeriesAnalysis = {
    direction: series.direction,
    baselinePa: baselinePaOf(conditions, series, seriesIndex),
    singlePoint,
    ratingFactor: profile.ratingFactor?.(conditions, series, { singlePoint, points: fitted }) ?? 1,
    jisN: conditions.method === 'jis-a-2201' && exponent > 0 ? 1 / exponent : undefined,
    q50M3h: flowAtM3h(law, RESULT_PA),
    r,
    r2: r ** 2,
    ...law,
    ...intervalsOf(law),
    leakageAreaCm2: profile.leakageArea.cm2(law, series),
    leakageAreaAtPa: profile.leakageArea.atPa,
    points: fitted,
  };
  // A flow that underflows to zero would meet every limit.
  if (isFiniteThroughout(analysis) && analysis.q50M3h > 0) return analysis;
  throw seriesRefusal(texts.say('refuse.noFigure'), seriesIndex, 'points');
}
