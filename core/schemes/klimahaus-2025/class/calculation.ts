import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { USES } from '../edition.ts';
import { classify, otherClasses } from './method.ts';
import { classTexts as texts } from './texts.ts';

// The bounds keep every product and quotient finite.
const amount = z.number().min(0).max(1e9);
const divisor = z.number().min(0.001).max(1e9);

const input = z.strictObject({
  use: z.enum(USES),
  netFloorAreaM2: divisor,
  netVolumeM3: divisor,
  surfaceToVolume: divisor.describe('The envelope’s area over the heated gross volume, in 1/m'),
  siteHgt: divisor,
  capitalHgt: divisor,
  egh: amount.describe('Envelope efficiency, in kWh/m²a'),
  gpe: amount.describe('Total primary energy, in kWh/m²a'),
  ge: amount.describe('Total CO₂, in kg/m²a'),
  co2Local: amount.describe('Fossil CO₂ on site, in kg/m²a'),
});

export const klimahausClass: Calculation<z.output<typeof input>> = {
  name: 'klimahaus-class',
  title: texts.say('calculation'),
  input,
  run(given) {
    const otherReadings = otherClasses(given);
    return { ...classify(given), needsDecision: otherReadings.length > 0, otherReadings };
  },
};
