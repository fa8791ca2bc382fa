import { convert } from '../../base/units.ts';
import { convertIfGiven } from '../../review/balances/submitted.ts';
import type { AirFigures } from '../../review/energy-models/what-if/air-figures.ts';
import type { Facts } from '../../review/facts.ts';
import { Trace } from '../../review/trace.ts';
import { asBuilt } from './field-tests/ventilation/fields.ts';
import { needMeasuredTotals } from './field-tests/ventilation/ventilators.ts';
import { hasOneModel, leakage } from './fields.ts';

/** Nothing for a project of several models, whose readings are no one model's. */
export function readAirFigures(facts: Facts): AirFigures | undefined {
  if (!hasOneModel(facts)) return undefined;
  const trace = Trace.quiet(facts);
  const totals = needMeasuredTotals(trace);
  const modelled = {
    q50M3hM2: convertIfGiven(facts.get(leakage.modelLeakage), 'cfm/ft2', 'm3/h/m2'),
    flowM3h: convertIfGiven(facts.get(asBuilt.modelAirflow), 'cfm', 'm3/h'),
    fanWhM3: convertIfGiven(facts.get(asBuilt.modelFanPower), 'W/cfm', 'Wh/m3'),
  };
  // Totals that lack a dwelling's ventilator would flatter the building.
  if (!totals || trace.record.missing.size > 0) return { modelled };
  const { leakCfm, flowCfm, watts, isScaled } = totals;
  const flowM3h = convert(flowCfm, 'cfm', 'm3/h');
  const unrecoveredM3h = convert(Math.max(0, leakCfm - (facts.get(asBuilt.modelLeak) ?? 0)), 'cfm', 'm3/h');
  return { modelled, measured: { flowM3h, unrecoveredM3h, fanWhM3: watts && watts / flowM3h, isScaled } };
}
