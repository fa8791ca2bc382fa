import { quantity } from '../../../../base/quantity.ts';
import type { Unit } from '../../../../base/units.ts';
import type { NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, computed, incomplete } from '../../../../review/verdicts.ts';

export type Judge = (trace: Trace) => Verdict;
export type Reading = (trace: Trace) => number | undefined;

export function read(wanted: NumberField): Reading {
  return (trace) => trace.need(wanted);
}

function combine(work: (a: number, b: number) => number) {
  return (first: Reading, second: Reading): Reading =>
    (trace) => {
      const [a, b] = [first(trace), second(trace)];
      return a === undefined || b === undefined ? undefined : work(a, b);
    };
}

export const sum = combine((a, b) => a + b);
export const difference = combine((a, b) => a - b);
export const percentage = combine((part, whole) => (100 * part) / whole);
export const larger = combine(Math.max);

export function shown(reading: Reading, unit: Unit): Judge {
  return (trace) => {
    const value = reading(trace);
    return value === undefined ? incomplete() : computed(quantity(value, unit));
  };
}

/** Against the nearer end of a range that includes both. */
export function between(value: number, low: number, high: number, unit: Unit): Verdict {
  const isLow = value < (low + high) / 2;
  return compare(quantity(value, unit), isLow ? '>=' : '<=', quantity(isLow ? low : high, unit), high - low);
}

export function withinPlusMinus(deviation: Reading, tolerance: number, unit: Unit): Judge {
  return (trace) => {
    const value = deviation(trace);
    return value === undefined ? incomplete() : between(value, -tolerance, tolerance, unit);
  };
}

export function against(wanted: NumberField, relation: '<=' | '>=' | '<' | '>', limit: Reading | number): Judge {
  return (trace) => {
    const [value, bound] = [trace.need(wanted), typeof limit === 'number' ? limit : limit(trace)];
    if (value === undefined || bound === undefined) return incomplete();
    return compare(quantity(value, wanted.unit), relation, quantity(bound, wanted.unit));
  };
}

/** For a box that the form gives no blanks: a tick is enough, but readings that are entered have to bear it out. */
export function ifEntered(readings: readonly NumberField[], judge: Judge) {
  const judgeAny: Judge = (trace) =>
    readings.some((one) => trace.facts.get(one) !== undefined) ? judge(trace) : { outcome: 'not-applicable' };
  return { optionalFields: readings, judge: judgeAny };
}
