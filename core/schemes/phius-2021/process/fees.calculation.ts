import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { Refusal } from '../../../base/refusal.ts';
import { baseFee, extraFees, FEE_CLASSES, itemise } from './fees.method.ts';
import { feeTexts as texts } from './fees.texts.ts';

const amount = z.number().min(0).max(1e9);

const input = z
  .strictObject({
    feeClass: z.enum(FEE_CLASSES).describe('Only a detached house is single-family'),
    icfaFt2: amount.positive(),
    prescriptive: z.boolean(),
    uniqueUnits: amount.int().min(1).describe('Attached prescriptive projects only'),
    duplicateUnits: amount.int().describe('Attached prescriptive projects only'),
    quote: amount.describe('The base fee that Phius has quoted, in USD'),
    expedited: z.boolean(),
    member: z.boolean(),
    nonProfit: z.boolean(),
    card: z.boolean(),
    extraPlaques: amount.int(),
    customClimates: amount.int(),
    consultingHours: amount,
    study: z.boolean().describe('A feasibility study'),
    studyQuote: amount,
  })
  .partial()
  .required({ feeClass: true });

export const feeCalculation: Calculation<z.output<typeof input>> = {
  name: 'phius-fee',
  title: texts.say('calculation'),
  input,
  run(given) {
    const span = baseFee(given);
    if (!span) throw new Refusal(texts.say('refusal.base'), { path: ['quote'] });
    if (extraFees(given).study === undefined) throw new Refusal(texts.say('refusal.study'), { path: ['studyQuote'] });
    return { lowUsd: itemise(span.low, given), highUsd: span.high === undefined ? null : itemise(span.high, given) };
  },
};
