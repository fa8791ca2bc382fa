// The applicant's figures, in the shape in which they stand beside ours.

import type { Facts } from '../../../review/facts.ts';
import { sum } from '../common/arithmetic.ts';
import type { Use } from '../common/types.ts';
import type { Rating } from '../rating/method.ts';
import { readSubmitted } from '../rating/read.ts';

export interface Theirs {
  rating?: Rating | undefined;
  /** Only where they are before renewables, as ours are. */
  uses: Partial<Record<Use, { deliveredKwhM2: number; primaryKwhM2: number }>>;
  areNet: boolean;
}

export function theirsOf(facts: Facts): Theirs {
  const { rating, uses } = readSubmitted(facts) ?? {};
  const areNet = uses?.are === 'net';
  const rows = (areNet ? [] : (uses?.rows ?? [])).map(({ use, areaM2, deliveredKwh, primaryKwhM2 }) => {
    const deliveredKwhM2 = areaM2 > 0 ? sum(Object.values(deliveredKwh)) / areaM2 : 0;
    return [use, { deliveredKwhM2, primaryKwhM2 }] as const;
  });
  return { rating, uses: Object.fromEntries(rows), areNet };
}
