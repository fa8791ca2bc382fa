import { meets } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { fitOf, leakageAreaCm2, METHODS } from './methods.ts';
import { analyseSeries } from './series.ts';
import { mean } from './statistics.ts';
import { leakageTexts as texts } from './texts.ts';
import type { MethodId, SeriesAnalysis, TestAnalysis, TestInput } from './types.ts';
import { checkValidity, invalidates } from './validity.ts';

function flowPer(input: TestInput, size: 'volumeM3' | 'envelopeAreaM2' | 'floorAreaM2', flowM3h: number) {
  const divisor = input[size];
  if (divisor === undefined) return undefined;
  if (meets(divisor, '>', 0) && Number.isFinite(flowM3h / divisor)) return flowM3h / divisor;
  throw new Refusal(texts.say(`refuse.${size}`), { path: [size] });
}

function meanLeakageAreaCm2(method: MethodId, series: readonly SeriesAnalysis[]): number {
  const meanOf = (name: 'leakageAreaCm2' | 'cL' | 'exponent') => mean(series.map((one) => one[name]));
  if (METHODS[method].leakageArea.mean === 'of-areas') return meanOf('leakageAreaCm2');
  return leakageAreaCm2(method, { cL: meanOf('cL'), exponent: meanOf('exponent') });
}

/** Gives a result even for an invalid test. Throws a `Refusal`, with the input's path, where there can be none. */
export function analyseTest(input: TestInput): TestAnalysis {
  const { method } = input;
  if (input.series.length === 0) throw new Refusal(texts.say('refuse.noSeries'), { path: ['series'] });
  const calculated = input.series.map((one, seriesIndex) => ({
    seriesIndex,
    input: one,
    analysis: analyseSeries(input, one, seriesIndex),
  }));
  const series = calculated.map(({ analysis }) => analysis);
  const q50M3h = mean(series.map((one) => one.q50M3h));
  const areaCm2 = meanLeakageAreaCm2(method, series);
  if (!Number.isFinite(q50M3h + areaCm2)) throw new Refusal(texts.say('refuse.noFigure'), { path: ['series'] });
  const checks = checkValidity(input, calculated);
  return {
    method,
    fit: fitOf(input),
    valid: !checks.some(invalidates),
    q50M3h,
    n50: flowPer(input, 'volumeM3', q50M3h),
    qE50: flowPer(input, 'envelopeAreaM2', q50M3h),
    qF50: flowPer(input, 'floorAreaM2', q50M3h),
    leakageAreaCm2: areaCm2,
    leakageAreaAtPa: METHODS[method].leakageArea.atPa,
    series,
    checks,
  };
}
