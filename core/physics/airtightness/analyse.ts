import { meets } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { convert } from '../../base/units.ts';
import { flowAtM3h } from './curve.ts';
import { jisResult } from './jis.ts';
import { ELA_10, ELA_4, EQLA } from './leakage-area.ts';
import { fitOf, METHODS } from './methods.ts';
import { analyseSeries } from './series.ts';
import { withBaselineReadings } from './single-point.ts';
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
  const meanLaw = { cL: meanOf('cL'), exponent: meanOf('exponent') };
  return METHODS[method].areaOfMeanLaw?.cm2(meanLaw) ?? meanOf('leakageAreaCm2');
}

function cfmPerFt2(input: TestInput, flowM3h: number): number | undefined {
  const perArea = flowPer(input, 'envelopeAreaM2', flowM3h);
  return perArea === undefined ? undefined : convert(perArea, 'm3/h/m2', 'cfm/ft2');
}

/** Gives a result even for an invalid test. Throws a `Refusal`, with the input's path, where there can be none. */
export function analyseTest(input: TestInput): TestAnalysis {
  const { method } = input;
  if (input.series.length === 0) throw new Refusal(texts.say('refuse.noSeries'), { path: ['series'] });
  const calculated = input.series.map(withBaselineReadings).map((one, seriesIndex) => ({
    seriesIndex,
    input: one,
    analysis: analyseSeries(input, one, seriesIndex),
  }));
  const series = calculated.map(({ analysis }) => analysis);
  const q50M3h = mean(series.map((one) => one.q50M3h));
  const ratedQ50M3h = mean(series.map((one) => one.q50M3h * one.ratingFactor));
  const q75M3h = mean(series.map((one) => flowAtM3h(one, 75)));
  const areaCm2 = meanLeakageAreaCm2(method, series);
  const ela4Cm2 = mean(series.map(ELA_4.cm2));
  const ela10Cm2 = mean(series.map(ELA_10.cm2));
  const eqlaCm2 = mean(series.map(EQLA.cm2));
  if (!Number.isFinite(ratedQ50M3h + q75M3h + areaCm2 + ela4Cm2 + eqlaCm2)) {
    throw new Refusal(texts.say('refuse.noFigure'), { path: ['series'] });
  }
  const checks = checkValidity(input, calculated);
  return {
    method,
    fit: fitOf(input),
    valid: !checks.some(invalidates),
    q50M3h,
    ratedQ50M3h,
    ratingFactor: ratedQ50M3h / q50M3h,
    ratedN50: flowPer(input, 'volumeM3', ratedQ50M3h),
    n50: flowPer(input, 'volumeM3', q50M3h),
    qE50: flowPer(input, 'envelopeAreaM2', q50M3h),
    qF50: flowPer(input, 'floorAreaM2', q50M3h),
    leakageAreaCm2: areaCm2,
    leakageAreaAtPa: METHODS[method].leakageArea.atPa,
    q75M3h,
    cfm50PerFt2: cfmPerFt2(input, q50M3h),
    cfm75PerFt2: cfmPerFt2(input, q75M3h),
    ela4Cm2,
    ela10Cm2,
    eqlaCm2,
    jis: method === 'jis-a-2201' ? jisResult(areaCm2, input.floorAreaM2, input.voidVolumeM3) : undefined,
    series,
    checks,
  };
}
