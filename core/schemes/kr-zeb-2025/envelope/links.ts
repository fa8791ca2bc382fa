import { meets } from '../../../base/quantity.ts';
import { at } from '../common/months.ts';
import type { Link } from './types.ts';

const NEIGHBOUR_COUNTS_FROM_K = 4;
const AIRED_ABOVE_C = 20;

export interface Conditions {
  mode: 'heating' | 'cooling';
  /** Counts from 0. */
  month: number;
  indoorC: number;
  outdoorC: number;
  /** `indoorC` before any set-back, where there is one. */
  heldC?: number;
}

/** A neighbour's temperature knows no set-back, so it is compared with the zone's own before set-back. */
export const neighbourCounts = (heldC: number, neighbourC: number) =>
  meets(Math.abs(heldC - neighbourC), '>=', NEIGHBOUR_COUNTS_FROM_K);

/** The temperature on a link's other side. A neighbour that does not count is as warm as the zone. */
export function otherSideC(link: Link, { mode, month, indoorC, outdoorC, heldC = indoorC }: Conditions): number {
  if (link.to === 'outdoors') return outdoorC;
  if (link.to === 'neighbour') {
    const neighbourC = mode === 'heating' ? link.heatingC : link.coolingC;
    return neighbourCounts(heldC, neighbourC) ? neighbourC : indoorC;
  }
  if (mode === 'cooling' && link.coolingC !== undefined) return link.coolingC;
  const spaceC = indoorC - link.fx * (indoorC - outdoorC) + (link.liftK ? at(link.liftK, month) : 0);
  if (mode === 'heating' || !link.aired || spaceC <= AIRED_ABOVE_C) return spaceC;
  // The airing is an upper limit: it is used only as far as it cools, and no further than to 20 °C.
  const airedC = indoorC - link.aired.fx * (indoorC - outdoorC) + at(link.aired.liftK, month);
  return Math.min(spaceC, Math.max(AIRED_ABOVE_C, airedC));
}

/** Each link is a sink while the zone is the warmer side, and otherwise a source. */
export function transmissionW(links: readonly Link[], conditions: Conditions): { sinkW: number; sourceW: number } {
  let [sinkW, sourceW] = [0, 0];
  for (const link of links) {
    const lossW = link.hWK * (conditions.indoorC - otherSideC(link, conditions));
    if (lossW > 0) sinkW += lossW;
    else sourceW -= lossW;
  }
  return { sinkW, sourceW };
}
