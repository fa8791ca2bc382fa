import { product, ratio, round, sum, type Exact } from '../../../../base/exact.ts';

/** A fuel's yearly use, with the price and the energy of one unit as it is sold. */
export interface Purchase {
  amount: number;
  yenPerUnit: number;
  amountPerUnit: number;
}

export interface UtilityCost {
  unroundedYen: Exact;
  yen: Exact;
}

/** Sales earn nothing. The total is rounded up to a whole number of steps. */
export function utilityCost(purchases: readonly Purchase[], stepYen: number): UtilityCost {
  const unroundedYen = sum(...purchases.map((one) => product(ratio(one.amount, one.amountPerUnit), one.yenPerUnit)));
  return { unroundedYen, yen: product(round(ratio(unroundedYen, stepYen), 'up', 0), stepYen) };
}
