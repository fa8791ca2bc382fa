import { quantity, type Quantity, type Relation } from '../../../../base/quantity.ts';
import type { ItemSpec } from '../../../../review/checklist.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, incomplete } from '../../../../review/verdicts.ts';

/** A line's blanks, with what judges them. */
export type Figures = Pick<ItemSpec, 'fields' | 'optionalFields' | 'judge'>;

type Bound = Exclude<Relation, '='>;

/** A blank against a limit in its own unit, or against another blank. */
export function judgeBlank(trace: Trace, blank: NumberField, relation: Bound, limit: number | NumberField): Verdict {
  const value = trace.need(blank);
  const bound = typeof limit === 'number' ? limit : trace.need(limit);
  if (value === undefined || bound === undefined) return incomplete();
  return compare(quantity(value, blank.unit), relation, quantity(bound, blank.unit));
}

export function limited(blank: NumberField, relation: Bound, limit: number | NumberField): Figures {
  return {
    fields: typeof limit === 'number' ? [blank] : [blank, limit],
    judge: (trace) => judgeBlank(trace, blank, relation, limit),
  };
}

/** The first that fails, else the first that cannot be judged, else the first. */
export function worstOf(first: Verdict, ...others: Verdict[]): Verdict {
  const find = (outcome: Verdict['outcome']) => [first, ...others].find((verdict) => verdict.outcome === outcome);
  return find('fail') ?? find('incomplete') ?? first;
}

/** Both ends are allowed. The nearer one is shown. */
export function within(figure: Quantity, lowest: number, highest: number): Verdict {
  const atLeast = compare(figure, '>=', { ...figure, value: lowest });
  const atMost = compare(figure, '<=', { ...figure, value: highest });
  return figure.value < (lowest + highest) / 2 ? worstOf(atLeast, atMost) : worstOf(atMost, atLeast);
}

export const MOST_WINDOW_PERCENT = 30;
