import type { Message } from '../base/messages.ts';
import { apart, isSame, meets, type Quantity, type Relation } from '../base/quantity.ts';
import type { Verdict } from './result.ts';

export const pass = (summary?: Message): Verdict => ({ outcome: 'pass', summary });
export const fail = (summary: Message): Verdict => ({ outcome: 'fail', summary });
export const incomplete = (summary?: Message): Verdict => ({ outcome: 'incomplete', summary });
export const notApplicable = (summary: Message): Verdict => ({ outcome: 'not-applicable', summary });
export const needsDecision = (summary: Message): Verdict => ({ outcome: 'needs-decision', summary });

/** For a rule that works a figure out for others to judge. */
export const computed = (figure: Quantity): Verdict => ({ outcome: 'pass', figure });

/** Judges a figure against its limit. `scale` is the size of the terms subtracted, where the limit is zero. */
export function compare(figure: Quantity, relation: Exclude<Relation, '='>, bound: Quantity, scale = 0): Verdict {
  const pair = apart(figure, bound);
  const isLevel = isSame(pair.value.value, pair.limit.value, scale);
  const { value, limit } = isLevel ? apart({ ...figure, value: pair.limit.value }, bound) : pair;
  const room = relation.startsWith('<') ? limit.value - value.value : value.value - limit.value;
  const percent: Quantity = { value: (100 * room) / Math.abs(limit.value), unit: 'percent', apartFrom: 0 };
  return {
    outcome: meets(value.value, relation, limit.value) ? 'pass' : 'fail',
    comparison: {
      value,
      relation,
      limit,
      margin: { ...value, value: room, apartFrom: 0 },
      marginPercent: limit.value === 0 ? undefined : percent,
    },
  };
}
