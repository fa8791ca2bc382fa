import { z } from 'zod';
import type { Calculation } from '../../base/calculation.ts';
import { KBTU_PER_KWH } from '../../base/units.ts';
import type { Outcome, Verdict } from '../../review/result.ts';
import { incomplete } from '../../review/verdicts.ts';
import { TIERS } from './edition.ts';
import { APPLIANCE_OUTCOMES, findOnAppliance } from './method/combustion.ts';
import { OFF_GRID, offGridKwh, offGridKwhPerPerson } from './method/off-grid.ts';
import * as source from './method/source-energy.ts';
import { judgeCriterion, type Criterion } from './method/space-conditioning.ts';
import { schemeTexts } from './texts.ts';

// The bounds keep every product and quotient finite.
const amount = z.number().min(0).max(1e12);
const divisor = z.number().min(0.001).max(1e12);

const input = z.strictObject({
  tier: z.enum(TIERS),
  use: z.enum(['residential', 'non-residential']).default('residential'),
  country: z.enum(source.COUNTRIES).optional(),
  icfaFt2: divisor.optional(),
  occupants: divisor.optional(),
  results: z
    .strictObject({
      heatingDemandKbtu: amount,
      coolingDemandKbtu: amount,
      heatingLoadBtuh: amount,
      coolingLoadBtuh: amount,
    })
    .partial()
    .default({}),
  limits: z
    .strictObject({
      heatingDemand: amount.describe('kBtu per ft² of iCFA a year'),
      coolingDemand: amount.describe('kBtu per ft² of iCFA a year'),
      heatingLoad: amount.describe('Btu/h per ft² of iCFA'),
      coolingLoad: amount.describe('Btu/h per ft² of iCFA'),
      sourceKwhPerPerson: amount,
    })
    .partial()
    .default({}),
  electricityKwh: amount.optional(),
  gasKbtu: amount.optional(),
  otherFossilKbtu: amount.default(0).describe('Oil, LPG and coal'),
  biomassKbtu: amount.default(0),
  sealedCombustion: z.boolean().optional().describe('Whether all that burns fuel is sealed and direct-vent'),
  processAllowanceKbtu: amount.default(0).describe('Non-residential CORE only; none for offices and retail'),
  offGrid: z.enum(OFF_GRID).default('none').describe('The services for which CORE gives an allowance'),
  waterKgal: amount.optional().describe('Indoor water use in a year, for an off-grid non-residential building'),
  renewables: z
    .array(
      z.strictObject({
        kind: z.enum(source.RENEWABLE_KINDS),
        kwh: amount,
        utilisation: z.number().min(0).max(1).optional().describe('How much of it the building uses at once'),
      }),
    )
    .default([]),
});

type Input = z.output<typeof input>;

function sourceEnergy(given: Input): { grossKwh?: number; netKwh?: number } {
  const { tier, country, electricityKwh, gasKbtu } = given;
  if (country === undefined || electricityKwh === undefined || gasKbtu === undefined) return {};
  const gridFactor = source.GRID_FACTORS[country];
  const fuelKbtu = { gas: gasKbtu, otherFossil: given.otherFossilKbtu, biomass: given.biomassKbtu };
  const grossKwh = source.grossSourceKwh(electricityKwh, fuelKbtu, gridFactor).total;
  let netKwh = grossKwh;
  for (const { kind, kwh, utilisation } of given.renewables) {
    const adjustment = source.adjustmentOf(tier, kind, utilisation);
    if (adjustment === undefined) return { grossKwh };
    netKwh -= source.offsetKwh(kwh, adjustment, gridFactor);
  }
  return { grossKwh, netKwh };
}

function judgeSourceEnergy(given: Input, grossKwh: number | undefined, netKwh: number | undefined): Verdict {
  const { icfaFt2, occupants, limits, offGrid, waterKgal } = given;
  if (grossKwh === undefined || netKwh === undefined) return incomplete();
  if (given.tier === 'zero') return source.judgeNetZero(netKwh, grossKwh);
  if (given.use === 'non-residential') {
    if (icfaFt2 === undefined || (offGrid !== 'none' && waterKgal === undefined)) return incomplete();
    const offGridKbtu = offGridKwh(offGrid, waterKgal ?? 0) * KBTU_PER_KWH;
    return source.judgePerFloorArea(netKwh, icfaFt2, given.processAllowanceKbtu + offGridKbtu);
  }
  if (occupants === undefined || limits.sourceKwhPerPerson === undefined) return incomplete();
  return source.judgePerPerson(netKwh, occupants, limits.sourceKwhPerPerson + offGridKwhPerPerson(offGrid));
}

function judgeCombustion({ tier, gasKbtu, otherFossilKbtu, biomassKbtu, sealedCombustion }: Input): Outcome {
  const burnsFossil = (gasKbtu ?? 0) + otherFossilKbtu > 0;
  if (!burnsFossil && gasKbtu === undefined) return 'incomplete';
  if (!burnsFossil && biomassKbtu === 0 && sealedCombustion !== false) return 'pass';
  const venting = sealedCombustion === undefined ? undefined : sealedCombustion ? 'sealed' : 'open';
  const fuel = burnsFossil ? 'fossil' : 'biomass';
  return APPLIANCE_OUTCOMES[findOnAppliance(tier, { kind: 'heater', fuel, venting })];
}

function run(given: Input) {
  const { icfaFt2, results, limits } = given;
  const judge = (criterion: Criterion, total: number | undefined): Verdict => {
    const target = limits[criterion];
    if (total === undefined || icfaFt2 === undefined || target === undefined) return incomplete();
    return judgeCriterion(criterion, total, icfaFt2, target);
  };
  const { grossKwh, netKwh } = sourceEnergy(given);
  const verdicts = Object.entries({
    heatingDemand: judge('heatingDemand', results.heatingDemandKbtu),
    coolingDemand: judge('coolingDemand', results.coolingDemandKbtu),
    heatingLoad: judge('heatingLoad', results.heatingLoadBtuh),
    coolingLoad: judge('coolingLoad', results.coolingLoadBtuh),
    sourceEnergy: judgeSourceEnergy(given, grossKwh, netKwh),
  });
  const figureOf = ({ comparison }: Verdict) =>
    comparison ? { value: comparison.value.value, limit: comparison.limit.value, unit: comparison.value.unit } : null;
  return {
    grossSourceKwh: grossKwh ?? null,
    netSourceKwh: netKwh ?? null,
    figures: Object.fromEntries(verdicts.map(([name, verdict]) => [name, figureOf(verdict)])),
    outcomes: {
      ...Object.fromEntries(verdicts.map(([name, { outcome }]) => [name, outcome])),
      combustion: judgeCombustion(given),
    },
  };
}

export const phiusEnergy: Calculation<Input> = {
  name: 'phius-energy',
  title: schemeTexts.say('calculation'),
  input,
  run,
};
