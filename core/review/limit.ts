import { meets, type Quantity, type Relation } from '../base/quantity.ts';
import type { Verdict } from './result.ts';
import { reviewTexts as texts } from './texts.ts';
import type { Trace } from './trace.ts';
import { compare } from './verdicts.ts';

/** Half away from zero, on the decimal digits: 0.105 is 0.11, although its double lies just below. */
export function roundTo(value: number, digits: number): number {
  const scaled = Number((Math.abs(value) * 10 ** digits).toPrecision(12));
  return (Math.sign(value) * Math.round(scaled)) / 10 ** digits;
}

/** As `compare`, with a warning if rounding to the `digits` that the limit is printed with would change the outcome. */
export function judgeLimit(trace: Trace, figure: Quantity, relation: Exclude<Relation, '='>, limit: Quantity): Verdict {
  const verdict = compare(figure, relation, limit);
  const { digits = 0 } = limit;
  const rounded = { ...limit, digits, value: roundTo(figure.value, digits) };
  const wouldPass = meets(rounded.value, relation, roundTo(limit.value, digits));
  if (verdict.comparison && wouldPass !== (verdict.outcome === 'pass')) {
    trace.note('warning', texts.say('rounding', { value: { ...figure, apartFrom: rounded.value }, rounded }));
  }
  return verdict;
}
