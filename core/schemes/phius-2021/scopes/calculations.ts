import { z } from 'zod';
import type { Calculation } from '../../../base/calculation.ts';
import { runPlant } from '../method/cogeneration.ts';
import { COUNTRIES, FUEL_FACTORS, FUELS, GRID_FACTORS } from '../method/source-energy.ts';
import { ESTIMATE_ABOVE_FT2, estimateTargets } from '../method/target-estimate.ts';
import { estimateTexts } from './estimate.texts.ts';
import { supplyTexts } from './supply.texts.ts';

// The bounds keep every product and quotient finite.
const amount = z.number().min(0).max(1e12);
const divisor = z.number().min(0.001).max(1e12);
const share = z.number().min(0).max(1);
const efficiency = z.number().min(0.01).max(1);
const fahrenheit = z.number().min(-90).max(130);

const plant = {
  country: z.enum(COUNTRIES),
  fuel: z.enum(FUELS),
  electricityKwh: divisor.describe('The demand for electricity in a year, without backup heat'),
  heatKwh: divisor.describe('The demand for heat and hot water in a year'),
  electricalEfficiency: efficiency,
  thermalEfficiency: efficiency,
  chpHeatFactor: amount.optional().describe('Fc, from Phius’s calculator'),
};

const plantInput = z.discriminatedUnion('mode', [
  z.strictObject({ mode: z.literal('electricity-led'), ...plant, outputKwh: amount, usableShare: share }),
  z.strictObject({ mode: z.enum(['heat-led-fuel', 'heat-led-electric']), ...plant, coveredShare: share }),
]);

export const phiusCogeneration: Calculation<z.output<typeof plantInput>> = {
  name: 'phius-cogeneration',
  title: supplyTexts.say('chp.calculation'),
  input: plantInput,
  run: (given) => runPlant({ ...given, gridFactor: GRID_FACTORS[given.country], fuelFactor: FUEL_FACTORS[given.fuel] }),
};

const estimateInput = z.strictObject({
  envelopeFt2: divisor,
  icfaFt2: z.number().gt(ESTIMATE_ABOVE_FT2).max(1e12),
  units: z.int().min(1).max(1e6).describe('1 for a non-residential building'),
  occupants: amount,
  heatingDegreeDays65: amount,
  coolingDegreeDays50: amount,
  irradiationKwhM2: amount,
  dehumidificationDegreeDays: amount,
  priceUsdKwh: amount,
  heatingDesignF: fahrenheit,
  coolingDesignF: fahrenheit,
  heatingIrradianceBtuhFt2: amount,
  coolingIrradianceBtuhFt2: amount,
});

export const phiusTargetEstimate: Calculation<z.output<typeof estimateInput>> = {
  name: 'phius-target-estimate',
  title: estimateTexts.say('calculation'),
  input: estimateInput,
  run: (given) => ({ estimate: estimateTargets(given) }),
};
