import { quantity } from '../../../base/quantity.ts';
import { KBTU_PER_KWH } from '../../../base/units.ts';
import type { Trace } from '../../../review/trace.ts';
import { scope } from '../fields.ts';
import { offGridKwh, offGridKwhPerPerson } from '../method/off-grid.ts';
import { NON_RESIDENTIAL_LIMIT_KBTU_FT2 } from '../method/source-energy.ts';
import { energyTexts } from '../rules/energy.texts.ts';
import { isOffGrid, supply } from './building-fields.ts';
import { inputsOf, stepWithin } from './inputs.ts';
import { part, partAt } from './part-fields.ts';
import { traceRetrofitAllowance } from './retrofit.ts';
import { supplyTexts } from './supply.texts.ts';
import { typeTexts } from './type.texts.ts';

const perPerson = (kwh: number) => quantity(kwh, 'kWh/person/yr');
const perArea = (kbtu: number) => quantity(kbtu, 'kBtu/ft2/yr');

export function traceOffGridPerPerson(trace: Trace): number {
  const offGrid = isOffGrid(trace.facts) && trace.optional(supply.offGrid);
  if (!offGrid) return 0;
  const kwh = offGridKwhPerPerson(offGrid);
  stepWithin(trace, supplyTexts.say('offGrid.perPerson'), perPerson(kwh), 'table');
  return kwh;
}

export function traceOffGridKwh(trace: Trace): number | undefined {
  const offGrid = isOffGrid(trace.facts) && trace.optional(supply.offGrid);
  if (!offGrid) return 0;
  const waterKgal = trace.need(inputsOf(trace.facts).waterUse);
  if (waterKgal === undefined) return undefined;
  const kwh = offGridKwh(offGrid, waterKgal);
  stepWithin(trace, supplyTexts.say('offGrid.perWater'), quantity(kwh, 'kWh/yr'));
  return kwh;
}

/** The typed target with its allowances, in kWh a person and year. */
export function traceLimitPerPerson(trace: Trace, occupants: number | undefined): number | undefined {
  const target = trace.need(inputsOf(trace.facts).sourceEnergyTarget);
  const retrofitKwh = traceRetrofitAllowance(trace, 'source');
  if (target === undefined || occupants === undefined) return undefined;
  if (retrofitKwh > 0) stepWithin(trace, typeTexts.say('retrofit.perPerson'), perPerson(retrofitKwh / occupants));
  return target + traceOffGridPerPerson(trace) + retrofitKwh / occupants;
}

function traceProcessKbtu(trace: Trace): number {
  const allowanceKbtu = trace.optional(inputsOf(trace.facts).processAllowance) ?? 0;
  if (allowanceKbtu === 0) return 0;
  const business = partAt(trace.facts) ? trace.need(part.kind) : trace.need(scope.business);
  if (business !== 'office-or-retail') return allowanceKbtu;
  trace.note('warning', energyTexts.say('perArea.noAllowance'));
  return 0;
}

/** The floor area, and all that is allowed on top of the limit for it. */
export function traceAreaAllowance(trace: Trace): { icfaFt2: number; allowanceKbtu: number } | undefined {
  const icfaFt2 = trace.need(inputsOf(trace.facts).icfa);
  const processKbtu = traceProcessKbtu(trace);
  const retrofitKbtu = traceRetrofitAllowance(trace, 'source') * KBTU_PER_KWH;
  const waterKwh = traceOffGridKwh(trace);
  if (icfaFt2 === undefined || waterKwh === undefined) return undefined;
  stepWithin(trace, energyTexts.say('perArea.limit'), perArea(NON_RESIDENTIAL_LIMIT_KBTU_FT2), 'table');
  if (processKbtu > 0) stepWithin(trace, energyTexts.say('perArea.allowance'), perArea(processKbtu / icfaFt2));
  if (retrofitKbtu > 0) stepWithin(trace, typeTexts.say('retrofit.perArea'), perArea(retrofitKbtu / icfaFt2));
  return { icfaFt2, allowanceKbtu: processKbtu + retrofitKbtu + waterKwh * KBTU_PER_KWH };
}
