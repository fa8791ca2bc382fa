// A.1: a zone's volume, and whether it is small enough to join another.

import { meets } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { ZoneSize } from './input.ts';
import { logOf } from './taking-down.ts';

export function volumeOf({ areaM2, heightM, gross }: ZoneSize, steps?: Steps): number {
  const log = logOf(steps);
  const share = gross?.isLowHousing ? 0.76 : 0.8;
  if (gross) log?.add('netShare', share, 'none', 'table', 2);
  const volumeM3 = gross ? share * gross.volumeM3 : areaM2 * heightM;
  log?.add('volume', volumeM3, 'm3');
  return volumeM3;
}

/** Which zone one of this size may join: one with similar services, or even one that is conditioned otherwise. */
export function joiningOf(areaM2: number, buildingM2: number) {
  const percent = (100 * areaM2) / buildingM2;
  const mayJoin = meets(percent, '<=', 1) ? 'any' : meets(percent, '<=', 5) ? 'similar' : 'none';
  return { percent, mayJoin } as const;
}
