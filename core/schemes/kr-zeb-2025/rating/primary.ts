import { product, ratio, sum, type Exact } from '../../../base/exact.ts';
import { CARRIERS, type Carrier, type Use } from '../common/types.ts';
import { weightAt } from './method.ts';
import { WEIGHTS } from './tables.ts';

export interface UseResult {
  use: Use;
  /** The floor area that needs this use. It is 0 only where nothing is delivered. */
  areaM2: number;
  deliveredKwh: Partial<Record<Carrier, number>>;
}

/** In kWh/(m²·a) of the use's own area. */
export function primaryOf({ areaM2, deliveredKwh }: UseResult, factors: Readonly<Record<Carrier, number>>): Exact {
  const primary = sum(...CARRIERS.map((carrier) => product(deliveredKwh[carrier] ?? 0, factors[carrier])));
  return primary.equals(0) ? primary : ratio(primary, areaM2);
}

/**
 * G = E_p + P, where the weight in P itself follows from G. At most one weight agrees with the G that it gives; just
 * at a step of the weights none does. A G that is not above zero is returned for `rate` to refuse.
 */
export function totalFromNet(net: number | Exact, onSiteKwhM2: number, offSiteKwhM2: number): Exact | undefined {
  const tried = WEIGHTS.map(({ weight }) => ({ weight, total: sum(net, onSiteKwhM2, product(weight, offSiteKwhM2)) }));
  const possible = tried.filter(({ total }) => total.gt(0));
  if (possible.length === 0) return tried[0]?.total;
  return possible.find(({ weight, total }) => weightAt(onSiteKwhM2, total) === weight)?.total;
}
