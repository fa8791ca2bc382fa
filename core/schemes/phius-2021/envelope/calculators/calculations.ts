import { z } from 'zod';
import type { Calculation } from '../../../../base/calculation.ts';
import { meets } from '../../../../base/quantity.ts';
import { criticalMonth, requiredFrsi, type SurfaceRisk } from '../../../../physics/vapour.ts';
import type { Outcome } from '../../../../review/result.ts';
import { allowedDifferenceF, greatestU, isBetweenCases } from '../windows/comfort.ts';
import { envelopeCalculatorTexts as texts } from './texts.ts';

const comfortInput = z.strictObject({
  designTemperatureF: z.number().min(-90).max(130).describe('The ASHRAE 99 % design temperature'),
  heightFt: z.number().positive().max(1000).describe('From sill to head'),
  uValue: z.number().positive().max(10).optional().describe('Of the whole window, in Btu/(h·ft²·°F)'),
});

function outcomeOf(uValue: number | undefined, limit: number | undefined): Outcome {
  if (limit === undefined) return 'not-applicable';
  if (uValue === undefined) return 'incomplete';
  return meets(uValue, '<=', limit) ? 'pass' : 'fail';
}

export const windowComfortCalculation: Calculation<z.output<typeof comfortInput>> = {
  name: 'phius-window-comfort',
  title: texts.say('comfort.calculation'),
  input: comfortInput,
  run({ designTemperatureF, heightFt, uValue }) {
    const limit = greatestU(heightFt, designTemperatureF);
    return {
      allowedDifferenceF: allowedDifferenceF(heightFt),
      greatestU: limit ?? null,
      ownReading: limit === undefined || isBetweenCases(heightFt),
      outcome: outcomeOf(uValue, limit),
    };
  },
};

const frsiInput = z.strictObject({
  indoorC: z.number().min(0).max(55),
  months: z
    .array(z.strictObject({ outdoorC: z.number().min(-70).max(55), indoorHumidityPercent: z.number().min(1).max(100) }))
    .min(1)
    .max(12)
    .describe('The output numbers them from 1, in this order'),
});

export const requiredFrsiCalculation: Calculation<z.output<typeof frsiInput>> = {
  name: 'phius-required-frsi',
  title: texts.say('frsi.calculation'),
  input: frsiInput,
  run({ indoorC, months }) {
    const airs = months.map(({ outdoorC, indoorHumidityPercent }, index) => ({
      number: index + 1,
      indoorC,
      outdoorC,
      indoorHumidity: indoorHumidityPercent / 100,
    }));
    const against = (risk: SurfaceRisk) => {
      const critical = criticalMonth(airs, risk);
      return {
        requiredFrsi: critical?.frsi ?? null,
        criticalMonth: critical?.month.number ?? null,
        months: airs.map((air) => requiredFrsi(air, risk) ?? null),
      };
    };
    return { mould: against('mould'), condensation: against('condensation') };
  },
};
