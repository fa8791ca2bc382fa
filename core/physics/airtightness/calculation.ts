import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { createTranslator } from '../../base/translator.ts';
import { analyseTest } from './analyse.ts';
import { RANGES } from './ranges.ts';
import { BASELINE_READINGS, hasOnePoint } from './single-point.ts';
import { leakageTexts as texts } from './texts.ts';
import { DIRECTIONS, FAN_IDS, FITS, FLOW_KINDS, METHOD_IDS, PRESSURE_KINDS, type TestInput } from './types.ts';

const MOST_POINTS = 10_000;

function within(range: { min: number; max: number } | { above: number; max: number }) {
  return ('above' in range ? z.number().gt(range.above) : z.number().min(range.min)).max(range.max);
}

const size = z.number().positive().optional();
const baseline = within(RANGES.pressurePa).optional();

const fanReading = {
  fanPa: within(RANGES.fanPa).optional().describe('The fan pressure, without a sign.'),
  ring: z.string().optional().describe('The ring that fanPa was read with, such as "Open", "B" or "C8".'),
};

const ring = z
  .strictObject({
    name: z.string().min(1),
    k: z.number().positive(),
    exponent: z.number().positive().max(1),
    k1: z.number().optional(),
    k3: z.number().optional(),
    minFanPa: within(RANGES.fanPa).optional().describe('A lower fan pressure gives a warning.'),
  })
  .describe('Flow in cfm = (fan Pa − k1 × building Pa)^exponent × (k + k3 × fan Pa).');

const fanSetup = {
  fan: z.enum(FAN_IDS).optional().describe('Fan pressures need this, or rings.'),
  rings: z.array(ring).optional().describe('The fan’s own calibration. It takes precedence over its model’s.'),
  subtractRoomPressure: z
    .boolean()
    .optional()
    .describe('Retrotec, blowing towards the operator, not self-referencing.'),
};

const point = z.strictObject({
  buildingPa: within(RANGES.pressurePa).describe(
    'Indoors minus outdoors. A depressurisation may leave out the minus, on all points or none.',
  ),
  flowM3h: size.describe('The flow. Give this, or fanPa and ring.'),
  ...fanReading,
  moreFans: z
    .array(z.strictObject(fanReading))
    .optional()
    .describe('As the series lists them; {} for one that is off.'),
  excluded: z.boolean().optional().describe('Keeps the point in the output but out of the fit.'),
});

const series = z.strictObject({
  direction: z.enum(DIRECTIONS),
  indoorC: within(RANGES.temperatureC).describe('Mean of before and after the series.'),
  outdoorC: within(RANGES.temperatureC).describe('Mean of before and after the series.'),
  baselineBeforePa: baseline.describe('Zero-flow pressure before, with its sign. Raw pressures need it.'),
  baselineAfterPa: baseline.describe('The same after. Raw pressures need it, except under the resnet methods.'),
  baselineReadingsPa: z
    .array(within(RANGES.pressurePa))
    .length(BASELINE_READINGS)
    .optional()
    .describe('For resnet-chapter-8. They replace baselineBeforePa and baselineSpreadPa.'),
  baselineSpreadPa: within(RANGES.positivePa).optional().describe('The highest of five baselines less the lowest.'),
  positiveBeforePa: within(RANGES.positivePa).optional().describe('Mean of the positive zero-flow values before.'),
  negativeBeforePa: within(RANGES.negativePa).optional().describe('Mean of the negative zero-flow values before.'),
  positiveAfterPa: within(RANGES.positivePa).optional().describe('Mean of the positive zero-flow values after.'),
  negativeAfterPa: within(RANGES.negativePa).optional().describe('Mean of the negative zero-flow values after.'),
  baselineSeconds: within(RANGES.baselineSeconds).optional().describe('Length of the shorter zero-flow measurement.'),
  baselineValues: z.int().positive().optional().describe('Number of values in it.'),
  ...fanSetup,
  moreFans: z.array(z.strictObject(fanSetup)).optional().describe('Further fans, whose flows are added.'),
  points: z.array(point).max(MOST_POINTS).describe('At least three that are not excluded, or a single point.'),
});

const input = z.strictObject({
  method: z.enum(METHOD_IDS).describe('resnet-380 with one point in each series is read as resnet-380-single.'),
  fit: z.enum(FITS).optional().describe('By default unweighted. hot2000 always uses flow-squared.'),
  pressures: z.enum(PRESSURE_KINDS).optional().describe('By default raw; corrected if the baseline is already off.'),
  flows: z.enum(FLOW_KINDS).optional().describe('By default nominal; corrected if already through the envelope.'),
  volumeM3: size.describe('Gives n50.'),
  envelopeAreaM2: size.describe('Gives qE50, in m³/(h·m²).'),
  floorAreaM2: size.describe('Gives qF50, in m³/(h·m²).'),
  heightM: within(RANGES.heightM).optional().describe('Of the building, for the check on the stack effect.'),
  elevationM: within(RANGES.elevationM).optional().describe('For astm-e779 and resnet. By default sea level.'),
  windMs: within(RANGES.windMs).optional().describe('Wind speed in m/s.'),
  barometricPa: within(RANGES.barometricPa).optional().describe('At the site, for iso-9972; with humidityPercent.'),
  humidityPercent: within(RANGES.humidityPercent).optional().describe('Relative humidity; with barometricPa.'),
  largeBuilding: z.boolean().optional().describe('For iso-9972: the report says that the fans cannot reach 50 Pa.'),
  factorApplied: z.boolean().optional().describe('For resnet-380-single: the flow already includes the 1.10.'),
  voidVolumeM3: within(RANGES.voidVolumeM3).optional().describe('For jis-a-2201: ÷ 2.6, it adds to floorAreaM2.'),
  series: z.array(series).describe('One in each direction, or the runs of jis-a-2201. The result is their mean.'),
});

export const airtightnessCalculation: Calculation<TestInput> = {
  name: 'airtightness',
  title: texts.say('calculation'),
  input,
  run(test) {
    const isSingle = test.method === 'resnet-380' && test.series.every(hasOnePoint);
    const analysis = analyseTest(isSingle ? { ...test, method: 'resnet-380-single' } : test);
    const series = analysis.series.map((one) => (one.singlePoint ? { ...one, r: undefined, r2: undefined } : one));
    const english = createTranslator([texts]);
    const checks = analysis.checks.map(({ title, reason, value, limit, ...check }) => ({
      ...check,
      value: value?.value,
      limit: limit?.value,
      unit: value?.unit,
      title: english.text(title),
      reason: english.text(reason),
    }));
    return { ...analysis, series, checks };
  },
};
