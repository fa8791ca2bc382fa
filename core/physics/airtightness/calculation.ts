import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { createTranslator } from '../../base/translator.ts';
import { analyseTest } from './analyse.ts';
import { RANGES } from './ranges.ts';
import { leakageTexts as texts } from './texts.ts';
import { DIRECTIONS, FAN_IDS, FITS, FLOW_KINDS, METHOD_IDS, PRESSURE_KINDS, type TestInput } from './types.ts';

const MOST_POINTS = 10_000;

function within(range: { min: number; max: number } | { above: number; max: number }) {
  return ('above' in range ? z.number().gt(range.above) : z.number().min(range.min)).max(range.max);
}

const size = z.number().positive().optional();
const baseline = within(RANGES.pressurePa).optional();

const point = z.strictObject({
  buildingPa: within(RANGES.pressurePa).describe(
    'Indoors minus outdoors. A depressurisation may leave out the minus, on all points or none.',
  ),
  flowM3h: size.describe('The flow. Give this, or fanPa and ring.'),
  fanPa: within(RANGES.fanPa).optional().describe('The fan pressure, without a sign.'),
  ring: z.string().optional().describe('The ring that fanPa was read with, such as "Open", "B" or "C8".'),
  excluded: z.boolean().optional().describe('Keeps the point in the output but out of the fit.'),
});

const series = z.strictObject({
  direction: z.enum(DIRECTIONS),
  indoorC: within(RANGES.temperatureC).describe('Mean of before and after the series.'),
  outdoorC: within(RANGES.temperatureC).describe('Mean of before and after the series.'),
  baselineBeforePa: baseline.describe('Zero-flow pressure before, with its sign. Raw pressures need it.'),
  baselineAfterPa: baseline.describe('The same after. Raw pressures need it, except under resnet-380.'),
  fan: z.enum(FAN_IDS).optional().describe('Needed for fan pressures.'),
  points: z.array(point).max(MOST_POINTS).describe('At least three that are not excluded.'),
});

const input = z.strictObject({
  method: z.enum(METHOD_IDS),
  fit: z.enum(FITS).optional().describe('By default unweighted. hot2000 always uses flow-squared.'),
  pressures: z.enum(PRESSURE_KINDS).optional().describe('By default raw; corrected if the baseline is already off.'),
  flows: z.enum(FLOW_KINDS).optional().describe('By default nominal; corrected if already through the envelope.'),
  volumeM3: size.describe('Gives n50.'),
  envelopeAreaM2: size.describe('Gives qE50, in m³/(h·m²).'),
  floorAreaM2: size.describe('Gives qF50, in m³/(h·m²).'),
  heightM: within(RANGES.heightM).optional().describe('Of the building, for the check on the stack effect.'),
  elevationM: within(RANGES.elevationM).optional().describe('For astm-e779 and resnet-380. By default sea level.'),
  windMs: within(RANGES.windMs).optional().describe('Wind speed in m/s, for iso-9972.'),
  barometricPa: within(RANGES.barometricPa).optional().describe('At the site, for iso-9972; with humidityPercent.'),
  humidityPercent: within(RANGES.humidityPercent).optional().describe('Relative humidity; with barometricPa.'),
  largeBuilding: z.boolean().optional().describe('For iso-9972: the report says that the fans cannot reach 50 Pa.'),
  series: z.array(series).describe('Usually one in each direction. The result is their mean.'),
});

export const airtightnessCalculation: Calculation<TestInput> = {
  name: 'airtightness',
  title: texts.say('calculation'),
  input,
  run(test) {
    const analysis = analyseTest(test);
    const english = createTranslator([texts]);
    const checks = analysis.checks.map(({ title, reason, value, limit, ...check }) => ({
      ...check,
      value: value?.value,
      limit: limit?.value,
      unit: value?.unit,
      title: english.text(title),
      reason: english.text(reason),
    }));
    return { ...analysis, checks };
  },
};
