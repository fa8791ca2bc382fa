// Default heat pumps (DIN V 18599-5:2018, tables C.1 to C.9).

import { interpolate } from '../../common/arithmetic.ts';
import type { AGES, Machine } from './generators.ts';

type Row = readonly number[];
type Age = (typeof AGES)[number];

/** Each row runs over the source temperatures. */
type Table = { output: Row } & Partial<Record<Age, Row>>;

const table = (output: Row, newest: Row, middle?: Row, old?: Row): Table => ({
  output,
  new: newest,
  ...(middle && { middle }),
  ...(old && { old }),
});

const SUPPLY_C = [35, 45, 55];
const AIR_WATER = {
  sourceC: [-7, 2, 7],
  bySupply: [
    table([0.69, 0.85, 1], [2.8, 3.2, 3.8], [2.7, 3.1, 3.7], [2.4, 2.8, 3.3]),
    table([0.66, 0.82, 0.97], [2.3, 2.7, 3.2], [2.2, 2.6, 3.1], [2, 2.3, 2.8]),
    table([0.64, 0.8, 0.95], [1.9, 2.1, 2.6], [1.8, 2, 2.5], [1.6, 1.9, 2.2]),
  ],
};
const GROUND = {
  sourceC: [-5, 0, 5],
  bySupply: [
    table([0.88, 1, 1.12], [3.7, 4.3, 4.9], [3.7, 4.3, 4.9], [3, 3.5, 4]),
    table([0.86, 0.99, 1.1], [3, 3.4, 3.9], [3, 3.4, 3.9], [2.4, 2.8, 3.2]),
    table([0.84, 0.97, 1.08], [2.2, 2.6, 2.9], [2.2, 2.6, 2.9], [1.8, 2, 2.4]),
  ],
};
const GROUNDWATER = {
  sourceC: [10, 15],
  bySupply: [
    table([1, 1.12], [5.5, 6], [5.5, 6], [4.6, 5]),
    table([0.96, 1.08], [4.4, 4.7], [4.4, 4.7], [3.7, 3.9]),
    table([0.91, 1.03], [3.2, 3.5], [3.2, 3.5], [2.7, 2.9]),
  ],
};
const WATER = { 'air-water': AIR_WATER, borehole: GROUND, 'ground-loop': GROUND, groundwater: GROUNDWATER };

const DIRECT_SOURCE_C = [-7, 2, 7, 10];
const OUTPUT = [0.81, 0.96, 1, 1];
const VRF = table(OUTPUT, [3, 3.3, 3.5, 3.7], [2.7, 2.9, 3, 3.3], [2.5, 2.9, 3.1, 3.2]);
const DIRECT = {
  split: {
    inverter: table(OUTPUT, [3, 3.2, 3.5, 3.8]),
    onOff: table([0.72, 0.84, 1, 1.13], [2.7, 2.8, 3, 3.2], [1.5, 1.7, 2.1, 2.4], [1.5, 1.7, 2.1, 2.4]),
  },
  'multi-split': {
    inverter: table(OUTPUT, [3, 3.2, 3.5, 3.8], [2.5, 2.9, 3.2, 3.5], [2.2, 2.6, 2.9, 3.1]),
    onOff: table(OUTPUT, [2.7, 2.8, 3, 3.2], [2.5, 2.5, 2.9, 3.2], [2.2, 2.2, 2.6, 2.8]),
  },
  vrf: { inverter: VRF, onOff: VRF },
};

/** Its refrigerant heats the room's air. */
export const isDirect = (machine: Machine): machine is keyof typeof DIRECT => machine in DIRECT;

export interface Conditions {
  sourceC: number;
  supplyC: number;
}

/** The relative output, or the COP of a machine of some age. NaN where the table is blank. */
export function lookUp(
  machine: Machine,
  hasInverter: boolean,
  row: keyof Table,
  { sourceC, supplyC }: Conditions,
): number {
  if (isDirect(machine)) {
    return interpolate(DIRECT_SOURCE_C, DIRECT[machine][hasInverter ? 'inverter' : 'onOff'][row] ?? [], sourceC);
  }
  const tables = WATER[machine];
  const bySupply = tables.bySupply.map((one) => interpolate(tables.sourceC, one[row] ?? [], sourceC));
  return interpolate(SUPPLY_C, bySupply, supplyC);
}
