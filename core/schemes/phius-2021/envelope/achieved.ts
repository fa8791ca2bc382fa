import type { NumberField } from '../../../review/fields.ts';
import type { Trace } from '../../../review/trace.ts';
import { readRowResistance } from './layer-resistance.ts';

// What a construction achieves is read here and nowhere else, so that rules need not know where a row has it from.

type Demand = 'need' | 'optional';

/** In h·ft²·°F/Btu. */
export function readResistance(row: Trace, layer: NumberField, demand: Demand = 'need'): number | undefined {
  return readRowResistance(row, layer, demand);
}

export function readFrsi(row: Trace, frsi: NumberField, demand: Demand = 'need'): number | undefined {
  return row[demand](frsi);
}
