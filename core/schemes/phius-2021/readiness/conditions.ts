import { meets } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import { size } from '../fields.ts';
import { mayLackPv, roof } from './fields.ts';
import { pvRoofFt2 } from './method.ts';

/** False once photovoltaics are installed, or shade or a small roof is known to waive the five items. */
export function mayNeedPvReadiness(facts: Facts): boolean {
  const [roofFt2, icfaFt2] = [facts.get(roof.southRoof), facts.get(size.icfa)];
  const isSmall = roofFt2 !== undefined && icfaFt2 !== undefined && meets(roofFt2, '<', pvRoofFt2(icfaFt2));
  return mayLackPv(facts) && facts.get(roof.roofShaded) !== true && !isSmall;
}
